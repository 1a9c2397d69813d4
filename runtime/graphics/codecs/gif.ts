import { ByteReader, ENDS_EARLY, joinBytes } from "./byte-reader.ts";
import { blankPixels, checkImageSize, type Pixels } from "./pixels.ts";

const EXTENSION = 0x21;
const FRAME = 0x2c;
const GRAPHIC_CONTROL = 0xf9;
const MAX_CODES = 4096;

function readBlocks(reader: ByteReader): Uint8Array {
  const blocks: Uint8Array[] = [];
  for (let size = reader.u8(); size > 0; size = reader.u8()) blocks.push(reader.take(size));
  return joinBytes(blocks);
}

function readPalette(reader: ByteReader, flags: number): Uint8Array | undefined {
  return flags & 0x80 ? reader.take(6 << (flags & 7)) : undefined;
}

/** LZW. Each code stands for a run that is already in the output, so the table only notes where. */
function expand(firstSize: number, data: Uint8Array, count: number): Uint8Array {
  if (firstSize < 1 || firstSize > 11) throw new Error(`its codes are ${firstSize} bits long`);
  const clear = 1 << firstSize;
  const output = new Uint8Array(count);
  const starts = new Int32Array(MAX_CODES);
  const lengths = new Int32Array(MAX_CODES);
  let size = firstSize + 1;
  let next = clear + 2;
  let previous = 0;
  for (let bit = 0, written = 0; written < count;) {
    if (bit + size > data.length * 8) throw new Error(ENDS_EARLY);
    const at = bit >> 3;
    const window = data[at]! | ((data[at + 1] ?? 0) << 8) | ((data[at + 2] ?? 0) << 16);
    const code = (window >> (bit & 7)) & ((1 << size) - 1);
    bit += size;
    if (code === clear + 1) throw new Error(ENDS_EARLY);
    if (code === clear) {
      [size, next, previous] = [firstSize + 1, clear + 2, 0];
      continue;
    }
    if (previous > 0 && next < MAX_CODES) {
      starts[next] = written - previous;
      lengths[next++] = previous + 1;
      if (next >= 1 << size && next < MAX_CODES) size++;
    }
    if (code >= next) throw new Error("its compressed pixels make no sense");
    previous = code < clear ? 1 : lengths[code]!;
    if (code < clear) output[written] = code;
    else for (let step = 0; step < previous; step++) output[written + step] = output[starts[code]! + step]!;
    written += previous;
  }
  return output;
}

/** The rows of a frame in the order in which they are stored. */
function rowOrder(height: number, interlaced: boolean): number[] {
  const rows = Array.from({ length: height }, (_, row) => row);
  const passOf = (row: number): number => (row % 8 === 0 ? 0 : row % 4 === 0 ? 1 : 2 + (row % 2));
  return interlaced ? rows.sort((a, b) => passOf(a) - passOf(b)) : rows;
}

/** The first frame. What it does not cover is transparent. */
export function decode(bytes: Uint8Array): Pixels {
  const reader = new ByteReader(bytes, "little-endian");
  reader.take(6);
  const [screenWidth, screenHeight, screenFlags] = [reader.u16(), reader.u16(), reader.take(3)[0]!];
  checkImageSize(screenWidth, screenHeight);
  const sharedPalette = readPalette(reader, screenFlags);

  let transparent: number | undefined;
  for (let block = reader.u8(); block !== FRAME; block = reader.u8()) {
    if (block !== EXTENSION) throw new Error("it holds no picture");
    const [label, body] = [reader.u8(), readBlocks(reader)];
    if (label === GRAPHIC_CONTROL) transparent = body[0]! & 1 ? body[3] : undefined;
  }

  const [left, top, width, height, flags] = [
    reader.u16(),
    reader.u16(),
    reader.u16(),
    reader.u16(),
    reader.u8(),
  ];
  checkImageSize(width, height);
  const palette = readPalette(reader, flags) ?? sharedPalette;
  if (!palette) throw new Error("it has no palette");
  const indices = expand(reader.u8(), readBlocks(reader), width * height);

  const image = blankPixels(screenWidth, screenHeight);
  const columns = Math.min(width, screenWidth - left);
  rowOrder(height, (flags & 0x40) !== 0).forEach((row, stored) => {
    if (top + row >= screenHeight) return;
    for (let x = 0, to = ((top + row) * screenWidth + left) * 4; x < columns; x++, to += 4) {
      const index = indices[stored * width + x]!;
      if (index === transparent) continue;
      for (let channel = 0; channel < 3; channel++)
        image.pixels[to + channel] = palette[index * 3 + channel] ?? 0;
      image.pixels[to + 3] = 255;
    }
  });
  return image;
}
