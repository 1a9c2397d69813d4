export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether some characters, one byte each, stand at a place. */
export function hasText(bytes: Uint8Array, at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (bytes[at + index] !== text.charCodeAt(index)) return false;
  }
  return true;
}

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Continues a checksum over the bytes from `from` up to `to`. */
export type Checksum = (bytes: Uint8Array, from: number, to: number, sum?: number) => number;

/** A cyclic redundancy check as Ogg and FLAC use it: the high bit first, from zero, never inverted. */
export function checksum(bits: 8 | 16 | 32, polynomial: number): Checksum {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let sum = byte << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? polynomial << (32 - bits) : 0);
    return sum;
  });
  return (bytes, from, to, start = 0) => {
    let sum = start << (32 - bits);
    for (let at = from; at < to; at++) sum = (sum << 8) ^ table[(sum >>> 24) ^ bytes[at]!]!;
    return sum >>> (32 - bits);
  };
}
