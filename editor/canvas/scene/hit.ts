import type { Point } from "../../../nodes/graph/document.ts";
import { grown, holds } from "../../document/graph-edits/layout/box.ts";
import { FOLD_HEIGHT, type PinShape, ROW_HEIGHT } from "../../document/graph-edits/layout/node-shape.ts";
import { GROUP_HEADER } from "../../document/graph-edits/layout/note-shape.ts";
import { isOnRight } from "../../document/graph-edits/pins.ts";
import { distanceTo } from "./curve.ts";
import { mayCross } from "./routes.ts";
import { fieldBox, type NodeView, type NoteView, type Scene, type WireView } from "./scene.ts";

/** What is at a point. A label drags its node, and explains its pin. */
export type Hit =
  | { readonly kind: "pin" | "label"; readonly view: NodeView; readonly pin: PinShape }
  | { readonly kind: "field"; readonly view: NodeView; readonly pin: PinShape; readonly part: number }
  | { readonly kind: "node" | "fold"; readonly view: NodeView }
  | { readonly kind: "note" | "corner"; readonly note: NoteView }
  | { readonly kind: "wire"; readonly wire: WireView }
  | { readonly kind: "empty" };

export const NOTHING_HIT: Hit = { kind: "empty" };

/** Below this zoom, labels and fields are neither drawn nor hit. */
export const DETAIL_ZOOM = 0.4;
/** Below this zoom, a node is a plain box. */
export const OVERVIEW_ZOOM = 0.22;

const PIN_REACH = 11;
const WIRE_REACH = 6;
const CORNER_REACH = 12;

export function isSameHit(a: Hit, b: Hit): boolean {
  const others: unknown[] = Object.values(b);
  return Object.values(a).every((part, index) => part === others[index]);
}

function pinAt(view: NodeView, [x, y]: Point, outward: number): PinShape | undefined {
  const inward = view.shape.form === "reroute" ? 7 : PIN_REACH;
  return view.shape.pins.find((pin) => {
    const depth = (x - view.x - pin.x) * (isOnRight(pin.side) ? -1 : 1);
    return (
      !pin.isFixed && Math.abs(y - view.y - pin.y) <= ROW_HEIGHT / 2 && depth <= inward && depth >= -outward
    );
  });
}

function hitInside(view: NodeView, point: Point): Hit {
  const [x, y] = [point[0] - view.x, point[1] - view.y];
  if (view.shape.fold && y > view.height - FOLD_HEIGHT - 4 && Math.abs(x - view.width / 2) < 24)
    return { kind: "fold", view };
  const row = view.shape.pins.filter((pin) => Math.abs(y - pin.y) <= ROW_HEIGHT / 2);
  for (const pin of row) {
    const part = pin.field?.parts.findIndex((_, index) => holds(fieldBox(view, pin, index), point, 2)) ?? -1;
    if (part >= 0) return { kind: "field", view, pin, part };
  }
  const pin = row.find(({ label, side }) => label !== "" && isOnRight(side) === x > view.width / 2);
  return pin ? { kind: "label", view, pin } : { kind: "node", view };
}

/** The topmost node at a point or within a margin of it. Those that are `raised` lie above the rest. */
export function nodeAt(
  { nodes }: Scene,
  point: Point,
  margin: number,
  raised: ReadonlySet<string>,
): NodeView | undefined {
  const near = nodes.filter((view) => holds(view, point, margin));
  const under = near.filter((view) => holds(view, point));
  const candidates = under.length > 0 ? under : near;
  return candidates.findLast(({ id }) => raised.has(id)) ?? candidates.at(-1);
}

/** The wires within a distance of a point, the nearest first. */
export function wiresNear({ wires, routes }: Scene, point: Point, distance: number): WireView[] {
  const area = grown({ x: point[0], y: point[1], width: 0, height: 0 }, distance);
  return wires
    .filter((wire) => mayCross(wire, area))
    .map((wire) => ({ wire, away: distanceTo(routes.curveOf(wire), point) }))
    .filter(({ away }) => away <= distance)
    .sort((a, b) => a.away - b.away)
    .map(({ wire }) => wire);
}

/** A group is held by its title only, so that its inside is free for box selection. */
function noteHit(note: NoteView, point: Point, reach: number): Hit | undefined {
  if (Math.hypot(note.x + note.width - 4 - point[0], note.y + note.height - 4 - point[1]) <= reach)
    return { kind: "corner", note };
  const handle = note.note.kind === "group" ? { ...note, height: GROUP_HEADER } : note;
  return holds(handle, point) ? { kind: "note", note } : undefined;
}

/** `slack` widens small targets, for a finger. */
export function hitAt(scene: Scene, point: Point, zoom: number, raised: ReadonlySet<string>, slack = 1): Hit {
  const outward = (PIN_REACH * slack) / Math.min(zoom, 1);
  const view = nodeAt(scene, point, zoom < OVERVIEW_ZOOM ? 0 : outward, raised);
  const pin = view && zoom >= OVERVIEW_ZOOM && pinAt(view, point, outward);
  if (pin) return { kind: "pin", view, pin };
  if (view && holds(view, point, 2))
    return zoom < DETAIL_ZOOM ? { kind: "node", view } : hitInside(view, point);
  const [wire] = zoom < OVERVIEW_ZOOM ? [] : wiresNear(scene, point, (WIRE_REACH * slack) / zoom);
  if (wire) return { kind: "wire", wire };
  for (const note of scene.notes.toReversed()) {
    const hit = noteHit(note, point, (CORNER_REACH * slack) / Math.max(zoom, DETAIL_ZOOM));
    if (hit) return hit;
  }
  return NOTHING_HIT;
}
