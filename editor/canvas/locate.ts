import type { Point } from "../../nodes/graph/document.ts";
import { type Box, centerOf } from "../document/graph-edits/layout/box.ts";
import { FOLD_HEIGHT, HEADER_HEIGHT } from "../document/graph-edits/layout/node-shape.ts";
import { GROUP_HEADER } from "../document/graph-edits/layout/note-shape.ts";
import type { PinSide } from "../document/graph-edits/pins.ts";
import type { ClientPoint } from "./controls/place-popup.ts";
import { pointOn } from "./scene/curve.ts";
import { fieldBox, pinPoint, type Scene } from "./scene/scene.ts";
import type { Workbench } from "./workbench.ts";

/** Something on the canvas. A wire is named by the pin at either end, and without `side` an input has first claim to a name. */
export type Place =
  | { readonly kind: "node" | "fold" | "note"; readonly id: string }
  | {
      readonly kind: "pin" | "field" | "wire";
      readonly id: string;
      readonly pin: string;
      readonly side?: PinSide;
      readonly part?: number;
    };

/** A point to press it at, and its box, both in the window's CSS pixels. */
export interface Located extends ClientPoint {
  readonly box: Box;
}

function spot([x, y]: Point): [Point, Box] {
  return [[x, y], { x, y, width: 0, height: 0 }];
}

function find(scene: Scene, place: Place): [Point, Box] | undefined {
  if (place.kind === "note") {
    const note = scene.note(place.id);
    return note && [[note.x + note.width / 2, note.y + GROUP_HEADER / 2], note];
  }
  const view = scene.node(place.id);
  if (!view) return undefined;
  if (!("pin" in place)) {
    const y = place.kind === "fold" ? view.height - FOLD_HEIGHT : Math.min(view.height, HEADER_HEIGHT) / 2;
    return [[view.x + view.width / 2, view.y + y], view];
  }
  const pin = view.shape.pins.find(({ name, side }) => name === place.pin && side === (place.side ?? side));
  if (!pin) return undefined;
  if (place.kind === "pin") return spot(pinPoint(view, pin));
  if (place.kind === "field") {
    const box = fieldBox(view, pin, place.part ?? 0);
    return pin.field && [centerOf(box), box];
  }
  const wire = scene.wires.find(
    ({ from, fromPin, to, toPin }) => (from === view && fromPin === pin) || (to === view && toPin === pin),
  );
  return wire && spot(pointOn(scene.routes.curveOf(wire), 0.5));
}

export function locate({ scene, camera }: Workbench, place: Place): Located | undefined {
  const found = find(scene, place);
  if (!found) return undefined;
  const [point, { x, y, width, height }] = found;
  return {
    ...camera.toClient(point),
    box: { ...camera.toClient([x, y]), width: width * camera.zoom, height: height * camera.zoom },
  };
}
