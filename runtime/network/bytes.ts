const DIGITS = "0123456789abcdef";

export function toUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** A byte-order mark is kept, and what is not UTF-8 becomes U+FFFD. */
export function fromUtf8(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Bytes after their count. That is both a string in a packet and a packet on a TCP stream. */
export function withLength(bytes: Uint8Array): Uint8Array {
  const whole = new Uint8Array(4 + bytes.length);
  viewOf(whole).setUint32(0, bytes.length);
  whole.set(bytes, 4);
  return whole;
}

/** The text of a packet that holds one string and nothing else. */
export function onlyString(packet: Uint8Array): string | undefined {
  const isString = packet.length >= 4 && viewOf(packet).getUint32(0) === packet.length - 4;
  return isString ? fromUtf8(packet.subarray(4)) : undefined;
}

export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(2 * bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    digits[2 * at] = DIGITS.charCodeAt(bytes[at]! >> 4);
    digits[2 * at + 1] = DIGITS.charCodeAt(bytes[at]! & 15);
  }
  return fromUtf8(digits);
}

/** @param hex Pairs of digits, in either letter case. */
export function fromHex(hex: string): Uint8Array {
  const digitAt = (at: number): number => (hex.charCodeAt(at) & 15) + (hex.charCodeAt(at) > 64 ? 9 : 0);
  const bytes = new Uint8Array(hex.length >> 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = 16 * digitAt(2 * at) + digitAt(2 * at + 1);
  return bytes;
}
