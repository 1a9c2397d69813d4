import { Fault } from "../../core/fault.ts";
import { ByteReader, packedValue } from "./byte-reader.ts";
import { blankPixels, checkImageSize, type Pixels } from "./pixels.ts";

interface Header {
  readonly width: number;
  readonly height: number;
  readonly topDown: boolean;
  readonly bits: number;
  readonly runLength: boolean;
  /** Which bits of a pixel are red, green, blue and alpha. */
  readonly masks: readonly number[];
  /** Blue, green and red for each index. */
  readonly palette: readonly Uint8Array[];
}

const [PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 6];
const FILE_HEADER_SIZE = 14;
const OS2_HEADER_SIZE = 12;

/** Leaves the reader at the pixels. */
function readHeader(reader: ByteReader): Header {
  reader.take(10);
  const [start, size] = [reader.u32(), reader.u32()];
  const isOs2 = size === OS2_HEADER_SIZE;
  if (!isOs2 && (size < 40 || size > 124)) throw new Error(`its header claims ${size} bytes`);
  const [width, height] = isOs2 ? [reader.u16(), reader.u16()] : [reader.i32(), reader.i32()];
  checkImageSize(width, Math.abs(height));
  reader.u16();
  const bits = reader.u16();
  const compression = isOs2 ? PLAIN : reader.u32();
  const hasMasks = compression === BIT_FIELDS || compression === ALPHA_BIT_FIELDS;
  if (!hasMasks && compression > RLE4) {
    throw new Fault(`the BMP image uses compression method ${compression}. Save it uncompressed`);
  }
  const depths = hasMasks
    ? [16, 32]
    : compression === PLAIN
      ? [1, 2, 4, 8, 16, 24, 32]
      : [compression === RLE8 ? 8 : 4];
  if (!depths.includes(bits)) throw new Error(`its pixels cannot have ${bits} bits`);

  let masks = bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
  if (hasMasks) {
    reader.take(20);
    const hasAlpha = size >= 56 || compression === ALPHA_BIT_FIELDS;
    masks = [reader.u32(), reader.u32(), reader.u32(), hasAlpha ? reader.u32() : 0];
  }

  reader.at = FILE_HEADER_SIZE + size;
  const entrySize = isOs2 ? 3 : 4;
  const entries = bits > 8 ? 0 : Math.min(1 << bits, Math.floor((start - reader.at) / entrySize));
  const palette = Array.from({ length: entries }, () => reader.take(entrySize));
  if (bits <= 8 && palette.length === 0) throw new Error("it has no palette");
  reader.at = Math.max(start, reader.at);
  const runLength = !hasMasks && compression !== PLAIN;
  return { width, height: Math.abs(height), topDown: height < 0, bits, runLength, masks, palette };
}

/** Reads one channel out of a pixel, and repeats its bits until they fill a byte. */
function channelReader(mask: number): (pixel: number) => number {
  if (mask === 0) return () => 0;
  const shift = Math.clz32(mask);
  const size = 32 - Math.clz32((mask >>> 0) / ((mask & -mask) >>> 0));
  return (pixel) => {
    let byte = ((pixel & mask) << shift) >>> 24;
    for (let filled = size; filled < 8; filled *= 2) byte |= byte >> filled;
    return byte;
  };
}

function offsetOf({ width, height, topDown }: Header, x: number, row: number): number {
  return ((topDown ? row : height - 1 - row) * width + x) * 4;
}

function putIndex(header: Header, { pixels }: Pixels, x: number, row: number, index: number): void {
  if (x >= header.width) return;
  const to = offsetOf(header, x, row);
  for (let channel = 0; channel < 3; channel++)
    pixels[to + channel] = header.palette[index]?.[2 - channel] ?? 0;
  pixels[to + 3] = 255;
}

/** Pixels that the runs skip stay transparent. */
function readRuns(header: Header, reader: ByteReader): Pixels {
  const { width, height, bits } = header;
  const image = blankPixels(width, height);
  for (let x = 0, row = 0; row < height;) {
    const count = reader.u8();
    const value = reader.take(1);
    const escape = value[0]!;
    if (count > 0) {
      for (let at = 0; at < count; at++)
        putIndex(header, image, x++, row, packedValue(value, at % (8 / bits), bits));
    } else if (escape === 0) [x, row] = [0, row + 1];
    else if (escape === 1) break;
    else if (escape === 2) [x, row] = [x + reader.u8(), row + reader.u8()];
    else {
      const literal = reader.take(Math.ceil((escape * bits) / 16) * 2);
      for (let at = 0; at < escape; at++) putIndex(header, image, x++, row, packedValue(literal, at, bits));
    }
  }
  return image;
}

function readRows(header: Header, reader: ByteReader): Pixels {
  const { width, height, bits } = header;
  const stride = Math.ceil((width * bits) / 32) * 4;
  // Some programs leave the last row unpadded.
  const data = reader.take(stride * (height - 1) + Math.ceil((width * bits) / 8));
  const image = blankPixels(width, height);
  const channels = header.masks.map(channelReader);
  const size = bits / 8;
  for (let row = 0; row < height; row++) {
    const line = data.subarray(row * stride);
    for (let x = 0; x < width; x++) {
      if (bits <= 8) {
        putIndex(header, image, x, row, packedValue(line, x, bits));
        continue;
      }
      let pixel = 0;
      for (let byte = 0; byte < size; byte++) pixel |= line[x * size + byte]! << (byte * 8);
      const to = offsetOf(header, x, row);
      for (let channel = 0; channel < 4; channel++) image.pixels[to + channel] = channels[channel]!(pixel);
    }
  }
  // Alpha that is zero everywhere was never meant as alpha.
  if (image.pixels.every((byte, at) => at % 4 < 3 || byte === 0)) {
    for (let at = 3; at < image.pixels.length; at += 4) image.pixels[at] = 255;
  }
  return image;
}

export function decode(bytes: Uint8Array): Pixels {
  const reader = new ByteReader(bytes, "little-endian");
  const header = readHeader(reader);
  return header.runLength ? readRuns(header, reader) : readRows(header, reader);
}
