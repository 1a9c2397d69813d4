export const ENDS_EARLY = "it ends too soon";

/** Reads a file from front to back, and throws rather than read past its end. */
export class ByteReader {
  at = 0;
  readonly #bytes: Uint8Array;
  readonly #littleEndian: boolean;

  constructor(bytes: Uint8Array, order: "little-endian" | "big-endian") {
    this.#bytes = bytes;
    this.#littleEndian = order === "little-endian";
  }

  get remaining(): number {
    return this.#bytes.length - this.at;
  }

  u8(): number {
    const byte = this.#bytes[this.at++];
    if (byte === undefined) throw new Error(ENDS_EARLY);
    return byte;
  }

  u16(): number {
    return this.#littleEndian ? this.u8() | (this.u8() << 8) : (this.u8() << 8) | this.u8();
  }

  i32(): number {
    return this.#littleEndian ? this.u16() | (this.u16() << 16) : (this.u16() << 16) | this.u16();
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  /** A view of the next bytes, not a copy. */
  take(count: number): Uint8Array {
    if (count < 0 || count > this.remaining) throw new Error(ENDS_EARLY);
    return this.#bytes.subarray(this.at, (this.at += count));
  }

  /** A name of four letters. */
  tag(): string {
    return String.fromCharCode(...this.take(4));
  }
}

/** The value at `index` in a row of 1, 2, 4 or 8-bit values, packed from the high end of each byte. */
export function packedValue(row: Uint8Array, index: number, bits: number): number {
  const bit = index * bits;
  return (row[bit >> 3]! >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}
