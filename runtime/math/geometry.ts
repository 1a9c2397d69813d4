// Vectors as separate numbers, so that compiled code allocates nothing.
import { atan2 } from "./inverse-trigonometry.ts";

function lengthOfExtreme(x: number, y: number, z: number): number {
  const scale = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  if (scale === 0 || scale === Infinity) return scale;
  return scale * Math.sqrt((x / scale) * (x / scale) + (y / scale) * (y / scale) + (z / scale) * (z / scale));
}

/** Right also where the squares would overflow or vanish. */
export function lengthOf(x: number, y = 0, z = 0): number {
  const square = x * x + y * y + z * z;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : lengthOfExtreme(x, y, z);
}

/** From -180 to 180. The sign of a zero plays no part: left is 180, and the zero vector 0. */
export function angleOf(x: number, y: number): number {
  return atan2(y + 0, x + 0);
}

/** One coordinate of a point after a step towards another that is `distance` away. */
export function stepAlong(from: number, to: number, distance: number, step: number): number {
  return distance <= step || distance === 0 ? to : from + ((to - from) / distance) * step;
}

/** One component of a vector of some length, after shortening that to at most `max`. */
export function shortened(component: number, length: number, max: number): number {
  return stepAlong(0, component, length, Math.max(max, 0));
}
