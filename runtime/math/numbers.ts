import { pow } from "./powers.ts";

/** Below this, whole numbers multiply back exactly after a division. */
const EXACT_QUOTIENTS = 4503599627370496;

function moduloOfAny(a: number, b: number): number {
  if (Number.isInteger(a) && Number.isInteger(b) && Math.abs(a) + Math.abs(b) < EXACT_QUOTIENTS) {
    return a - Math.floor(a / b) * b + 0;
  }
  const rest = a % b;
  if (rest === 0) return 0;
  if (rest < 0 === b < 0) return rest;
  return rest + b === b && Number.isFinite(b) ? 0 : rest + b;
}

/** The remainder with the sign of `b`. It is never -0, and never `b` itself. */
export function modulo(a: number, b: number): number {
  // This `%` only ever sees small whole numbers, so engines keep it an integer division.
  return (a | 0) === a && (b | 0) === b && a >= 0 && b > 0 ? ((a | 0) % (b | 0)) | 0 : moduloOfAny(a, b);
}

/** Halves go away from zero, as in C++. */
export function round(value: number): number {
  return value < 0 ? 0 - Math.round(-value) : Math.round(value);
}

/** The nearest multiple of `step`. Steps such as 0.1 give the number as it is written: 0.3. */
export function snap(value: number, step: number): number {
  if (step === 0) return value;
  const perUnit = round(1 / step);
  return 1 / perUnit === step ? round(value * perUnit) / perUnit : round(value / step) * step;
}

export function roundTo(value: number, decimals: number): number {
  const scale = pow(10, Math.abs(Math.trunc(decimals)));
  if (decimals < 0) return scale === Infinity ? 0 : round(value / scale) * scale;
  return Math.abs(value * scale) < EXACT_QUOTIENTS ? round(value * scale) / scale : value;
}

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** Exactly `a` at 0 and exactly `b` at 1. */
export function lerp(a: number, b: number, t: number): number {
  return t === 1 ? b : a + (b - a) * t;
}

/** How far `value` is from `a` to `b`, or 0 if they are the same. */
export function inverseLerp(a: number, b: number, value: number): number {
  return a === b ? 0 : (value - a) / (b - a);
}

export function smoothStep(from: number, to: number, value: number): number {
  if (from === to) return value < from ? 0 : 1;
  const t = clamp((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

export function wrap(value: number, min: number, max: number): number {
  return min === max ? min : min + modulo(value - min, max - min);
}

export function pingPong(value: number, length: number): number {
  return length === 0 ? 0 : length - Math.sign(length) * Math.abs(modulo(value, 2 * length) - length);
}

/** The shortest turn from one angle to another: above -180, and up to 180. */
export function angleDifference(from: number, to: number): number {
  const turn = (to - from) % 360;
  return turn > 180 ? turn - 360 : turn <= -180 ? turn + 360 : turn + 0;
}

export function rotateTowards(from: number, to: number, step: number): number {
  const turn = angleDifference(from, to);
  return Math.abs(turn) <= step ? to : from + (turn < 0 ? -step : step);
}
