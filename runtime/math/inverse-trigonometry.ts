// Angles in degrees from ratios, to within an ulp and with the special cases of IEEE 754.
import { productError, quotientError, sumError, Wide } from "./rounding-error.ts";

const DEGREES_PER_RADIAN = 57.29577951308232;
const DEGREES_PER_RADIAN_TAIL = -1.9878495670576283e-15;

/** The angles whose tangents are 0, 1/8, 2/8 and so on to 1. */
const ANGLES = [
  0, 7.125016348901798, 14.036243467926479, 20.556045219583464, 26.56505117707799, 32.005383208083494,
  36.86989764584402, 41.18592516570965, 45,
];
const ANGLE_TAILS = [
  0, -1.2948639595014213e-16, -1.178545638282857e-16, 7.735753643362621e-16, -6.673432494950659e-16,
  1.8761647814886433e-15, 1.3346864989901319e-15, -2.0942594695766676e-15, 0,
];

/** 2^200: scaling by it is exact, and keeps products clear of overflow and underflow. */
const SCALE = 1.6069380442589903e60;

/** The angle whose tangent is `ratio + tail`, from 0 to 1: that of the nearest eighth, plus a series. */
function angleOfRatio(ratio: number, tail: number): Wide {
  const index = (ratio * 8 + 0.5) | 0;
  const known = index / 8;
  const product = ratio * known;
  const divisor = 1 + product;
  const divisorTail = 1 - divisor + product + productError(ratio, known, product) + tail * known;
  const u = (ratio - known) / divisor;
  const uTail = quotientError(ratio - known, tail, divisor, divisorTail);
  const z = u * u;
  const series = -1 / 3 + z * (1 / 5 + z * (-1 / 7 + z * (1 / 9 + z * (-1 / 11 + z * (1 / 13 - z / 15)))));
  const step = u * DEGREES_PER_RADIAN;
  const stepTail =
    productError(u, DEGREES_PER_RADIAN, step) +
    u * DEGREES_PER_RADIAN_TAIL +
    (uTail * (1 - z) + u * z * series) * DEGREES_PER_RADIAN;
  const head = ANGLES[index]! + step;
  return new Wide(head, sumError(ANGLES[index]!, step, head) + ANGLE_TAILS[index]! + stepTail);
}

/** The angle of a slope from 0 to 45 degrees. */
function angleOfSlope(rise: number, riseTail: number, run: number, runTail: number): Wide {
  if (rise === Infinity) return new Wide(45, 0);
  if (rise === 0 || run === Infinity) return new Wide(0, 0);
  // So small an angle is in proportion to its slope.
  if (rise / run < 1e-100) return new Wide(angleOfSlope(rise * SCALE, 0, run, runTail).head / SCALE, 0);
  const scale = run > 1e270 ? 1 / SCALE : rise < 1e-270 ? SCALE : 1;
  return angleOfRatio(rise / run, quotientError(rise * scale, riseTail, run * scale, runTail));
}

/** The angle of a point with y of 0 or more, given the size of its x and on which side that lies. */
function upperAngle(y: number, yTail: number, x: number, xTail: number, isLeft: boolean): number {
  const isSteep = y > x;
  const { head, tail } = isSteep ? angleOfSlope(x, xTail, y, yTail) : angleOfSlope(y, yTail, x, xTail);
  const axis = isSteep ? 90 : isLeft ? 180 : 0;
  const sign = isSteep === isLeft ? 1 : -1;
  const angle = axis + sign * head;
  return angle + (sumError(axis, sign * head, angle) + sign * tail);
}

function hasMinusSign(value: number): boolean {
  return value < 0 || 1 / value < 0;
}

/** From -180 to 180. */
export function atan2(y: number, x: number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  const angle = upperAngle(Math.abs(y), 0, Math.abs(x), 0, hasMinusSign(x));
  return hasMinusSign(y) ? -angle : angle;
}

export function atan(value: number): number {
  return atan2(value, 1);
}

/** The other leg of a right triangle whose hypotenuse is 1. */
function otherLeg(leg: number): Wide {
  const square = leg * leg;
  const rest = new Wide(1 - square, sumError(1, -square, 1 - square) - productError(leg, leg, square));
  const root = Math.sqrt(rest.head);
  if (root === 0) return rest;
  const missing = rest.head - root * root - productError(root, root, root * root) + rest.tail;
  return new Wide(root, missing / (2 * root));
}

export function asin(value: number): number {
  if (!(Math.abs(value) <= 1)) return NaN;
  const { head, tail } = otherLeg(value);
  const angle = upperAngle(Math.abs(value), 0, head, tail, false);
  return hasMinusSign(value) ? -angle : angle;
}

export function acos(value: number): number {
  if (!(Math.abs(value) <= 1)) return NaN;
  const { head, tail } = otherLeg(value);
  return upperAngle(head, tail, Math.abs(value), 0, value < 0);
}
