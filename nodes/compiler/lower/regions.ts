// Decides which JavaScript function each action goes in, so that every action is emitted once.
import { type CheckedGraph, type CheckedNode, type Edge } from "../analysis.ts";
import { waits } from "../check/flow-rules.ts";
import type { Dominators } from "../dominators.ts";

/** Engines neither optimise a very long function nor parse a very deep one, so those are cut into parts. */
const MAX_NODES_IN_UNIT = 400;
const MAX_NESTING = 64;

/** What can happen from a node onwards, as bits. */
export const WAITS = 1;
export const BREAKS = 2;
export const RETURNS = 4;
export const REENTERS = 8;
export const ANYTHING = WAITS | BREAKS | RETURNS | REENTERS;

interface Placement {
  /** Names the stretch of code that it is in: the node that starts a unit, or the nested exit that leads in. */
  readonly region: CheckedNode | Edge;
  readonly unit: { size: number };
  readonly nesting: number;
}

/**
 * Exits that meet again within one region become `if` and labelled blocks. A node that is reached from
 * several regions, such as two events, starts a part: a function that they all call.
 */
export class Regions {
  readonly parts = new Set<CheckedNode>();
  /** In a debug build, the nodes that a run can wait in. Their exits are looked up as they are taken. */
  readonly late = new Set<CheckedNode>();
  readonly #joins = new Map<CheckedNode, CheckedNode[]>();
  readonly #onwards = new Map<CheckedNode, number>();

  constructor(
    { byExits }: CheckedGraph,
    dominators: Dominators,
    waitingFunctions: ReadonlySet<string>,
    isDebug: boolean,
  ) {
    for (const node of byExits.toReversed())
      this.#onwards.set(node, this.#findOnwards(node, waitingFunctions, isDebug));
    const placements = new Map<CheckedNode, Placement>();
    for (const node of byExits) {
      const ways = node.entrances
        .filter(({ from }) => from.isReachable)
        .map((edge) => arrival(edge, placements.get(edge.from)!));
      const [way] = ways;
      const nesting =
        ways.reduce((least, each) => Math.min(least, each.nesting), Infinity) - (ways.length > 1 ? 1 : 0);
      const fits = way && way.unit.size < MAX_NODES_IN_UNIT && nesting < MAX_NESTING;
      const isLate = node.entrances.some(({ from }) => this.late.has(from));
      if (fits && !isLate && ways.every(({ region }) => region === way.region)) {
        way.unit.size++;
        placements.set(node, { ...way, nesting });
        if (ways.length > 1) this.#addJoin(dominators.at(node)!.parent!.node!, node);
      } else {
        placements.set(node, { region: node, unit: { size: 1 }, nesting: 0 });
        if (way) this.parts.add(node);
      }
    }
  }

  /** The nodes where the ways that divide at this one meet again, earliest first. */
  joinsOf(node: CheckedNode): readonly CheckedNode[] {
    return this.#joins.get(node) ?? [];
  }

  /** What can happen from a node onwards. */
  onwardsFrom(node: CheckedNode): number {
    return this.#onwards.get(node)!;
  }

  /** Whether a run that gets to a node can, from there on, do any of some things. */
  can(node: CheckedNode, things: number): boolean {
    return (this.#onwards.get(node)! & things) !== 0;
  }

  #addJoin(fork: CheckedNode, join: CheckedNode): void {
    const joins = this.#joins.get(fork);
    if (joins) joins.push(join);
    else this.#joins.set(fork, [join]);
  }

  #findOnwards(node: CheckedNode, waitingFunctions: ReadonlySet<string>, isDebug: boolean): number {
    const { leaves, reenters, calls } = node.declaration!;
    let things = leaves === "loop" ? BREAKS : leaves === "function" ? RETURNS : 0;
    if (waits(node, waitingFunctions)) things |= WAITS;
    if (reenters || calls) things |= REENTERS;
    const holdsWait = node.edges.some(({ exit, to }) => exit.mode !== "last" && to && this.can(to, WAITS));
    if (isDebug && (things & WAITS || holdsWait)) {
      this.late.add(node);
      return ANYTHING;
    }
    for (const { exit, to } of node.edges) {
      if (to) things |= this.#onwards.get(to)! & (exit.mode === "loop" ? ~BREAKS : -1);
    }
    return things;
  }
}

function arrival(edge: Edge, from: Placement): Placement {
  const isFork = edge.from.edges.length > 1 && edge.from.edges.every(({ exit }) => exit.mode === "last");
  const isNested = edge.exit.mode !== "last";
  return {
    region: isNested ? edge : from.region,
    unit: from.unit,
    nesting: from.nesting + (isFork || isNested ? 1 : 0),
  };
}
