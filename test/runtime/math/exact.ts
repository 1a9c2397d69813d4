// Reference values in 1400-bit fixed point, enough for every number from the smallest to the largest.
const BITS = 1400n;
export const ONE = 1n << BITS;

const view = new DataView(new ArrayBuffer(8));

function decompose(number) {
  view.setFloat64(0, Math.abs(number));
  const bits = view.getBigUint64(0);
  const [biased, fraction] = [bits >> 52n, bits & ((1n << 52n) - 1n)];
  return biased === 0n ? [fraction, -1074n] : [fraction | (1n << 52n), biased - 1075n];
}

export function exact(number) {
  const [mantissa, exponent] = decompose(number);
  return (number < 0 ? -1n : 1n) * (mantissa << (BITS + exponent));
}

/** How far a number is from the truth, in units of its last place. */
export function ulpsOff(number, truth) {
  const off = exact(number) - truth;
  return Number(((off < 0n ? -off : off) * 1000n) >> (BITS + decompose(number)[1])) / 1000;
}

export const times = (a, b) => (a * b) >> BITS;
export const over = (a, b) => (a << BITS) / b;
const sizeOf = (a) => BigInt((a < 0n ? -a : a).toString(2).length);

export function sqrt(a) {
  if (a === 0n) return 0n;
  let root = 1n << ((sizeOf(a) + BITS) / 2n + 1n);
  for (let next; (next = (root + over(a, root)) >> 1n) < root;) root = next;
  return root;
}

/** Adds terms until they are 2^-130 of the first. */
function series(first, next, divisor = () => 1n) {
  const least = (first < 0n ? -first : first) >> 130n;
  let sum = 0n;
  for (let term = first, n = 0n; term > least + 1n || term < -least - 1n; term = next(term, ++n))
    sum += term / divisor(n);
  return sum;
}

const oddPowers = (x, square) =>
  series(
    x,
    (term) => times(term, square),
    (n) => 2n * n + 1n,
  );
const arctan = (x) => oddPowers(x, -times(x, x));
const PI = 16n * arctan(ONE / 5n) - 4n * arctan(ONE / 239n);
const LN2 = 2n * oddPowers(ONE / 3n, ONE / 9n);

export function sin(degrees) {
  const x = times(degrees % (360n * ONE), PI) / 180n;
  return series(x, (term, n) => -times(times(term, x), x) / (2n * n * (2n * n + 1n)));
}

export const cos = (degrees) => sin(degrees + 90n * ONE);

export function atan2(y, x) {
  if (x < 0n) return (y < 0n ? -180n : 180n) * ONE - atan2(y, -x);
  if (y < 0n) return -atan2(-y, x);
  if (y > x) return 90n * ONE - atan2(x, y);
  const ratio = over(y, x);
  return over(360n * arctan(over(ratio, ONE + sqrt(ONE + times(ratio, ratio)))), PI);
}

export function log(x) {
  const twos = sizeOf(x + x / 2n) - BITS - 1n;
  const m = x >> twos;
  const s = over(m - ONE, m + ONE);
  return twos * LN2 + 2n * oddPowers(s, times(s, s));
}

export function exp(x) {
  const twos = x / LN2;
  return series(ONE, (term, n) => times(term, x - twos * LN2) / n) << twos;
}
