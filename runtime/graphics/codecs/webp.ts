import libwebp from "@cwasm/webp/webp.wasm" with { type: "bytes" };
import { ByteReader, joinBytes } from "./byte-reader.ts";
import { blankPixels, checkImageSize, type Pixels } from "./pixels.ts";

interface Libwebp {
  readonly memory: { readonly buffer: ArrayBuffer };
  malloc(size: number): number;
  /** Gives the address of the pixels or 0, and writes the size to the last two addresses. */
  WebPDecodeRGBA(data: number, length: number, width: number, height: number): number;
}

// Every host has WebAssembly, but its types come only with those of the DOM.
declare const WebAssembly: {
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: { exports: Libwebp } }>;
};

/** One picture, as the bare chunks that libwebp reads, and its place on the canvas. */
interface Frame {
  readonly chunks: Uint8Array;
  readonly left: number;
  readonly top: number;
  readonly canvas: readonly [width: number, height: number] | undefined;
}

function u24(reader: ByteReader): number {
  return reader.u16() | (reader.u8() << 16);
}

function checkPictureSize(name: string, body: ByteReader): void {
  body.take(name === "VP8L" ? 1 : 6);
  const size = body.u32();
  if (name === "VP8L") checkImageSize((size & 0x3fff) + 1, ((size >> 14) & 0x3fff) + 1);
  else checkImageSize(size & 0x3fff, (size >> 16) & 0x3fff);
}

/** Finds the only picture, or the first of an animation. */
function firstFrame(bytes: Uint8Array): Frame {
  const reader = new ByteReader(bytes, "little-endian");
  reader.take(12);
  const chunks: Uint8Array[] = [];
  let canvas: Frame["canvas"];
  let [left, top] = [0, 0];
  for (;;) {
    const start = reader.at;
    const [name, length] = [reader.tag(), reader.u32()];
    // A frame is a chunk that holds chunks, after a header of its own.
    const body = new ByteReader(reader.take(name === "ANMF" ? 16 : length), "little-endian");
    reader.at += reader.at % 2;
    if (name === "VP8X") {
      body.take(4);
      canvas = [u24(body) + 1, u24(body) + 1];
      checkImageSize(...canvas);
    } else if (name === "ANMF") [left, top] = [u24(body) * 2, u24(body) * 2];
    else if (name === "ALPH") chunks.push(bytes.subarray(start, reader.at));
    else if (name === "VP8 " || name === "VP8L") {
      checkPictureSize(name, body);
      return { chunks: joinBytes([...chunks, bytes.subarray(start, reader.at)]), left, top, canvas };
    }
  }
}

export async function decode(bytes: Uint8Array): Promise<Pixels> {
  const { chunks, left, top, canvas } = firstFrame(bytes);
  const unused = (): number => 0;
  const imports = { wasi_snapshot_preview1: { fd_close: unused, fd_seek: unused, fd_write: unused } };
  // An instance for each image: its memory goes with it, and a damaged file cannot affect the next.
  const library = (await WebAssembly.instantiate(libwebp, imports)).instance.exports;
  const size = library.malloc(8 + chunks.length);
  new Uint8Array(library.memory.buffer).set(chunks, size + 8);
  const address = library.WebPDecodeRGBA(size + 8, chunks.length, size, size + 4);
  if (address === 0) throw new Error("its compressed pixels make no sense");

  const [width = 0, height = 0] = new Uint32Array(library.memory.buffer, size, 2);
  const image = blankPixels(...(canvas ?? [width, height]));
  if (left + width > image.width || top + height > image.height) throw new Error("its frame overflows it");
  for (let row = 0; row < height; row++) {
    const line = new Uint8Array(library.memory.buffer, address + row * width * 4, width * 4);
    image.pixels.set(line, ((top + row) * image.width + left) * 4);
  }
  return image;
}
