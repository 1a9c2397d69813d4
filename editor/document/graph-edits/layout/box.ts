import type { Point } from "../../../../nodes/graph/document.ts";

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Positions snap to it, and sizes and the distances between pins are multiples of it. */
export const GRID = 8;

export function snap(value: number): number {
  return Math.round(value / GRID) * GRID || 0;
}

export function snapUp(value: number): number {
  return Math.ceil(value / GRID) * GRID || 0;
}

export function overlaps(a: Box, b: Box, gap = 0): boolean {
  return (
    a.x < b.x + b.width + gap &&
    b.x < a.x + a.width + gap &&
    a.y < b.y + b.height + gap &&
    b.y < a.y + a.height + gap
  );
}

export function encloses(outer: Box, inner: Box): boolean {
  const fitsAcross = inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;
  return fitsAcross && inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

export function holds({ x, y, width, height }: Box, [px, py]: Point, margin = 0): boolean {
  return px >= x - margin && px <= x + width + margin && py >= y - margin && py <= y + height + margin;
}

export function centerOf({ x, y, width, height }: Box): Point {
  return [x + width / 2, y + height / 2];
}

export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function boxBetween([ax, ay]: Point, [bx, by]: Point): Box {
  return { x: Math.min(ax, bx), y: Math.min(ay, by), width: Math.abs(ax - bx), height: Math.abs(ay - by) };
}

/** The smallest box round some, if there are any. */
export function boundsOf(boxes: Iterable<Box>): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left === Infinity ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}

const CLEARANCE = 2 * GRID;

/** How far down a box must go to be clear of some obstacles. */
export function dropToClear(box: Box, obstacles: Iterable<Box>): number {
  const column = { ...box, height: Infinity };
  const inTheWay = [...obstacles]
    .filter((obstacle) => overlaps(column, obstacle, GRID))
    .sort((a, b) => a.y - b.y);
  let { y } = box;
  for (const obstacle of inTheWay) {
    if (overlaps({ ...box, y }, obstacle, GRID)) y = snapUp(obstacle.y + obstacle.height + CLEARANCE);
  }
  return y - box.y;
}
