import { type Code, js } from "../../declaration/code.ts";
import type { GraphDocument, Variable } from "../../graph/document.ts";
import { zeroOf } from "../../graph/literal.ts";
import { localsOf, typeOf } from "../../graph/references.ts";
import type { CheckedGraph, CheckedNode, Output } from "../analysis.ts";
import type { Dominators } from "../dominators.ts";
import { LATEST, type LoweredGraph, Member, Name, type Result, RUN, SELF, Slot, type Unit } from "../ir.ts";
import { nodeHint, outputHint } from "./hints.ts";
import { literalCode } from "./literal-code.ts";
import { REENTERS, type Regions, WAITS } from "./regions.ts";

export function initialCode(variable: Variable): Code {
  const type = typeOf(variable);
  return literalCode(variable.value === undefined ? zeroOf(type) : variable.value, type);
}

/** Decides where one graph keeps its actions' outputs, its local variables and its nodes' memory. */
export class Storage {
  readonly #graph: CheckedGraph;
  readonly #lowered: LoweredGraph;
  readonly #dominators: Dominators;
  readonly #regions: Regions;
  /** Undefined outside a function. */
  readonly #locals: ReadonlyMap<string, Variable> | undefined;
  readonly #results = new Map<Output, Result>();
  readonly #slots = new Map<string, Code>();
  readonly #isDebug: boolean;

  constructor(
    document: GraphDocument,
    graph: CheckedGraph,
    lowered: LoweredGraph,
    dominators: Dominators,
    regions: Regions,
    isDebug: boolean,
  ) {
    this.#isDebug = isDebug;
    this.#graph = graph;
    this.#lowered = lowered;
    this.#dominators = dominators;
    this.#regions = regions;
    this.#locals = localsOf(document, graph.ref);
  }

  resultOf(output: Output): Result {
    let result = this.#results.get(output);
    if (!result) {
      result = { direct: new Name(outputHint(output)), unit: undefined, kept: undefined, latest: undefined };
      this.#results.set(output, result);
      // An edit may add a reader at any time, so a debug build keeps everything.
      if (this.#isDebug) this.#kept(output);
      if (this.#isDebug && !this.#locals) this.#latestOf(output);
    }
    return result;
  }

  /** Whether an output has been produced in this run, whichever way it came to `reader`. */
  isSurelyProduced(output: Output, reader: CheckedNode): boolean {
    const producing = this.#isDebug ? undefined : this.#dominators.producing(output);
    return producing !== undefined && this.#dominators.dominates(producing, this.#dominators.at(reader)!);
  }

  /** An action's output as `reader` sees it: this run's value, or else the latest, or else zero. */
  read(output: Output, reader: CheckedNode, unit: Unit): Code {
    const producing = this.#dominators.producing(output);
    if (!producing) return zeroCode(output);
    if (this.isSurelyProduced(output, reader)) {
      const result = this.resultOf(output);
      return result.unit === unit ? result.direct : this.#kept(output);
    }
    if (this.#locals) return this.#kept(output);

    // The latest value is this run's own unless another run can get in between.
    const latest = this.#latestOf(output);
    const { event } = this.#dominators.at(reader)!;
    const isOtherEvent = event && producing.event && event !== producing.event;
    if (isOtherEvent || (event && !this.#regions.can(event, WAITS | REENTERS))) return latest;
    const kept = this.#kept(output);
    const canBeNull = output.type === "handle" || output.type === "any";
    return canBeNull ? js`${kept} === undefined ? ${latest} : ${kept}` : js`${kept} ?? ${latest}`;
  }

  local(name: string): Code | undefined {
    const variable = this.#locals?.get(name);
    return variable && this.#slot(`.${name}`, name, variable.type, initialCode(variable));
  }

  memoryOf(node: CheckedNode): Code {
    const { memory, type } = node.declaration!;
    if (!memory) throw new Error(`Expected the declaration of ${type} to have a memory`);
    const key = node.outputs.length > 0 ? `${node.id}.` : node.id;
    return this.#locals ? this.#slot(key, nodeHint(node), type, memory) : this.#latest(key, type, memory);
  }

  /** Where a part leaves a function's outputs for its entry to return. */
  get returned(): Code {
    return this.#slot("result..", "result", "any", undefined);
  }

  #kept(output: Output): Code {
    const { node, pin, type } = output;
    const initial = this.#locals && zeroCode(output);
    return (this.resultOf(output).kept ??= this.#slot(
      `${node.id}.${pin.name}`,
      outputHint(output),
      type,
      initial,
    ));
  }

  #latestOf(output: Output): Member {
    const { node, pin, type } = output;
    const key = node.outputs.length > 1 || this.#isDebug ? `${node.id}.${pin.name}` : node.id;
    return (this.resultOf(output).latest ??= this.#latest(key, type, zeroCode(output)));
  }

  /** A place that lasts for one run. A debug build keys it, so that it is the same place after an edit. */
  #slot(key: string, hint: string, type: string, initial: Code | undefined): Code {
    let place = this.#slots.get(key);
    if (place) return place;
    if (this.#isDebug) {
      this.#lowered.run.fields.set(key, { type, initial: initial ?? js`undefined` });
      place = new Member(js`${RUN}.values`, key);
    } else {
      const slot = (place = new Slot(hint, initial));
      this.#lowered.slots.push(slot);
    }
    this.#slots.set(key, place);
    return place;
  }

  #latest(key: string, type: string, initial: Code): Member {
    this.#lowered.latest.fields.set(key, { type, initial });
    return new Member(this.#graph.ref.kind === "object" ? js`${SELF}.latest` : LATEST, key);
  }
}

function zeroCode({ type }: Output): Code {
  return literalCode(zeroOf(type), type);
}
