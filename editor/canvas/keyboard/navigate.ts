// The arrow keys go from node to node or, after Enter, from pin to pin.

import { farEnd, isOnRight, type PinRef, wiresAt } from "../../document/graph-edits/pins.ts";
import type { Selection } from "../../document/store.ts";
import { editNote } from "../popups/note-editor.ts";
import { searchNodes } from "../popups/node-search.ts";
import { editValue } from "../popups/value-editor.ts";
import { type NodeView, type NoteView, refTo } from "../scene/scene.ts";
import type { Workbench } from "../workbench.ts";

export type Direction = readonly [dx: number, dy: number];

type Stop = NodeView | NoteView;

/** A selection with one node or note added. It goes last, which makes it the one that the arrows go on from. */
export function including({ nodes, notes }: Selection, view: Stop): Selection {
  const plus = (ids: ReadonlySet<string>): Set<string> =>
    new Set([...[...ids].filter((id) => id !== view.id), view.id]);
  return "note" in view ? { nodes, notes: plus(notes) } : { nodes: plus(nodes), notes };
}

export function moveCursor(bench: Workbench, pin: PinRef): void {
  const view = bench.scene.node(pin.node)!;
  if (bench.soleNode !== view) bench.store.select({ nodes: new Set([pin.node]) });
  bench.mark({ cursor: pin, selectedWire: undefined });
  bench.camera.bringIntoView(view);
}

function nearest(
  stops: readonly Stop[],
  [x, y]: readonly [number, number],
  [dx, dy]: Direction,
): Stop | undefined {
  let [best, least]: [Stop | undefined, number] = [undefined, Infinity];
  for (const stop of stops) {
    const [ahead, aside] = [
      (stop.x - x) * dx + (stop.y - y) * dy,
      Math.abs((stop.x - x) * dy + (stop.y - y) * dx),
    ];
    const cost =
      dx === 0 && dy === 0 ? Math.hypot(stop.x - x, stop.y - y) : ahead > 0 ? ahead + 2.5 * aside : Infinity;
    if (cost < least) [best, least] = [stop, cost];
  }
  return best;
}

function alongWire({ scene }: Workbench, from: Stop, dx: number): Stop | undefined {
  if (!("shape" in from) || dx === 0) return undefined;
  const pin = from.shape.pins.find(({ side, isWired }) => isWired && isOnRight(side) === dx > 0);
  const ref = pin && refTo(from, pin);
  return ref && scene.node(farEnd(wiresAt(from.node, ref)[0]!, ref).node);
}

function stepNode(bench: Workbench, direction: Direction, adds: boolean): void {
  const { scene, store, camera } = bench;
  const stops = [...scene.nodes, ...scene.notes];
  const selected = scene.viewsOf(store.selection);
  const from = selected.findLast((view) => "shape" in view) ?? selected.at(-1);
  const to = from
    ? (alongWire(bench, from, direction[0]) ?? nearest(stops, [from.x, from.y], direction))
    : nearest(scene.nodes.length > 0 ? scene.nodes : stops, [camera.visible.x, camera.visible.y], [0, 0]);
  if (!to) return;
  store.select(including(adds ? store.selection : { nodes: new Set(), notes: new Set() }, to));
  camera.bringIntoView(to);
}

function stepPin(bench: Workbench, cursor: PinRef, [dx, dy]: Direction): void {
  const [view, pin] = bench.scene.pin(cursor)!;
  const { pins } = view.shape;
  if (dy !== 0) return moveCursor(bench, refTo(view, pins.at((pins.indexOf(pin) + dy) % pins.length)!));
  if (isOnRight(pin.side) === dx > 0) {
    const [wire] = wiresAt(view.node, cursor);
    if (wire) moveCursor(bench, farEnd(wire, cursor));
    return;
  }
  const [across] = pins
    .filter(({ side }) => isOnRight(side) === dx > 0)
    .sort((a, b) => Math.abs(a.y - pin.y) - Math.abs(b.y - pin.y));
  if (across) moveCursor(bench, refTo(view, across));
}

export function step(bench: Workbench, direction: Direction, adds: boolean): void {
  const { cursor } = bench.marks;
  bench.pointer = undefined;
  if (cursor && !adds && bench.scene.pin(cursor)) stepPin(bench, cursor, direction);
  else stepNode(bench, direction, adds);
}

/** Enter: into a node's pins, into a pin's value, or into a note's text. */
export function goIn(bench: Workbench): void {
  const { scene, marks, soleNode, store } = bench;
  bench.pointer = undefined;
  const found = marks.cursor && scene.pin(marks.cursor);
  if (found)
    return found[1].field ? editValue(bench, marks.cursor) : searchNodes(bench, { pin: marks.cursor });
  const pins = soleNode?.shape.pins ?? [];
  const first =
    pins.find(({ side }) => side === "input") ?? pins.find(({ side }) => isOnRight(side)) ?? pins[0];
  if (soleNode && first) return moveCursor(bench, refTo(soleNode, first));
  const [note] = store.selection.notes;
  if (note !== undefined) editNote(bench, note);
}

/** Escape: out of a node's pins, and then out of the selection. */
export function goOut(bench: Workbench): void {
  if (!bench.marks.cursor) bench.store.select({});
  bench.mark({ cursor: undefined, selectedWire: undefined });
}
