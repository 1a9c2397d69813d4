import { checksum, concatenate, hasText, viewOf } from "./bytes.ts";
import { checkLayout, cutShort, damaged, firstReaching, type SoundFile } from "./sound-file.ts";

/** The signature, a block's header, and the stream's description. */
const HEADER_BYTES = 42;
const TWO_TO_32 = 0x1_0000_0000;

const crc8 = /* @__PURE__ */ checksum(8, 0x07);
const crc16 = /* @__PURE__ */ checksum(16, 0x8005);

function skipMetadata(bytes: Uint8Array): number {
  let at = 4;
  for (let isLast = false; !isLast;) {
    if (at + 4 > bytes.length) break;
    isLast = bytes[at]! >= 128;
    at += 4 + (viewOf(bytes).getUint32(at) & 0xffffff);
    if (isLast && at <= bytes.length && at >= HEADER_BYTES) return at;
  }
  throw cutShort("flac", "it ends inside its headers");
}

/** The frames in the block that starts at a place, or 0 if no block's header is there. */
function blockLength(bytes: Uint8Array, at: number): number {
  if (bytes[at] !== 0xff || bytes[at + 1]! >> 1 !== 0x7c || at + 6 > bytes.length) return 0;
  const lengthCode = bytes[at + 2]! >> 4;
  const rateCode = bytes[at + 2]! & 15;
  const extras = at + 4 + Math.max(1, Math.clz32(~(bytes[at + 4]! << 24)));
  const lengthBytes = lengthCode === 6 ? 1 : lengthCode === 7 ? 2 : 0;
  const end = extras + lengthBytes + (rateCode === 12 ? 1 : rateCode > 12 ? 2 : 0) + 1;
  if (lengthCode === 0 || end > bytes.length || crc8(bytes, at, end) !== 0) return 0;
  if (lengthCode === 6) return bytes[extras]! + 1;
  if (lengthCode === 7) return viewOf(bytes).getUint16(extras) + 1;
  return lengthCode === 1 ? 192 : lengthCode < 6 ? 144 << lengthCode : 1 << lengthCode;
}

/** A block does not give its size: it ends where its checksum comes out and another block follows. */
function blockEnd(bytes: Uint8Array, start: number): number | undefined {
  let sum = 0;
  let summed = start;
  for (let at = bytes.indexOf(0xff, start + 1); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    if (blockLength(bytes, at) === 0) continue;
    sum = crc16(bytes, summed, at, sum);
    summed = at;
    if (sum === 0) return at;
  }
  // The last block is followed by the end of the file, or by a tag.
  for (let at = summed; at < bytes.length;) {
    sum = crc16(bytes, at, ++at, sum);
    if (sum !== 0) continue;
    if (at === bytes.length || ["TAG", "ID3", "APETAGEX"].some((tag) => hasText(bytes, at, tag))) return at;
  }
  if (summed > start) throw damaged("flac", `the block at byte ${start} fails its checksum`);
  return undefined;
}

export function readFlac(bytes: Uint8Array): SoundFile {
  const offsets = [skipMetadata(bytes)];
  const view = viewOf(bytes);
  const sampleRate = view.getUint32(18) >>> 12;
  const channels = ((bytes[20]! >> 1) & 7) + 1;
  /** Zero if the encoder did not know. */
  const promised = (bytes[21]! & 15) * TWO_TO_32 + view.getUint32(22);
  checkLayout(channels, sampleRate);

  const positions = [0];
  for (let at = offsets[0]!, length; (length = blockLength(bytes, at)) > 0;) {
    const end = blockEnd(bytes, at);
    if (end === undefined) throw cutShort("flac", `its last block, at byte ${at}, is incomplete`);
    offsets.push((at = end));
    positions.push(positions.at(-1)! + length);
  }
  const found = positions.at(-1)!;
  if (found < promised) throw cutShort("flac", `it has ${found} of its ${promised} samples`);

  return {
    format: "flac",
    bytes,
    sampleRate,
    channels,
    frames: promised || found,
    excerpt(from, to) {
      const start = firstReaching(positions, from + 1) - 1;
      const stop = firstReaching(positions, to);
      const file = concatenate([
        bytes.subarray(0, HEADER_BYTES),
        bytes.subarray(offsets[start], offsets[stop]),
      ]);
      // The description becomes the last of the headers, with a new length and no MD5 sum.
      file[4] = 128;
      file[21]! &= 0xf0;
      viewOf(file).setUint32(22, positions[stop]! - positions[start]!);
      file.fill(0, 26, HEADER_BYTES);
      return { bytes: file, end: positions[stop]! };
    },
  };
}
