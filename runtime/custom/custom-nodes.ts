import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import { Handle } from "../core/handle.ts";
import type { Value } from "../core/value.ts";
import type { CustomNode } from "./define.ts";
import { describeThrown, type Modules, nodesOf, type PinData, pinsOf } from "./modules.ts";
import { type Convert, converterTo, wrongResult } from "./results.ts";

class CustomHandle extends Handle {
  readonly state: object;

  constructor(kind: string, state: object) {
    super(kind);
    this.state = state;
  }
}

/** Takes a node's inputs in order, and gives its only output, or a record of several. */
type Call = (...inputs: Value[]) => unknown;

/** A game's custom nodes. Each game runs the modules anew, so even their own variables replay exactly. */
export class CustomNodes {
  readonly #context: Parameters<CustomNode["run"]>[1];
  /** By kind. The same state is always the same handle. */
  readonly #handles = new Map<string, WeakMap<object, CustomHandle>>();
  #modules: Modules | undefined;
  #nodes: readonly CustomNode[] = [];

  constructor(game: Game) {
    this.#context = {
      get frame(): number {
        return game.frame;
      },
      dt: game.dt,
      random: (): number => game.random.fraction(),
    };
  }

  /** The function that compiled code calls for a node type. Modules keep their state while the graph is edited. */
  callOf(modules: Modules, type: string): Call {
    if (modules !== this.#modules && String(modules) !== String(this.#modules))
      this.#nodes = nodesOf(modules);
    this.#modules = modules;
    const node = this.#nodes.find((each) => each.type === type);
    if (!node) throw new Fault(`the modules no longer declare ${type}`);
    const inputs = pinsOf(node.inputs);
    const outputs = pinsOf(node.outputs).map((pin) => [pin.name, this.#converterFor(pin)] as const);
    const [only] = outputs.length === 1 ? outputs : [];

    return (...values) => {
      const result = this.#run(node, inputs, values);
      if (result instanceof Promise) {
        result.catch(() => undefined);
        throw new Fault("its function is async, but a node must finish within its frame");
      }
      if (outputs.length === 0) return undefined;
      if (typeof result !== "object" || result === null)
        return wrongResult("its result", `{${outputs.map(([name]) => name).join(", ")}}`, result);
      const given = result as Record<string, unknown>;
      if (only) return only[1](given[only[0]]);
      return Object.fromEntries(outputs.map(([name, convert]) => [name, convert(given[name])]));
    };
  }

  #run(node: CustomNode, pins: readonly PinData[], values: readonly Value[]): unknown {
    const inputs: Record<string, unknown> = {};
    for (let at = 0; at < pins.length; at++) {
      const { name, kind, choices } = pins[at]!;
      const value = values[at];
      if (choices && !choices.includes(value as string))
        throw new Fault(`"${name}" must be one of ${choices.join(", ")}, but is ${JSON.stringify(value)}`);
      inputs[name] = kind === undefined ? value : (value as CustomHandle).state;
    }
    try {
      return node.run(inputs as never, this.#context);
    } catch (thrown) {
      // Made anew here, where the stack trace still reaches the node.
      throw new Fault(describeThrown(thrown));
    }
  }

  #converterFor({ name, type, kind }: PinData): Convert {
    const what = `its output "${name}"`;
    if (kind === undefined) return converterTo(type.replaceAll(" ", ""), what);
    const handles = this.#handles.get(kind) ?? new WeakMap<object, CustomHandle>();
    this.#handles.set(kind, handles);
    return (state) => {
      if (typeof state !== "object" || state === null) return wrongResult(what, "an object", state);
      return handles.get(state) ?? handles.set(state, new CustomHandle(kind, state)).get(state)!;
    };
  }
}
