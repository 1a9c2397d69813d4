// Powers and logarithms from basic arithmetic alone, to within an ulp and with the special cases of
// JavaScript's own. A result that a number can hold exactly comes out exactly.
import { productError, quotientError, sumError, Wide } from "./rounding-error.ts";

const LN2_TAIL = 2.3190468138462996e-17;
const LN10_TAIL = -2.1707562233822494e-16;
const SMALLEST_NORMAL = 2.2250738585072014e-308;
const TWO_TO_THE_64 = 18446744073709551616;
/** Up to here, a whole power of a number near 1 stays well within range. */
const MAX_WHOLE_EXPONENT = 1100;

/** Scratch space: nothing in it outlives a call. */
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function allPowersOfTwo(): Float64Array {
  const powers = new Float64Array(2046).fill(SMALLEST_NORMAL);
  for (let index = 1; index < powers.length; index++) powers[index] = 2 * powers[index - 1]!;
  return powers;
}

/** From 2^-1022 to 2^1023. */
const POWERS_OF_TWO = /* @__PURE__ */ allPowersOfTwo();

/** `value` times 2 to a whole power, in two steps so that neither factor leaves the range. */
function scaled(value: number, exponent: number): number {
  const index = Math.max(0, Math.min((exponent | 0) + 2044, 4090));
  return value * POWERS_OF_TWO[index >> 1]! * POWERS_OF_TWO[(index + 1) >> 1]!;
}

/** The power of 2 that leaves a positive number between the square roots of 1/2 and of 2. */
function nearestExponent(value: number): number {
  if (value < SMALLEST_NORMAL) return nearestExponent(value * TWO_TO_THE_64) - 64;
  bits.setFloat64(0, value);
  return (bits.getInt32(0) - 0x3fe6a09e) >> 20;
}

/** Of a positive finite number, from the series 2 (s + s^3/3 + s^5/5 + ...) in s = (m - 1) / (m + 1). */
function wideLog(value: number): Wide {
  const exponent = nearestExponent(value);
  const m = scaled(value, -exponent);
  const s = (m - 1) / (m + 1);
  const sTail = quotientError(m - 1, 0, m + 1, sumError(m, 1, m + 1));
  const z = s * s;
  const cube = z * s;
  const cubeTail = productError(z, s, cube) + productError(s, s, z) * s;
  const far = 1 / 15 + z * (1 / 17 + z * (1 / 19 + z * (1 / 21 + z * (1 / 23 + z * (1 / 25)))));
  const series = 1 / 5 + z * (1 / 7 + z * (1 / 9 + z * (1 / 11 + z * (1 / 13 + z * far))));
  const third = cube / 3;
  const half = s + third;
  const halfTail =
    s - half + third + quotientError(cube, cubeTail, 3, 0) + sTail / (1 - z) + cube * z * series;
  const whole = exponent * Math.LN2;
  const wholeTail = productError(exponent, Math.LN2, whole) + exponent * LN2_TAIL;
  const head = whole + 2 * half;
  return new Wide(head, sumError(whole, 2 * half, head) + wholeTail + 2 * halfTail);
}

function wideExp(head: number, tail: number): number {
  if (head > 710) return Infinity;
  if (head < -746) return 0;
  const exponent = Math.floor(head * Math.LOG2E + 0.5);
  const whole = exponent * Math.LN2;
  const rest = tail - productError(exponent, Math.LN2, whole) - exponent * LN2_TAIL;
  const r = head - whole + rest;
  const rTail = sumError(head - whole, rest, r);
  const farthest = 1 / 39916800 + r * (1 / 479001600 + r * (1 / 6227020800 + r * (1 / 87178291200)));
  const far = 1 / 5040 + r * (1 / 40320 + r * (1 / 362880 + r * (1 / 3628800 + r * farthest)));
  const series = 1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r * far)));
  const z = r * r;
  const linear = 1 + r;
  const sum = linear + z / 2;
  const lost = 1 - linear + r + (linear - sum + z / 2) + productError(r, r, z) / 2 + rTail * sum;
  return scaled(sum + (lost + z * r * series), exponent);
}

/** By repeated squaring at twice the precision, so that 10 to any whole power is the number written so. */
function wholePower(base: number, exponent: number): number {
  const twos = nearestExponent(base);
  const m = scaled(base, -twos);
  const count = Math.abs(exponent);
  let head = m;
  let tail = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    tail = productError(head, head, head * head) + 2 * head * tail;
    head *= head;
    if (((count >> bit) & 1) === 0) continue;
    tail = productError(head, m, head * m) + tail * m;
    head *= m;
  }
  return scaled(exponent > 0 ? head + tail : 1 / head + quotientError(1, 0, head, tail), twos * exponent);
}

function powerOfPositive(base: number, exponent: number): number {
  if (base === 0 || base === Infinity || Math.abs(exponent) === Infinity) {
    return base === 1 ? NaN : base > 1 === exponent > 0 ? Infinity : 0;
  }
  if (base === 1) return 1;
  if (exponent === 0.5) return Math.sqrt(base);
  if (Number.isInteger(exponent) && Math.abs(exponent) <= MAX_WHOLE_EXPONENT)
    return wholePower(base, exponent);
  const { head, tail } = wideLog(base);
  const product = head * exponent;
  return wideExp(product, productError(head, exponent, product) + tail * exponent);
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0) return 1;
  if (Number.isNaN(base) || Number.isNaN(exponent)) return NaN;
  const size = powerOfPositive(Math.abs(base), exponent);
  if (base > 0 || 1 / base === Infinity || base === Infinity) return size;
  if (Math.abs(exponent % 2) === 1) return -size;
  return Math.floor(exponent) === exponent || base === 0 || base === -Infinity ? size : NaN;
}

export function exp(value: number): number {
  return wideExp(value, 0);
}

function isPositiveFinite(value: number): boolean {
  return value > 0 && value < Infinity;
}

/** The natural logarithm. */
export function log(value: number): number {
  if (isPositiveFinite(value)) return wideLog(value).head;
  return value === 0 ? -Infinity : value > 0 ? Infinity : NaN;
}

export function log2(value: number): number {
  return isPositiveFinite(value) ? wideLog(value).dividedBy(new Wide(Math.LN2, LN2_TAIL)) : log(value);
}

export function log10(value: number): number {
  return isPositiveFinite(value) ? wideLog(value).dividedBy(new Wide(Math.LN10, LN10_TAIL)) : log(value);
}

export function logBase(value: number, base: number): number {
  if (!isPositiveFinite(value) || !isPositiveFinite(base) || base === 1) return log(value) / log(base);
  return wideLog(value).dividedBy(wideLog(base));
}
