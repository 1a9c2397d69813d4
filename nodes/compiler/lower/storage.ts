import { type Code, js } from "../../declaration/code.ts";
import type { GraphDocument, Variable } from "../../graph/document.ts";
import { zeroOf } from "../../graph/literal.ts";
import { localsOf, typeOf } from "../../graph/references.ts";
import type { CheckedGraph, CheckedNode, Output } from "../analysis.ts";
import type { Dominators } from "../dominators.ts";
import { LATEST, type LoweredGraph, Member, Name, type Result, SELF, Slot, type Unit } from "../ir.ts";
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
  readonly #locals: ReadonlyMap<string, Variable> | undefined;
  readonly #results = new Map<Output, Result>();
  readonly #slots = new Map<object, Slot>();

  constructor(
    document: GraphDocument,
    graph: CheckedGraph,
    lowered: LoweredGraph,
    dominators: Dominators,
    regions: Regions,
  ) {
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
    }
    return result;
  }

  /** Whether an output has been produced in this run, whichever way it came to `reader`. */
  isSurelyProduced(output: Output, reader: CheckedNode): boolean {
    const producing = this.#dominators.producing(output);
    return producing !== undefined && this.#dominators.dominates(producing, this.#dominators.at(reader)!);
  }

  /** An action's output as `reader` sees it: this run's value, or else the latest, or else zero. */
  read(output: Output, reader: CheckedNode, unit: Unit): Code {
    const zero = literalCode(zeroOf(output.type), output.type);
    const producing = this.#dominators.producing(output);
    if (!producing) return zero;

    const result = this.resultOf(output);
    const isInFunction = this.#graph.ref.kind === "function";
    const kept = (): Slot =>
      (result.kept ??= this.slot(output, outputHint(output), isInFunction ? zero : undefined));
    if (this.isSurelyProduced(output, reader)) return result.unit === unit ? result.direct : kept();
    if (isInFunction) return kept();

    const { node, pin } = output;
    const latest = (result.latest ??= this.#latest(
      node.outputs.length > 1 ? `${node.id}.${pin.name}` : node.id,
      zero,
    ));
    // The latest value is this run's own unless another run can get in between.
    const { event } = this.#dominators.at(reader)!;
    const isOtherEvent = event && producing.event && event !== producing.event;
    if (isOtherEvent || (event && !this.#regions.can(event, WAITS | REENTERS))) return latest;
    const canBeNull = output.type === "handle" || output.type === "any";
    return canBeNull ? js`${kept()} === undefined ? ${latest} : ${kept()}` : js`${kept()} ?? ${latest}`;
  }

  local(name: string): Slot | undefined {
    const variable = this.#locals?.get(name);
    return variable && (this.#slots.get(variable) ?? this.slot(variable, name, initialCode(variable)));
  }

  memoryOf(node: CheckedNode): Code {
    const initial = node.declaration?.memory;
    if (!initial) throw new Error(`Expected the declaration of ${node.node.type} to have a memory`);
    if (this.#graph.ref.kind === "function") return this.slot(node, nodeHint(node), initial);
    return this.#latest(node.outputs.length > 0 ? `${node.id}.` : node.id, initial);
  }

  /** The one slot that belongs to `owner`. */
  slot(owner: object, hint: string, initial: Code | undefined): Slot {
    let slot = this.#slots.get(owner);
    if (!slot) {
      slot = new Slot(hint, initial);
      this.#slots.set(owner, slot);
      this.#lowered.slots.push(slot);
    }
    return slot;
  }

  /** Keyed by id, so that a value keeps its place when the graph is edited and compiled again. */
  #latest(key: string, initial: Code): Member {
    this.#lowered.latest.fields.set(key, initial);
    return new Member(this.#graph.ref.kind === "object" ? js`${SELF}.latest` : LATEST, key);
  }
}
