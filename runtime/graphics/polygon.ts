import { Rect } from "../math/rect.ts";
import { Vector2 } from "../math/vector2.ts";

type Point = Pick<Vector2, "x" | "y">;

export function boundsOf(points: readonly Point[]): Rect {
  let { x: left = 0, y: top = 0 } = points[0] ?? {};
  let right = left;
  let bottom = top;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return new Rect(left, top, right - left, bottom - top);
}

/** Twice the area, which is positive if the points go clockwise on screen, and the moments that locate its centre. */
function measure(points: readonly Point[]): { area: number; x: number; y: number } {
  const sums = { area: 0, x: 0, y: 0 };
  points.forEach((point, index) => {
    const next = points[(index + 1) % points.length]!;
    const cross = point.x * next.y - point.y * next.x;
    sums.area += cross;
    sums.x += (point.x + next.x) * cross;
    sums.y += (point.y + next.y) * cross;
  });
  return sums;
}

/** The centre of mass; without an area, the middle of the bounds. */
export function centroidOf(points: readonly Point[]): Vector2 {
  const { area, x, y } = measure(points);
  if (area !== 0) return new Vector2(x / (3 * area), y / (3 * area));
  const { left, top, width, height } = boundsOf(points);
  return new Vector2(left + width / 2, top + height / 2);
}

/** For each point, the mitred corner of an outline that is `thickness` further out. */
export function outlineOf(points: readonly Point[], thickness: number): Vector2[] {
  const outwards = measure(points).area < 0 ? -1 : 1;
  const normals = points.map((point, index) => {
    const next = points[(index + 1) % points.length]!;
    const x = next.y - point.y;
    const y = point.x - next.x;
    const length = Math.sqrt(x * x + y * y) * outwards;
    return length === 0 ? { x, y } : { x: x / length, y: y / length };
  });
  return points.map(({ x, y }, index) => {
    const before = normals.at(index - 1)!;
    const after = normals[index]!;
    const bend = 1 + before.x * after.x + before.y * after.y;
    // An edge that turns straight back has no mitre.
    const reach = bend > 1e-12 ? thickness / bend : 0;
    return new Vector2(x + (before.x + after.x) * reach, y + (before.y + after.y) * reach);
  });
}
