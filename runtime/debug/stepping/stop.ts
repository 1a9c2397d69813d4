import type { Value } from "../../core/value.ts";
import type { Activation } from "../activation.ts";
import { valuesIn } from "../records.ts";
import type { Describer, Named, Shown } from "../seeing/shown.ts";
import type { GameState } from "../seeing/state.ts";

/** One level of the call stack, as it was at some moment. */
export interface Call {
  readonly serial: number;
  readonly graph: string;
  /** The event or FunctionStart that it began at. */
  readonly start: string;
  readonly node: string;
  readonly self: Shown | undefined;
  /** What came along wires for `node` and the pure nodes that feed it, by `id.pin` of the input. */
  readonly inputs: readonly Named[];
  /** The outputs of its actions so far as `id.pin`, and a function's variables as `.name`. */
  readonly values: readonly Named[];
}

/** A game that stands at a node: just before it runs, or where it failed. */
export interface Stop {
  readonly reason: "breakpoint" | "step" | "error";
  readonly frame: number;
  /** The innermost first. */
  readonly stack: readonly Call[];
  /** How many more calls lie around those. */
  readonly deeper: number;
  readonly state: GameState;
  readonly canStepBack: boolean;
}

export const SHOWN_CALLS = 50;

export function describeCall(run: Activation, describer: Describer): Call {
  const { serial, graph, start, node, self, reads = [], values } = run;
  const inputs = new Map<string, Value>();
  for (let at = 0; at < reads.length; at += 3)
    inputs.set(`${reads[at] as string}.${reads[at + 1] as string}`, reads[at + 2]!);

  return {
    serial,
    graph,
    start,
    node,
    self: self ? describer.show(self, 2) : undefined,
    inputs: describer.showAll([...inputs], 2),
    values: describer.showAll(valuesIn(values), 2),
  };
}

/** A run and those that called it, the innermost first. */
export function chainOf(run: Activation): Activation[] {
  const chain: Activation[] = [];
  for (let each: Activation | null = run; each; each = each.caller) chain.push(each);
  return chain;
}
