import type { PinType } from "../../../nodes/graph/types.ts";
import { isOnRight } from "../../document/graph-edits/pins.ts";
import { type Curve, curveBetween, traceCurve } from "../scene/curve.ts";
import { pinPoint, type Scene } from "../scene/scene.ts";
import type { LooseWire } from "../workbench.ts";
import type { Brush } from "./brush.ts";
import { faded } from "./palette.ts";
import { pinToken } from "./pin-style.ts";
import { paintPin } from "./pin.ts";

export interface WireLook {
  readonly isWrong?: boolean | undefined;
  /** It is on a selected node, or under the pointer. */
  readonly isLit?: boolean;
  /** It is selected, or a node is about to go into it. */
  readonly isChosen?: boolean;
}

export function paintWire(
  brush: Brush,
  curve: Curve,
  type: PinType | undefined,
  { isWrong, isLit, isChosen }: WireLook,
): void {
  const { context } = brush;
  const color = brush.color(isWrong ? "--error" : pinToken(type));
  const thickness = Math.max(type ? 2 : 2.5, 1 / brush.zoom);
  context.beginPath();
  traceCurve(context, curve);
  if (isChosen) brush.stroke(faded(brush.color("--selection"), 0.5), thickness + 8);
  if (isWrong) context.setLineDash([7, 5]);
  brush.stroke(
    isLit || isChosen ? color : brush.palette.softened(color, type ? 0.72 : 0.85),
    isLit ? thickness + 0.75 : thickness,
  );
  if (isWrong) context.setLineDash([]);
}

export function paintLooseWire(brush: Brush, scene: Scene, { rules, end, isRefused }: LooseWire): void {
  const origin = scene.pin(rules.pin);
  if (!origin) return;
  const [start, { type, side }] = [pinPoint(...origin), origin[1]];
  paintWire(brush, isOnRight(side) ? curveBetween(start, end) : curveBetween(end, start), type, {
    isWrong: isRefused,
    isLit: true,
  });
  paintPin(brush, ...start, type, true);
  if (!isRefused) paintPin(brush, ...end, type, true);
}
