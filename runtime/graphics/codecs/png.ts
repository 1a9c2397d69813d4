// The browser build, also in Node: the other one loads worker threads, which slows every start.
import { unzlibSync } from "fflate/browser";
import { ByteReader, ENDS_EARLY, joinBytes, packedValue } from "./byte-reader.ts";
import { blankPixels, checkImageSize, type Pixels } from "./pixels.ts";

interface Png {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly channels: number;
  readonly interlaced: boolean;
  /** Present only when the samples are indices into it. */
  readonly palette: Uint8Array | undefined;
  /** An alpha for each palette entry, or else the one colour that is transparent. */
  readonly transparency: Uint8Array | undefined;
  readonly data: Uint8Array;
}

const INDEXED = 3;
const COLOR_TYPES: Readonly<Record<number, { channels: number; depths: number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** Where each pass starts, and how far apart its pixels are. */
type Pass = readonly [left: number, top: number, stepX: number, stepY: number];
const ONE_PASS: readonly Pass[] = [[0, 0, 1, 1]];
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

function readChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>(["IHDR", "PLTE", "tRNS", "IDAT"].map((name) => [name, []]));
  const reader = new ByteReader(bytes, "big-endian");
  reader.take(8);
  while (reader.remaining > 0) {
    const length = reader.u32();
    const name = reader.tag();
    if (name === "IEND") break;
    const body = reader.take(length);
    const checked = bytes.subarray(reader.at - length - 4, reader.at);
    const crc = reader.u32();
    if (chunks.has(name) && crc !== crc32(checked)) throw new Error(`its ${name} chunk fails its checksum`);
    chunks.get(name)?.push(body);
  }
  return chunks;
}

function readPng(bytes: Uint8Array): Png {
  const chunks = readChunks(bytes);
  const required = (name: string): Uint8Array => {
    if (!chunks.get(name)?.length) throw new Error(`it has no ${name} chunk`);
    return joinBytes(chunks.get(name)!);
  };
  const header = new ByteReader(required("IHDR"), "big-endian");
  const [width, height, depth, colorType] = [header.u32(), header.u32(), header.u8(), header.u8()];
  checkImageSize(width, height);
  const type = COLOR_TYPES[colorType];
  if (!type?.depths.includes(depth)) throw new Error(`there is no colour type ${colorType} of ${depth} bits`);
  return {
    width,
    height,
    depth,
    channels: type.channels,
    interlaced: header.take(3)[2] === 1,
    palette: colorType === INDEXED ? required("PLTE") : undefined,
    transparency: chunks.get("tRNS")![0],
    data: required("IDAT"),
  };
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

/** Undoes a row's filter in place. `step` is the number of bytes back to the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw new Error(`a row has the unknown filter ${filter}`);
  if (filter === 0) return;
  for (let at = 0; at < row.length; at++) {
    const left = at < step ? 0 : row[at - step]!;
    const up = above[at]!;
    if (filter === 1) row[at]! += left;
    else if (filter === 2) row[at]! += up;
    else if (filter === 3) row[at]! += (left + up) >> 1;
    else row[at]! += paeth(left, up, at < step ? 0 : above[at - step]!);
  }
}

function sampleOf(row: Uint8Array, index: number, depth: number): number {
  return depth === 16 ? (row[index * 2]! << 8) | row[index * 2 + 1]! : packedValue(row, index, depth);
}

function writePixel(png: Png, row: Uint8Array, column: number, pixels: Uint8Array, to: number): void {
  const { depth, channels, palette, transparency } = png;
  if (palette) {
    const index = packedValue(row, column, depth);
    for (let channel = 0; channel < 3; channel++) pixels[to + channel] = palette[index * 3 + channel] ?? 0;
    pixels[to + 3] = transparency?.[index] ?? 255;
    return;
  }
  // Of 16 bits the high byte is kept, as in SFML.
  const scale = depth === 16 ? 1 / 256 : 255 / ((1 << depth) - 1);
  let isKey = transparency !== undefined && transparency.length >= channels * 2;
  for (let channel = 0; channel < 3; channel++) {
    const source = channels < 3 ? 0 : channel;
    const sample = sampleOf(row, column * channels + source, depth);
    pixels[to + channel] = sample * scale;
    isKey &&= sample === sampleOf(transparency!, source, 16);
  }
  if (channels % 2 === 0) pixels[to + 3] = sampleOf(row, (column + 1) * channels - 1, depth) * scale;
  else pixels[to + 3] = isKey ? 0 : 255;
}

export function decode(bytes: Uint8Array): Pixels {
  const png = readPng(bytes);
  const { width, height } = png;
  const bits = png.depth * png.channels;
  const passes = (png.interlaced ? ADAM7 : ONE_PASS).map(([left, top, stepX, stepY]) => {
    const columns = Math.ceil((width - left) / stepX);
    const rows = columns > 0 ? Math.ceil((height - top) / stepY) : 0;
    return { left, top, stepX, stepY, columns, rows, stride: Math.ceil((columns * bits) / 8) };
  });
  const size = passes.reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0);
  // Deflate shrinks nothing by more than 1032 to 1, so a lying header is caught before memory is taken.
  if (size > png.data.length * 1032) throw new Error(ENDS_EARLY);
  const reader = new ByteReader(unzlibSync(png.data, { out: new Uint8Array(size) }), "big-endian");
  const image = blankPixels(width, height);
  for (const { left, top, stepX, stepY, columns, rows, stride } of passes) {
    let above: Uint8Array = new Uint8Array(stride);
    for (let line = 0; line < rows; line++) {
      const filter = reader.u8();
      const row = reader.take(stride);
      unfilter(filter, row, above, Math.ceil(bits / 8));
      above = row;
      const to = ((top + line * stepY) * width + left) * 4;
      if (png.channels === 4 && png.depth === 8 && stepX === 1) image.pixels.set(row, to);
      else for (let x = 0; x < columns; x++) writePixel(png, row, x, image.pixels, to + x * stepX * 4);
    }
  }
  return image;
}
