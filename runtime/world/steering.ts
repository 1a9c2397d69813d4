// The small movements that nearly every game needs.
import type { Transformable } from "../graphics/transformable.ts";
import { angleOf, lengthOf } from "../math/geometry.ts";
import { rotateTowards } from "../math/numbers.ts";
import type { Rect } from "../math/rect.ts";
import { cos, sin } from "../math/trigonometry.ts";

export function moveForward(target: Transformable, distance: number): void {
  target.move(cos(target.rotation) * distance, sin(target.rotation) * distance);
}

/** Returns whether it has arrived. */
export function approach(target: Transformable, x: number, y: number, step: number): boolean {
  const distance = lengthOf(x - target.x, y - target.y);
  if (distance <= step) {
    glideTo(target, x, y);
    return true;
  }
  if (distance > 0) target.move(((x - target.x) / distance) * step, ((y - target.y) / distance) * step);
  return false;
}

/** Ends exactly on a point, but as a move, so that it hits what lies between. */
export function glideTo(target: Transformable, x: number, y: number): void {
  target.x = x;
  target.y = y;
  target.move(0, 0);
}

/** Turns by at most `step` degrees, or all the way if that is 0. */
export function lookAt(target: Transformable, x: number, y: number, step: number): void {
  if (x === target.x && y === target.y) return;
  const angle = angleOf(x - target.x, y - target.y);
  target.setRotation(step > 0 ? rotateTowards(target.rotation, angle, step) : angle);
}

/** Mirrors it for a negative direction, and leaves it as it is for 0. */
export function face(target: Transformable, direction: number): void {
  if (direction * target.scaleX < 0) target.setScale(-target.scaleX, target.scaleY);
}

/** How far a span must move to lie inside another. One that is too long is centred. */
export function shiftInside(start: number, length: number, outerStart: number, outerLength: number): number {
  const least = Math.min(outerStart, outerStart + outerLength) - start;
  const most = least + Math.abs(outerLength) - length;
  return most < least ? (least + most) / 2 : Math.min(Math.max(least, 0), most);
}

export function keepInside(target: Transformable, area: Rect): void {
  const { left, top, width, height } = target.getGlobalBounds();
  target.move(
    shiftInside(left, width, area.left, area.width),
    shiftInside(top, height, area.top, area.height),
  );
}
