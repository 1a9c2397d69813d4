import type { Point } from "../../../nodes/graph/document.ts";
import { type Box, overlaps } from "../../document/graph-edits/layout/box.ts";
import { pinPoint, type WireView } from "./scene.ts";

/** A cubic Bézier curve. */
export type Curve = readonly [Point, Point, Point, Point];

const MAX_HANDLE = 160;
const MAX_SAG = 72;
/** A level wire longer than this probably passes other nodes. */
const SAG_FROM = 260;

/** The curve from a pin on the right of a node to one on the left of another. One that `sags` hangs below what it passes. */
export function curveBetween(from: Point, to: Point, sags = false): Curve {
  const [dx, dy] = [to[0] - from[0], Math.abs(to[1] - from[1])];
  const reach = dx >= 0 ? Math.max(dx / 2, Math.min(dy / 3, 48)) : Math.min(48, dy / 3) + 24 - dx / 3;
  const handle = Math.min(reach, MAX_HANDLE);
  const sag = sags && dx > SAG_FROM ? Math.max(0, Math.min((dx - SAG_FROM) / 2, MAX_SAG) - dy) : 0;
  return [from, [from[0] + handle, from[1] + sag], [to[0] - handle, to[1] + sag], to];
}

export function curveOf({ from, fromPin, to, toPin }: WireView): Curve {
  return curveBetween(pinPoint(from, fromPin), pinPoint(to, toPin), fromPin.side === "output" && from.shape.form === "card");
}

/** The point at a share of the way along, from 0 to 1. */
export function pointOn([a, b, c, d]: Curve, t: number): Point {
  const u = 1 - t;
  const mix = (axis: 0 | 1): number => u * u * u * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t * t * t * d[axis];
  return [mix(0), mix(1)];
}

/** A quick test that is false for most wires which miss a box. */
export function mayCross({ from, fromPin, to, toPin }: WireView, box: Box): boolean {
  const [ax, ay, bx, by] = [from.x + fromPin.x, from.y + fromPin.y, to.x, to.y + toPin.y];
  return overlaps({ x: Math.min(ax, bx), y: Math.min(ay, by), width: Math.abs(ax - bx), height: Math.abs(ay - by) }, box, MAX_SAG);
}

const SEGMENTS = 24;

export function distanceTo(curve: Curve, [x, y]: Point): number {
  let least = Infinity;
  let [ax, ay] = curve[0];
  for (let segment = 1; segment <= SEGMENTS; segment++) {
    const [bx, by] = pointOn(curve, segment / SEGMENTS);
    const [dx, dy] = [bx - ax, by - ay];
    const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, Math.hypot(ax + dx * share - x, ay + dy * share - y));
    [ax, ay] = [bx, by];
  }
  return least;
}
