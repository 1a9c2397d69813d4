// What rounding took from a sum, a product or a quotient. Carrying it beside the rounded value (the
// "head" and the "tail") gives about twice the precision from basic arithmetic alone.

/** Multiplying by 2^27 + 1 splits a number into halves whose products are exact (Veltkamp, Dekker). */
const SPLITTER = 134217729;

/** `a + b - sum` exactly, where `sum` is `a + b` rounded. */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** `a * b - product` exactly, where `product` is `a * b` rounded and both are well within range. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What to add to `a / b` rounded to get `(a + aTail) / (b + bTail)`. */
export function quotientError(a: number, aTail: number, b: number, bTail: number): number {
  const quotient = a / b;
  const product = quotient * b;
  return (a - product - productError(quotient, b, product) + aTail - quotient * bTail) / b;
}

/** A number as an unevaluated sum, whose head is that sum rounded. */
export class Wide {
  declare readonly head: number;
  declare readonly tail: number;

  /** `small` must not exceed `large` in size. */
  constructor(large: number, small: number) {
    this.head = large + small;
    this.tail = large - this.head + small;
  }

  dividedBy({ head, tail }: Wide): number {
    return this.head / head + quotientError(this.head, this.tail, head, tail);
  }
}
