import type { CheckedGraph, CheckedNode } from "../../../../nodes/compiler/analysis.ts";
import type { Point } from "../../../../nodes/graph/document.ts";
import { checkedGraphOf, graphOf, type Scope } from "../scope.ts";
import { arrange } from "./arrange.ts";
import { boundsOf, type Box, snap, snapUp } from "./box.ts";
import { type Berth, linkPieces, pieceFor } from "./node-pieces.ts";
import { shapeOf } from "./node-shape.ts";
import { noteShape } from "./note-shape.ts";

const GAP_BELOW_PLACED = 32;

/** Chains stand in the order of a frame: the start, other events, the tick, the drawing, and then what nothing starts. */
function rankOf({ kind, node }: CheckedNode): number {
  if (kind !== "event") return 4;
  if (node.type === "OnStart" || node.type === "OnSpawn") return 0;
  return node.type === "OnTick" ? 2 : node.type === "OnDraw" ? 3 : 1;
}

function boxAt(node: CheckedNode, [x, y]: Point): Box {
  const { width, height } = shapeOf(node);
  return { x, y, width, height };
}

function complete(scope: Scope, { nodes }: CheckedGraph): ReadonlyMap<string, Point> {
  const { layout, notes } = graphOf(scope);
  const unplaced = [...nodes.values()].filter(({ id }) => !layout.has(id));
  if (unplaced.length === 0) return layout;
  unplaced.sort((a, b) => rankOf(a) - rankOf(b) || (a.id < b.id ? -1 : 1));
  const berths = new Map(unplaced.map((node): [CheckedNode, Berth] => [node, [pieceFor(node), 0]]));
  linkPieces(berths);
  arrange([...berths.values()].map(([piece]) => piece));

  const placed = [...layout].flatMap(([id, at]) => (nodes.has(id) ? [boxAt(nodes.get(id)!, at)] : []));
  const taken = boundsOf([...placed, ...[...notes.values()].map(noteShape)]);
  const [left, top] = taken ? [snap(taken.x), snapUp(taken.y + taken.height) + GAP_BELOW_PLACED] : [0, 0];
  const positions = new Map(layout);
  for (const [{ id }, [{ x, y }]] of berths) positions.set(id, [left + x, top + y]);
  return positions;
}

const known = new WeakMap<CheckedGraph, ReadonlyMap<string, Point>>();

/** Where every node of a graph stands. Those that the file gives no position are laid out below all else. */
export function positionsOf(scope: Scope): ReadonlyMap<string, Point> {
  const graph = checkedGraphOf(scope);
  let positions = known.get(graph);
  if (!positions) known.set(graph, (positions = complete(scope, graph)));
  return positions;
}

/** The box of every node, by id. */
export function nodeBoxes(scope: Scope): Map<string, Box> {
  const positions = positionsOf(scope);
  const boxes = new Map<string, Box>();
  for (const [id, node] of checkedGraphOf(scope).nodes) boxes.set(id, boxAt(node, positions.get(id)!));
  return boxes;
}

/** All that a new node should keep clear of: nodes and notes, but not groups. */
export function obstaclesOf(scope: Scope): Box[] {
  const notes = [...graphOf(scope).notes.values()].filter(({ kind }) => kind === "note");
  return [...nodeBoxes(scope).values(), ...notes.map(noteShape)];
}
