import { Assets } from "../../assets/assets.ts";
import { Game } from "../../core/game.ts";
import { link } from "../../core/link.ts";
import type { Program } from "../../core/program.ts";
import type { Value } from "../../core/value.ts";
import type { GameObject } from "../../world/game-object.ts";
import type { Activation } from "../activation.ts";

/** Where a name in a condition gets its value. `key` is a pin, a key of the activation's values, or a name. */
export interface Source {
  readonly kind: "input" | "run" | "field" | "variable" | "position" | "frame";
  readonly key: string;
}

/** A formula, compiled as a graph of its own: its OnTick sets one variable from the others. */
export interface Condition {
  readonly program: Program;
  /** By the name of the variable. */
  readonly sources: ReadonlyMap<string, Source>;
}

export const CONDITION_RESULT = "is met";

export interface Breakpoint {
  /** Equal only for breakpoints that stop at the same times. */
  readonly id: string;
  readonly graph: string;
  readonly node: string;
  readonly condition: Condition | undefined;
  /** The serial of the one object that it stops in. */
  readonly object: number | undefined;
}

export function inputOf({ reads = [], node }: Activation, pin: string): Value | undefined {
  for (let at = reads.length - 3; at >= 0; at -= 3)
    if (reads[at] === node && reads[at + 1] === pin) return reads[at + 2];
  return undefined;
}

function valueOf({ kind, key }: Source, run: Activation, game: Game): Value | undefined {
  const self = run.self as GameObject | null;
  if (kind === "input") return inputOf(run, key);
  if (kind === "run") return run.values[key] ?? ((self?.latest ?? game.latest) as Record<string, Value>)[key];
  if (kind === "field") return (self?.fields as Record<string, Value> | undefined)?.[key];
  if (kind === "variable") return game.variables[key];
  return kind === "frame" ? game.frame : self?.getPosition();
}

type Test = (run: Activation, game: Game) => boolean;

/** It runs in a game of its own, so it cannot change the one that is watched. */
function testOf({ program, sources }: Condition, runtime: object): Test {
  const calculator = new Game({
    linked: link(program, runtime),
    assets: new Assets([], new Map()),
    seed: 0,
    onPrint: () => {},
  });
  const { variables } = calculator;
  return (run, game) => {
    for (const [name, source] of sources) {
      const value = valueOf(source, run, game);
      if (value === undefined) return false;
      variables[name] = value;
    }
    variables[CONDITION_RESULT] = false;
    calculator.ending = undefined;
    calculator.step();
    return variables[CONDITION_RESULT] as boolean;
  };
}

/** The breakpoints that are on. */
export class Breakpoints {
  readonly ids: ReadonlySet<string>;
  readonly #byNode = new Map<string, { breakpoint: Breakpoint; test: Test | undefined }[]>();

  /** @param runtime The exports of runtime/api.ts. */
  constructor(all: readonly Breakpoint[] = [], runtime: object = {}) {
    this.ids = new Set(all.map(({ id }) => id));
    for (const breakpoint of all) {
      const { node, condition } = breakpoint;
      this.#byNode.set(node, [
        ...(this.#byNode.get(node) ?? []),
        { breakpoint, test: condition && testOf(condition, runtime) },
      ]);
    }
  }

  /** The id of the one that stops the action that a run is at. */
  hitBy(run: Activation, game: Game): string | undefined {
    const found = this.#byNode.get(run.node)?.find(({ breakpoint }) => breakpoint.graph === run.graph);
    if (!found) return undefined;
    const { id, object } = found.breakpoint;
    let { self, caller } = run;
    // A function that makes no use of its object has none, but still runs for it.
    for (; !self && caller && run.graph.startsWith("function "); caller = caller.caller) self = caller.self;
    if (object !== undefined && (self as GameObject | null)?.serial !== object) return undefined;
    return (found.test?.(run, game) ?? true) ? id : undefined;
  }
}
