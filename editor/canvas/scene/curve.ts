import type { Point } from "../../../nodes/graph/document.ts";

/** A start, and then three points for each cubic Bézier piece. */
export type Curve = readonly Point[];

const MAX_HANDLE = 160;
const CORNER_RADIUS = 14;
const STEPS_PER_PIECE = 16;

/** The plain curve from a pin on the right of a node to one on the left of another. */
export function curveBetween(from: Point, to: Point): Curve {
  const [dx, dy] = [to[0] - from[0], Math.abs(to[1] - from[1])];
  const reach = dx >= 0 ? Math.max(dx / 2, Math.min(dy / 3, 48)) : Math.min(48, dy / 3) + 24 - dx / 3;
  const handle = Math.min(reach, MAX_HANDLE);
  return [from, [from[0] + handle, from[1]], [to[0] - handle, to[1]], to];
}

function lengthOf([ax, ay]: Point, [bx, by]: Point): number {
  return Math.hypot(bx - ax, by - ay);
}

function between([ax, ay]: Point, [bx, by]: Point, share: number): Point {
  return [ax + (bx - ax) * share, ay + (by - ay) * share];
}

/** Straight lines through some points, with round corners. */
export function curveThrough(all: readonly Point[]): Curve {
  const points = all.filter((point, index) => index === 0 || lengthOf(all[index - 1]!, point) > 0);
  const curve: Point[] = [points[0]!];
  const lineTo = (point: Point): void => void curve.push(curve.at(-1)!, point, point);
  for (let index = 1; index < points.length - 1; index++) {
    const corner = points[index]!;
    const toward = (other: Point): Point =>
      between(corner, other, Math.min(0.5, CORNER_RADIUS / lengthOf(corner, other)));
    const [before, after] = [toward(points[index - 1]!), toward(points[index + 1]!)];
    lineTo(before);
    curve.push(between(before, corner, 0.6), between(after, corner, 0.6), after);
  }
  lineTo(points.at(-1)!);
  return curve;
}

/** Points along a curve, close enough together to stand for it. */
export function flatten(curve: Curve): Point[] {
  const points: Point[] = [curve[0]!];
  for (let piece = 0; piece + 3 < curve.length; piece += 3) {
    const [a, b, c, d] = curve.slice(piece, piece + 4) as [Point, Point, Point, Point];
    for (let step = 1; step <= STEPS_PER_PIECE; step++) {
      const [t, u] = [step / STEPS_PER_PIECE, 1 - step / STEPS_PER_PIECE];
      const mix = (axis: 0 | 1): number =>
        u * u * u * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t * t * t * d[axis];
      points.push([mix(0), mix(1)]);
    }
  }
  return points;
}

/** The point at a share of a curve's length, from 0 to 1. */
export function pointOn(curve: Curve, share: number): Point {
  const points = flatten(curve);
  const lengths = points.slice(1).map((point, index) => lengthOf(points[index]!, point));
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [index, length] of lengths.entries()) {
    if (left < length) return between(points[index]!, points[index + 1]!, left / length);
    left -= length;
  }
  return points.at(-1)!;
}

export function distanceTo(curve: Curve, point: Point): number {
  return flatten(curve).reduce((least, b, index, points) => {
    const a = points[index - 1] ?? b;
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
    return Math.min(least, lengthOf(between(a, b, Math.max(0, Math.min(1, share))), point));
  }, Infinity);
}

export function traceCurve(context: CanvasPath, curve: Curve): void {
  context.moveTo(...curve[0]!);
  for (let index = 1; index < curve.length; index += 3)
    context.bezierCurveTo(...curve[index]!, ...curve[index + 1]!, ...curve[index + 2]!);
}
