// Trigonometry in degrees, from basic arithmetic alone: engines disagree in the last bit of Math.sin.

const RADIANS_PER_DEGREE = Math.PI / 180;

/** Taylor series, exact to rounding within 45 degrees of zero. */
function sineNearZero(degrees: number): number {
  const x = degrees * RADIANS_PER_DEGREE;
  const z = x * x;
  const tail = 1 / 362880 + z * (-1 / 39916800 + z * (1 / 6227020800 + z * (-1 / 1307674368000)));
  return x + x * z * (-1 / 6 + z * (1 / 120 + z * (-1 / 5040 + z * tail)));
}

function cosineNearZero(degrees: number): number {
  const x = degrees * RADIANS_PER_DEGREE;
  const z = x * x;
  const tail = -1 / 3628800 + z * (1 / 479001600 + z * (-1 / 87178291200 + z * (1 / 20922789888000)));
  return 1 + z * (-1 / 2 + z * (1 / 24 + z * (-1 / 720 + z * (1 / 40320 + z * tail))));
}

/** The sine of `degrees` plus some quarter turns. Reducing in degrees is exact, so right angles are too. */
function sineAfter(quarterTurns: number, degrees: number): number {
  const angle = degrees > -720 && degrees < 720 ? degrees : degrees % 360;
  const quarter = Math.floor(angle / 90 + 0.5);
  const rest = angle - quarter * 90;
  const turn = (quarter + quarterTurns) & 3;
  const value = turn & 1 ? cosineNearZero(rest) : sineNearZero(rest);
  return turn & 2 ? 0 - value : value;
}

export function sin(degrees: number): number {
  return sineAfter(0, degrees);
}

export function cos(degrees: number): number {
  return sineAfter(1, degrees);
}
