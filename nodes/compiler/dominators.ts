import type { CheckedGraph, CheckedNode, Edge, Output } from "./analysis.ts";

/** A point that a run can pass: a node, or the start of a round of a loop. */
export interface Point {
  readonly node: CheckedNode | undefined;
  /** The last point that every way here passes. */
  readonly parent: Point | undefined;
  /** A further ancestor, placed so that any is found in logarithmic time. */
  readonly jump: Point | undefined;
  readonly depth: number;
  /** The event that every way here starts from, if there is just one. */
  readonly event: CheckedNode | undefined;
}

function below(parent: Point, node: CheckedNode): Point {
  const { jump } = parent;
  const isEven = jump?.jump && parent.depth - jump.depth === jump.depth - jump.jump.depth;
  const event = node.entrances.length === 0 ? node : parent.event;
  return { node, parent, jump: isEven ? jump.jump : parent, depth: parent.depth + 1, event };
}

function ancestorAt(start: Point, depth: number): Point {
  let point = start;
  while (point.depth > depth) point = point.jump!.depth >= depth ? point.jump! : point.parent!;
  return point;
}

function commonAncestor(first: Point, second: Point): Point {
  let a = ancestorAt(first, second.depth);
  let b = ancestorAt(second, first.depth);
  while (a !== b) [a, b] = a.jump === b.jump ? [a.parent!, b.parent!] : [a.jump!, b.jump!];
  return a;
}

/** Answers "has this surely run by then?" for the reachable nodes of one graph. */
export class Dominators {
  readonly #points = new Map<CheckedNode | Edge, Point>();
  readonly #soleReaders = new Map<CheckedNode, CheckedNode>();

  constructor({ byExits, byWires }: CheckedGraph) {
    const root: Point = { node: undefined, parent: undefined, jump: undefined, depth: 0, event: undefined };
    for (const node of byExits) {
      const point = below(
        this.#meet(node.entrances.map((edge) => this.#points.get(edge) ?? this.at(edge.from))) ?? root,
        node,
      );
      this.#points.set(node, point);
      for (const edge of node.edges)
        if (edge.exit.mode === "loop") this.#points.set(edge, below(point, node));
    }
    for (const node of byWires.toReversed()) {
      if (node.kind !== "pure" || !node.isReachable) continue;
      const readers = node.outputs.flatMap((output) => output.readers.map((input) => input.node));
      this.#points.set(node, this.#meet(readers.map((reader) => this.at(reader))) ?? root);
      const actions = readers
        .filter(({ isReachable }) => isReachable)
        .map((reader) => this.soleReader(reader));
      if (actions[0] && actions.every((action) => action === actions[0]))
        this.#soleReaders.set(node, actions[0]);
    }
  }

  #meet(points: readonly (Point | undefined)[]): Point | undefined {
    let met: Point | undefined;
    for (const point of points) if (point) met = met ? commonAncestor(met, point) : point;
    return met;
  }

  /** Where a node runs. For a pure node, the last point before all the actions that need it. */
  at(node: CheckedNode): Point | undefined {
    return this.#points.get(node);
  }

  /** Where an output gets its value: at its node or, on a loop, at the start of each round. */
  producing({ node }: Output): Point | undefined {
    return this.#points.get(node.edges.find(({ exit }) => exit.mode === "loop") ?? node);
  }

  /** The one action that needs a pure node, if only one does. An action is its own. */
  soleReader(node: CheckedNode): CheckedNode | undefined {
    return node.kind === "pure" ? this.#soleReaders.get(node) : node;
  }

  /** Whether every way to `later` passes `earlier`. */
  dominates(earlier: Point, later: Point): boolean {
    return ancestorAt(later, earlier.depth) === earlier;
  }
}
