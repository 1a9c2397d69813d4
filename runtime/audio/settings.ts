// Settings are often computed, as a pitch from a speed, so one out of range is limited and not refused.
import { Fault } from "../core/fault.ts";
import { Vector3 } from "../math/vector3.ts";

export function limited(name: string, value: number, min: number, max = Number.MAX_VALUE): number {
  if (Number.isNaN(value)) throw new Fault(`the ${name} is NaN, and must be a number`);
  return Math.max(min, Math.min(max, value));
}

/** Keeps squares and products finite. */
const MAX_COORDINATE = 1e100;

export function limitedVector(name: string, x: number, y: number, z: number): Vector3 {
  const part = (value: number): number => limited(name, value, -MAX_COORDINATE, MAX_COORDINATE);
  return new Vector3(part(x), part(y), part(z));
}
