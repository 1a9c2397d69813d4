// Trigonometry in degrees, from basic arithmetic alone: engines disagree in the last bit of Math.sin.
// Reducing in degrees is exact, and every result that a number can hold exactly comes out exactly.
import { productError, Wide } from "./rounding-error.ts";

const RADIANS_PER_DEGREE = 0.017453292519943295;
const RADIANS_PER_DEGREE_TAIL = 2.9486522708701687e-19;

function radiansTail(degrees: number, radians: number): number {
  return productError(degrees, RADIANS_PER_DEGREE, radians) + degrees * RADIANS_PER_DEGREE_TAIL;
}

/** Taylor series, for angles within 45 degrees of zero. */
function sineNearZero(degrees: number): Wide {
  const x = degrees * RADIANS_PER_DEGREE;
  const z = x * x;
  const far = -1 / 39916800 + z * (1 / 6227020800 + z * (-1 / 1307674368000 + z * (1 / 355687428096000)));
  const series = -1 / 6 + z * (1 / 120 + z * (-1 / 5040 + z * (1 / 362880 + z * far)));
  return new Wide(x, x * z * series + radiansTail(degrees, x) * (1 - 0.5 * z));
}

function cosineNearZero(degrees: number): Wide {
  const x = degrees * RADIANS_PER_DEGREE;
  const z = x * x;
  const far = -1 / 3628800 + z * (1 / 479001600 + z * (-1 / 87178291200 + z * (1 / 20922789888000)));
  const series = 1 / 24 + z * (-1 / 720 + z * (1 / 40320 + z * far));
  const head = 1 - 0.5 * z;
  return new Wide(head, 1 - head - 0.5 * z + (z * z * series - x * radiansTail(degrees, x)));
}

function withinTwoTurns(degrees: number): number {
  return degrees > -720 && degrees < 720 ? degrees : degrees % 360;
}

/** The sine of `degrees` plus some quarter turns. */
function sineAfter(quarterTurns: number, degrees: number): number {
  const angle = withinTwoTurns(degrees);
  const quarter = Math.floor(angle / 90 + 0.5);
  const rest = angle - quarter * 90;
  const turn = (quarter + quarterTurns) & 3;
  const value = turn & 1 ? cosineNearZero(rest).head : sineNearZero(rest).head;
  return turn & 2 ? 0 - value : value;
}

export function sin(degrees: number): number {
  return degrees === 0 ? degrees : sineAfter(0, degrees);
}

export function cos(degrees: number): number {
  return sineAfter(1, degrees);
}

/** Infinity at 90 degrees, and -Infinity at -90 and 270. */
export function tan(degrees: number): number {
  const angle = withinTwoTurns(degrees);
  const quarter = Math.floor(angle / 90 + 0.5);
  const rest = angle - quarter * 90;
  if (rest === 0) return sin(angle) / cos(angle);
  const sine = sineNearZero(rest);
  const cosine = cosineNearZero(rest);
  return quarter & 1 ? -cosine.dividedBy(sine) : sine.dividedBy(cosine);
}
