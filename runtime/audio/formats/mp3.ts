import { concatenate, hasText, viewOf } from "./bytes.ts";
import { cutShort, damaged, foreign, type SoundFile } from "./sound-file.ts";

const SAMPLE_RATES = [44100, 48000, 32000];
/** Kilobits a second, by the header's code. */
const MPEG1_LAYER1 = [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448];
const MPEG1_LAYER2 = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const MPEG1_LAYER3 = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2 = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** Every decoder's output lags by this many frames. */
const DECODER_DELAY = 529;
/** How far into a file its first block may be. */
const MAX_LEADING_BYTES = 4096;
/** A block may keep its data in the 511 bytes before it, not counting their headers. */
const LEAD_IN_BYTES = 2048;

/** What MPEG calls a frame. */
interface Block {
  readonly at: number;
  readonly size: number;
  readonly layer: number;
  readonly sampleRate: number;
  readonly channels: number;
  readonly frames: number;
}

function blockAt(bytes: Uint8Array, at: number): Block | undefined {
  if (bytes[at] !== 0xff || at + 4 > bytes.length || bytes[at + 1]! < 0xe0) return undefined;
  const version = (bytes[at + 1]! >> 3) & 3;
  const layer = 4 - ((bytes[at + 1]! >> 1) & 3);
  const bitRates = version === 3 ? [MPEG1_LAYER1, MPEG1_LAYER2, MPEG1_LAYER3][layer - 1] : MPEG2;
  const kilobits = bitRates?.[bytes[at + 2]! >> 4];
  const fullRate = SAMPLE_RATES[(bytes[at + 2]! >> 2) & 3];
  if (version === 1 || layer === 4 || !kilobits || !fullRate) return undefined;
  const sampleRate = fullRate / (version === 3 ? 1 : version === 2 ? 2 : 4);
  const frames = layer === 1 ? 384 : layer === 3 && version !== 3 ? 576 : 1152;
  const slot = layer === 1 ? 4 : 1;
  const size =
    (Math.floor((frames * kilobits * 125) / sampleRate / slot) + ((bytes[at + 2]! >> 1) & 1)) * slot;
  return { at, size, layer, sampleRate, frames, channels: bytes[at + 3]! >> 6 === 3 ? 1 : 2 };
}

function isAlike(block: Block | undefined, other: Block): block is Block {
  return block?.layer === other.layer && block.sampleRate === other.sampleRate;
}

/** Other data can look like a header by chance, so a block counts only if more of its kind follow. */
function findBlock(bytes: Uint8Array, from: number, to: number): Block | undefined {
  for (let at = bytes.indexOf(0xff, from); at >= 0 && at < to; at = bytes.indexOf(0xff, at + 1)) {
    const first = blockAt(bytes, at);
    if (!first) continue;
    let end = at;
    let count = 0;
    for (let block; count < 4 && isAlike((block = blockAt(bytes, end)), first); count++) end += block.size;
    const reachesEnd = end + 4 > bytes.length || hasText(bytes, end, "TAG");
    if (count === 4 || (reachesEnd && (at === 0 || count > 1))) return first;
  }
  return undefined;
}

export function looksLikeMp3(bytes: Uint8Array): boolean {
  return findBlock(bytes, 0, MAX_LEADING_BYTES) !== undefined;
}

/** What an encoder wrote in a first block that holds no sound. */
interface Summary {
  readonly blocks: number;
  /** Frames of silence that are no part of the sound, before and after it. */
  readonly delay: number;
  readonly padding: number;
}

function readSummary(bytes: Uint8Array, { at, size, frames, channels }: Block): Summary | undefined {
  const sideBytes = frames === 1152 ? (channels === 1 ? 17 : 32) : channels === 1 ? 9 : 17;
  const tag = bytes.subarray(at + 4 + sideBytes, at + size);
  if (tag.length < 12 || !(hasText(tag, 0, "Xing") || hasText(tag, 0, "Info"))) return undefined;
  const flags = tag[7]!;
  const blocks = flags & 1 ? viewOf(tag).getUint32(8) : 0;
  const encoder = [4, 4, 100, 4].reduce((end, field, bit) => end + (flags & (1 << bit) ? field : 0), 8);
  if (encoder + 24 > tag.length || tag[encoder] === 0) return { blocks, delay: 0, padding: 0 };
  const both = viewOf(tag).getUint32(encoder + 20);
  return {
    blocks,
    delay: ((both >> 12) & 0xfff) + DECODER_DELAY,
    padding: Math.max(0, (both & 0xfff) - DECODER_DELAY),
  };
}

/** Counts every block, since the bit rate may vary, and leaves out the silence that the encoder added. */
export function readMp3(bytes: Uint8Array): SoundFile {
  const first = findBlock(bytes, 0, MAX_LEADING_BYTES);
  if (!first) throw damaged("mp3", "no sound follows its tag");
  if (first.layer !== 3) throw foreign(`an MP${first.layer} file`);

  const blocks: Block[] = [];
  let endsInBlock = false;
  for (let block: Block | undefined = first; block;) {
    if (!isAlike(block, first)) throw damaged("mp3", "its sample rate changes part of the way through");
    const end: number = block.at + block.size;
    endsInBlock = end > bytes.length;
    if (!endsInBlock) blocks.push(block);
    const next = blockAt(bytes, end);
    block = isAlike(next, first) ? next : findBlock(bytes, end, bytes.length);
  }
  const summary = readSummary(bytes, first);
  if (summary) blocks.shift();
  const { blocks: promised = 0, delay = 0, padding = 0 } = summary ?? {};
  if (blocks.length === 0) throw cutShort("mp3", "it ends inside its first block");
  if (endsInBlock && blocks.length < promised) {
    throw cutShort("mp3", `it has ${blocks.length} of its ${promised} blocks`);
  }

  return {
    format: "mp3",
    bytes,
    sampleRate: first.sampleRate,
    channels: first.channels,
    frames: Math.max(0, blocks.length * first.frames - delay - (blocks.length < promised ? 0 : padding)),
    excerpt(from, to) {
      // Blocks overlap, so the two before the first that is wanted must decode properly too.
      let start = Math.max(0, Math.floor((from + delay) / first.frames) - 2);
      for (let lead = 0; start > 0 && lead < LEAD_IN_BYTES;) lead += blocks[--start]!.size;
      const stop = Math.min(blocks.length, Math.ceil((to + delay) / first.frames) + 2);
      const pieces = blocks.slice(start, stop).map(({ at, size }) => bytes.subarray(at, at + size));
      return { bytes: concatenate(pieces), end: stop * first.frames - delay };
    },
  };
}
