/** A seeded generator (Chris Doty-Humphrey's sfc32 algorithm), the same on every engine. */
export class Random {
  readonly #state = new Int32Array(4);

  constructor(seed: number) {
    this.reseed(seed);
  }

  /** Every safe integer gives a stream of its own. */
  reseed(seed: number): void {
    this.#state.set([0, seed | 0, Math.floor(seed / 0x1_0000_0000) | 0, 1]);
    for (let round = 0; round < 16; round++) this.#next32();
  }

  #next32(): number {
    const state = this.#state;
    const b = state[1]!;
    const c = state[2]!;
    const result = (state[0]! + b + state[3]!++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return result >>> 0;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return ((this.#next32() >>> 5) * 0x400_0000 + (this.#next32() >>> 6)) / 0x20_0000_0000_0000;
  }

  between(min: number, max: number): number {
    return min + (max - min) * this.fraction();
  }
}
