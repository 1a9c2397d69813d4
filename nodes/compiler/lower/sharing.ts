// Decides which pure nodes become helper functions, so that emitted code stays linear in the size of
// the graph and no node is computed twice for one action where that could be told.
import { isJsonArray, isJsonObject, type Json } from "../../graph/json.ts";
import { itemType } from "../../graph/types.ts";
import type { CheckedGraph, CheckedNode, Input } from "../analysis.ts";

/** A calculation of up to about this many nodes is written out wherever it is needed. */
const MAX_REPEATED_COST = 12;
const MAX_LAZY_NESTING = 24;
/** A chain of helpers is computed in stretches of this length, so that it cannot overflow the stack. */
const STRETCH = 256;

/** One occasion on which nodes are computed: an action, a helper, or a lazy input under one of those. */
class Occasion {
  readonly parent: Occasion | undefined;
  readonly root: Occasion;
  readonly depth: number;
  /** The helper that it belongs to. */
  readonly helper: CheckedNode | undefined;
  #children: Map<Input, Occasion> | undefined;

  constructor(parent?: Occasion, helper?: CheckedNode) {
    this.parent = parent;
    this.root = parent?.root ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
    this.helper = parent?.helper ?? helper;
  }

  for(input: Input): Occasion {
    if (!input.pin.lazy) return this;
    this.#children ??= new Map();
    // An action computes a lazy input anew each time, so that shares nothing with the action.
    if (!this.#children.has(input))
      this.#children.set(input, new Occasion(input.node.kind === "pure" ? this : undefined));
    return this.#children.get(input)!;
  }

  isWithinAny(others: ReadonlySet<Occasion>): boolean {
    return this.parent !== undefined && (others.has(this.parent) || this.parent.isWithinAny(others));
  }
}

export interface Helper {
  /** One action can call it more than once, so it keeps its result in the action's memo. */
  readonly remembers: boolean;
  /** A helper far down its own chain, to compute first. */
  warmUp: CheckedNode | undefined;
}

function literalCost(json: Json | undefined): number {
  if (typeof json === "string") return json.length >> 6;
  const items = isJsonArray(json) ? json : isJsonObject(json) ? Object.values(json) : [];
  return items.reduce((sum: number, item) => sum + literalCost(item), items.length >> 3);
}

/** Whether computing a node twice could be told from computing it once: by a new list, or by a call's cost. */
function isOnceOnly(node: CheckedNode): boolean {
  const { calls, reads } = node.declaration!;
  if (calls) return true;
  const makesAny = !reads || node.inputs.some(({ source, type }) => !source && itemType(type));
  return makesAny && node.outputs.some(({ type }) => type === "any" || itemType(type));
}

export function findHelpers({ byWires }: CheckedGraph): Map<CheckedNode, Helper> {
  const nodes = byWires.filter(({ isReachable }) => isReachable);
  const costs = new Map<CheckedNode, number>();
  for (const node of nodes) {
    if (node.kind !== "pure") continue;
    const costOf = ({ source, value }: Input): number =>
      source ? (costs.get(source.node) ?? 0) : literalCost(value);
    costs.set(
      node,
      node.inputs.reduce((sum, input) => sum + costOf(input), 1 + (node.inputs.length >> 3)),
    );
  }

  const helpers = new Map<CheckedNode, Helper>();
  const surelyCalledBy = new Map<CheckedNode, CheckedNode[]>();
  const occasions = new Map<CheckedNode, readonly Occasion[]>();
  for (const node of nodes) if (node.kind !== "pure") occasions.set(node, [new Occasion()]);
  for (const node of nodes.toReversed()) {
    if (node.kind !== "pure") continue;
    const needed = new Set<Occasion>();
    for (const { readers } of node.outputs) {
      for (const input of readers)
        for (const occasion of occasions.get(input.node) ?? []) needed.add(occasion.for(input));
    }
    const outermost = [...needed].filter((occasion) => !occasion.isWithinAny(needed));
    const isOncePerAction =
      outermost.every(({ helper }) => !helper) &&
      new Set(outermost.map(({ root }) => root)).size === outermost.length;
    const canRepeat = costs.get(node)! <= MAX_REPEATED_COST && (isOncePerAction || !isOnceOnly(node));
    if (outermost.length > 1 ? canRepeat : outermost[0]!.depth < MAX_LAZY_NESTING) {
      occasions.set(node, outermost);
      continue;
    }
    helpers.set(node, { remembers: !isOncePerAction, warmUp: undefined });
    occasions.set(node, [new Occasion(undefined, node)]);
    surelyCalledBy.set(
      node,
      outermost.flatMap(({ helper, depth }) => (helper && depth === 0 ? [helper] : [])),
    );
  }
  planWarmUps(helpers, surelyCalledBy);
  return helpers;
}

function planWarmUps(
  helpers: Map<CheckedNode, Helper>,
  surelyCalledBy: Map<CheckedNode, CheckedNode[]>,
): void {
  const chains = new Map<CheckedNode, { length: number; mark: CheckedNode }>();
  for (const [node, helper] of [...helpers].reverse()) {
    const { length, mark } = chains.get(node) ?? { length: 0, mark: node };
    const isMark = length % STRETCH === 0;
    if (isMark && mark !== node) helper.warmUp = mark;
    for (const caller of surelyCalledBy.get(node)!) {
      if ((chains.get(caller)?.length ?? 0) <= length)
        chains.set(caller, { length: length + 1, mark: isMark ? node : mark });
    }
  }
}
