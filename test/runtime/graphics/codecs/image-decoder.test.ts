import { readdirSync, readFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Fault } from "../../../../runtime/core/fault.ts";
import { IMAGE_DECODER } from "../../../../runtime/graphics/decoders.ts";
import { Random } from "../../../../runtime/math/random.ts";
import { damaged, decodeWith } from "../../../support/decode.ts";
import { HEIGHT, pixelsOf, WIDTH } from "./patterns.js";

const FOLDER = new URL("samples/", import.meta.url);
const SAMPLES = readdirSync(FOLDER);
const sample = (name) => readFileSync(new URL(name, FOLDER));
const decode = (bytes) => decodeWith(IMAGE_DECODER, bytes);
const pixels = async (bytes) => [...(await decode(bytes)).pixels];

const ascii = (text) => [...Buffer.from(text, "latin1")];
const u16 = (value) => [value & 255, (value >> 8) & 255];
const u32 = (value) => [...u16(value), ...u16(value >> 16)];
const big32 = (value) => u32(value).reverse();

function png(width, height, depth, type, rows, extra = {}) {
  const header = [...big32(width), ...big32(height), depth, type, 0, 0, 0];
  const chunks = Object.entries({
    IHDR: header,
    ...extra,
    IDAT: deflateSync(Uint8Array.from(rows)),
    IEND: [],
  });
  const body = chunks.flatMap(([name, data]) => {
    const named = [...ascii(name), ...data];
    return [...big32(data.length), ...named, ...big32(crc32(Uint8Array.from(named)))];
  });
  return [...ascii("\x89PNG\r\n\x1a\n"), ...body];
}

function bmp(width, height, bits, compression, palette, data) {
  const info = [40, width, height, 1 | (bits << 16), compression, 0, 0, 0, 0, 0].flatMap(u32);
  return [...ascii("BM"), ...u32(0), ...u32(0), ...u32(54 + palette.length), ...info, ...palette, ...data];
}

function tga(width, height, type, bits, flags, data) {
  return [0, 0, type, ...Array(9).fill(0), ...u16(width), ...u16(height), bits, flags, ...data];
}

function gif(width, height, [left, top, across, down], data) {
  const screen = [...u16(width), ...u16(height), 0x80, 0, 0, 9, 8, 7, 1, 2, 3];
  const frame = [0x2c, ...[left, top, across, down].flatMap(u16), 0, 2, data.length, ...data, 0];
  return [...ascii("GIF89a"), ...screen, ...frame, 0x3b];
}

describe("files written by another program", () => {
  test("are all there", () => expect(SAMPLES).toHaveLength(51));

  test.each(SAMPLES)("%s", async (name) => {
    const image = await decode(sample(name));
    expect([image.width, image.height]).toEqual([WIDTH, HEIGHT]);
    const expected = pixelsOf(name.split(/[-.]/)[0]);
    const worst = Math.max(...image.pixels.map((byte, at) => Math.abs(byte - expected[at])));
    // Lossy files keep colour at half the resolution, and the pattern moves by up to 19 a pixel.
    expect(worst).toBeLessThanOrEqual(name.includes("lossy") ? 19 : name.endsWith(".jpg") ? 4 : 0);
  });
});

describe("PNG", () => {
  test("undoes each filter", async () => {
    const rows = [1, 10, 5, 2, 1, 1, 3, 5, 7, 4, 2, 3, 0, 9, 8];
    const greys = (await pixels(png(2, 5, 8, 0, rows))).filter((_, at) => at % 4 === 0);
    expect(greys).toEqual([10, 15, 11, 16, 10, 20, 12, 23, 9, 8]);
  });

  test("keeps the high byte of 16 bits, but matches a transparent colour on all 16", async () => {
    const file = png(2, 1, 16, 0, [0, 7, 255, 7, 1], { tRNS: [7, 1] });
    expect(await pixels(file)).toEqual([7, 7, 7, 255, 7, 7, 7, 0]);
  });

  test("has a transparent grey at a low depth", async () => {
    expect(await pixels(png(2, 1, 2, 0, [0, 0b01100000], { tRNS: [0, 2] }))).toEqual([
      85, 85, 85, 255, 170, 170, 170, 0,
    ]);
  });

  test("gives palette entries their alpha, and the rest none", async () => {
    const file = png(2, 1, 1, 3, [0, 0b01000000], { PLTE: [1, 2, 3, 4, 5, 6], tRNS: [77] });
    expect(await pixels(file)).toEqual([1, 2, 3, 77, 4, 5, 6, 255]);
  });
});

describe("BMP", () => {
  test("can be stored top down, and alpha that is all zero is opaque", async () => {
    expect(await pixels(bmp(1, -2, 32, 0, [], [3, 2, 1, 0, 6, 5, 4, 0]))).toEqual([
      1, 2, 3, 255, 4, 5, 6, 255,
    ]);
  });

  test("widens 5 bits by repeating them", async () => {
    expect(await pixels(bmp(1, 1, 16, 0, [], u16((16 << 10) | (3 << 5) | 31)))).toEqual([132, 24, 255, 255]);
  });

  test("has runs, literals and jumps of 4 bits", async () => {
    const runs = [2, 0x01, 0, 2, 1, 0, 0, 3, 0x11, 0x00, 0, 1];
    const image = await pixels(bmp(6, 1, 4, 2, [0, 0, 50, 0, 0, 0, 60, 0], runs));
    expect(image.filter((_, at) => at % 4 === 0)).toEqual([50, 60, 0, 60, 60, 50]);
    expect(image[11]).toBe(0);
  });
});

test("a TGA can run from right to left, and a run can cross rows", async () => {
  const greys = (await pixels(tga(2, 2, 11, 8, 0x30, [0x82, 5, 0, 9]))).filter((_, at) => at % 4 === 0);
  expect(greys).toEqual([5, 5, 9, 5]);
});

test("a GIF's frame leaves the rest of its screen transparent", async () => {
  expect(await pixels(gif(2, 1, [1, 0, 1, 1], [0b01001100, 1]))).toEqual([0, 0, 0, 0, 1, 2, 3, 255]);
});

describe("a file that cannot be used", () => {
  test.each([
    ["", "an empty file"],
    ["II*\0\x08\0\0\0", "a TIFF image"],
    ["8BPS\0\x01", "a Photoshop (PSD) image"],
    ["\0\0\0\x1cftypavif", "an AVIF image"],
    ["\0\0\0\x18ftypheic", "a HEIC image"],
    ["\0\0\x01\0\x01\0\x10\x10\0\0\x01\0\x20\0\x68\x04\0\0\x16\0", "an ICO icon"],
    ['<?xml version="1.0"?>\n<svg>', "an SVG image"],
    ["<!DOCTYPE html><svg>", "an HTML page"],
    ["P6\n1 1\n255\n", "a PNM (PBM, PGM or PPM) image"],
    ["RIFF\0\0\0\0WAVEfmt ", "a WAV sound"],
    ["wOF2\0\x01\0\0", "a WOFF2 font"],
    ["BMX bikes are for stunts and races", "text"],
    ["\x07\x07\x07", "of an unknown format"],
  ])("is named: %j", async (start, name) => {
    expect(IMAGE_DECODER.recognises(Uint8Array.from(ascii(start)))).toBe(false);
    await expect(decode(ascii(start))).rejects.toThrow(`it is ${name}. An image must be PNG`);
  });

  test.each(SAMPLES)("is cut short: %s", async (name) => {
    const bytes = sample(name);
    const length = name.includes("animated") ? 60 : Math.floor(bytes.length * 0.7);
    await expect(decode(bytes.subarray(0, length))).rejects.toThrow(/^the \w+ image is damaged/);
  });

  test("has a changed byte", async () => {
    const bytes = sample("rich-8.png");
    bytes[bytes.length - 30] ^= 1;
    await expect(decode(bytes)).rejects.toThrow(
      "the PNG image is damaged (its IDAT chunk fails its checksum)",
    );
  });

  const jpeg = (marker, side) => [
    0xff,
    0xd8,
    0xff,
    marker,
    0,
    7,
    8,
    ...u16(side).reverse(),
    ...u16(side).reverse(),
  ];
  const webp = (side) => [...ascii("RIFF\0\0\0\0WEBPVP8L"), ...u32(5), 0x2f, ...u32((side - 1) * 0x4001)];

  test.each([
    ["PNG", png(16000, 16000, 8, 6, [0])],
    ["JPEG", jpeg(0xc0, 16000)],
    ["BMP", bmp(16000, 16000, 24, 0, [], [])],
    ["GIF", gif(16000, 16000, [0, 0, 1, 1], [0])],
    ["TGA", tga(16000, 16000, 2, 24, 0, [])],
    ["WebP", webp(16000)],
  ])("is too large: %s", async (_, bytes) => {
    await expect(decode(bytes)).rejects.toThrow(
      "the image is 16000 x 16000 pixels. The limit is 16384 a side",
    );
  });

  test("has no pixels", async () => {
    await expect(decode(png(0, 4, 8, 6, []))).rejects.toThrow("0 x 4 pixels, and must be at least 1 x 1");
  });

  test("is a kind of JPEG that few programs read", async () => {
    await expect(decode(jpeg(0xc9, 8))).rejects.toThrow("the JPEG image is arithmetic-coded");
  });
});

/** Makes a PNG's checksums right again, so that damage reaches the code behind them. */
function withChecksums(bytes) {
  const file = Buffer.from(bytes);
  for (let at = 8; at + 12 <= file.length;) {
    const end = at + 8 + file.readUInt32BE(at);
    if (end + 4 <= file.length) file.writeUInt32BE(crc32(file.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return file;
}

test("damaged files give an image or a message", async () => {
  const random = new Random(1);
  const outcomes = { image: 0, message: 0 };
  for (const name of SAMPLES) {
    for (let round = 0; round < Number(process.env.FUZZ_ROUNDS ?? 25); round++) {
      const bytes = damaged(sample(name), () => random.fraction());
      const result = await decode(name.endsWith(".png") ? withChecksums(bytes) : bytes).catch(
        (error) => error,
      );
      if (result instanceof Error) expect(result).toBeInstanceOf(Fault);
      else expect(result.pixels.length).toBe(result.width * result.height * 4);
      outcomes[result instanceof Error ? "message" : "image"]++;
    }
  }
  expect(Math.min(outcomes.image, outcomes.message)).toBeGreaterThan(200);
});
