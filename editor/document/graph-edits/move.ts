import type { Point } from "../../../nodes/graph/document.ts";
import { EditRefused } from "../edit.ts";
import type { Selection } from "../store.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { boundsOf, type Box, centerOf, encloses, holds } from "./layout/box.ts";
import { noteShape, withBox } from "./layout/note-shape.ts";
import { nodeBoxes } from "./layout/positions.ts";
import { graphOf, type Scope } from "./scope.ts";

/** A selection together with what its groups hold. */
export function withContents(scope: Scope, selection: Selection): Selection {
  const all = graphOf(scope).notes;
  const frames = [...selection.notes]
    .map((id) => all.get(id)!)
    .filter(({ kind }) => kind === "group")
    .map(noteShape);
  if (frames.length === 0) return selection;
  const [nodes, notes] = [new Set(selection.nodes), new Set(selection.notes)];
  for (const [id, box] of nodeBoxes(scope))
    if (frames.some((frame) => holds(frame, centerOf(box)))) nodes.add(id);
  for (const [id, note] of all) if (frames.some((frame) => encloses(frame, noteShape(note)))) notes.add(id);
  return { nodes, notes };
}

/** The boxes of the selected nodes and notes. */
export function selectedBoxes(scope: Scope, { nodes, notes }: Selection): Box[] {
  const boxes = nodeBoxes(scope);
  return [
    ...[...nodes].map((id) => boxes.get(id)!),
    ...[...notes].map((id) => noteShape(graphOf(scope).notes.get(id)!)),
  ];
}

/** Moves a selection, and what its groups hold. */
export function moveBy(scope: Scope, selection: Selection, [dx, dy]: Point): Change {
  const { nodes, notes } = withContents(scope, selection);
  const draft = new Draft(scope);
  for (const id of nodes) {
    const [x, y] = draft.positionOf(id);
    draft.place(id, [x + dx, y + dy]);
  }
  for (const id of notes) {
    const note = draft.notes.get(id)!;
    const [x, y, width, height] = note.rect;
    draft.setNote(id, withBox(note, { x: x + dx, y: y + dy, width, height }));
  }
  return draft.done();
}

export type Axis = "x" | "y";

function boxesOf(scope: Scope, ids: ReadonlySet<string>, least: number, verb: string): [string, Box][] {
  if (ids.size < least) throw new EditRefused(`Select at least ${least} nodes to ${verb}.`);
  return [...nodeBoxes(scope)].filter(([id]) => ids.has(id));
}

function extent(box: Box, axis: Axis): number {
  return axis === "x" ? box.width : box.height;
}

function placeAlong(draft: Draft, [id, { x, y }]: [string, Box], axis: Axis, to: number): void {
  draft.place(id, axis === "x" ? [to, y] : [x, to]);
}

/** Lines nodes up. `share` is 0 for their left or top edges, 0.5 for their centres and 1 for the far edges. */
export function align(scope: Scope, ids: ReadonlySet<string>, axis: Axis, share: number): Change {
  const entries = boxesOf(scope, ids, 2, "align");
  const bounds = boundsOf(entries.map(([, box]) => box))!;
  const draft = new Draft(scope);
  for (const entry of entries)
    placeAlong(draft, entry, axis, bounds[axis] + (extent(bounds, axis) - extent(entry[1], axis)) * share);
  return draft.done();
}

/** Evens the gaps between nodes. */
export function distribute(scope: Scope, ids: ReadonlySet<string>, axis: Axis): Change {
  const entries = boxesOf(scope, ids, 3, "space evenly").sort(([, a], [, b]) => a[axis] - b[axis]);
  const bounds = boundsOf(entries.map(([, box]) => box))!;
  const gap =
    entries.reduce((left, [, box]) => left - extent(box, axis), extent(bounds, axis)) / (entries.length - 1);
  const draft = new Draft(scope);
  let at = bounds[axis];
  for (const entry of entries) {
    placeAlong(draft, entry, axis, at);
    at += extent(entry[1], axis) + gap;
  }
  return draft.done();
}
