import { ByteReader, ENDS_EARLY } from "./byte-reader.ts";
import { blankPixels, checkImageSize, type Pixels } from "./pixels.ts";

const [INDEXED, GREY, RUN_LENGTH] = [1, 3, 8];
const [RIGHT_TO_LEFT, TOP_DOWN] = [0x10, 0x20];
const LONGEST_RUN = 128;

/** As 0xAARRGGBB. The spare bit of a 16-bit colour is not alpha, as in SFML. */
function readColor(reader: ByteReader, bits: number, isGrey: boolean): number {
  if (bits === 32) return reader.i32();
  if (bits === 24) return reader.u16() | (reader.u8() << 16) | 0xff000000;
  if (bits === 8 || isGrey) return (reader.u8() * 0x10101) | ((bits === 8 ? 255 : reader.u8()) << 24);
  const packed = reader.u16();
  const channel = (shift: number): number => (((packed >> shift) & 31) * 255) / 31;
  return channel(0) | (channel(5) << 8) | (channel(10) << 16) | 0xff000000;
}

export function decode(bytes: Uint8Array): Pixels {
  const reader = new ByteReader(bytes, "little-endian");
  const [nameLength, hasPalette, type] = [reader.u8(), reader.u8(), reader.u8()];
  const [firstIndex, entries, entryBits] = [reader.u16(), reader.u16(), reader.u8()];
  reader.take(4);
  const [width, height, bits, flags] = [reader.u16(), reader.u16(), reader.u8(), reader.u8()];
  checkImageSize(width, height);
  reader.take(nameLength);
  const palette = Array.from({ length: hasPalette ? entries : 0 }, () => readColor(reader, entryBits, false));
  const model = type & ~RUN_LENGTH;
  const readPixel = (): number =>
    model === INDEXED
      ? (palette[(bits === 8 ? reader.u8() : reader.u16()) - firstIndex] ?? 0xff000000)
      : readColor(reader, bits, model === GREY);

  const count = width * height;
  if (count > reader.remaining * (type & RUN_LENGTH ? LONGEST_RUN : 1)) throw new Error(ENDS_EARLY);
  const image = blankPixels(width, height);
  const { pixels } = image;
  for (let index = 0; index < count;) {
    const packet = type & RUN_LENGTH ? reader.u8() : 0;
    const repeated = packet & 0x80 ? readPixel() : undefined;
    for (const end = Math.min(count, index + (packet & 0x7f) + 1); index < end; index++) {
      const color = repeated ?? readPixel();
      const x = index % width;
      const y = (index - x) / width;
      const to =
        ((flags & TOP_DOWN ? y : height - 1 - y) * width + (flags & RIGHT_TO_LEFT ? width - 1 - x : x)) * 4;
      pixels[to] = color >> 16;
      pixels[to + 1] = color >> 8;
      pixels[to + 2] = color;
      pixels[to + 3] = color >> 24;
    }
  }
  return image;
}
