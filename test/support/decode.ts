import { PARTS } from "../../runtime/assets/parts.ts";

/** What a decoder makes of some bytes, as if they were a game's file. */
export async function decodeWith(decoder, bytes) {
  return decoder.decode(Uint8Array.from(bytes), (name) => PARTS[name]());
}

/** A copy of a file with a few bytes changed, mostly near its start, and sometimes its end cut off. */
export function damaged(bytes, random) {
  const pick = (count) => Math.floor(random() * count);
  const copy = Uint8Array.from(bytes);
  for (let changes = 1 + pick(4); changes > 0; changes--) {
    const at = pick(random() < 0.5 ? Math.min(bytes.length, 320) : bytes.length);
    copy[at] = [0, 255, pick(256), copy[at] ^ (1 << pick(8))][pick(4)];
  }
  return random() < 0.15 ? copy.subarray(0, pick(copy.length)) : copy;
}
