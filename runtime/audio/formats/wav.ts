import { hasText, viewOf } from "./bytes.ts";
import { checkLayout, cutShort, damaged, foreign, type SoundFile, toSample } from "./sound-file.ts";

const PCM = 1;
const FLOAT = 3;
const A_LAW = 6;
const MU_LAW = 7;
const EXTENSIBLE = 0xfffe;
const HEADER_BYTES = 44;
/** A program that writes to a pipe cannot go back to fill in the size, and leaves a huge one. */
const UNKNOWN_SIZE = 0x7fff0000;

const COMPRESSIONS: Readonly<Record<number, string>> = {
  0x02: "Microsoft ADPCM",
  0x11: "IMA ADPCM",
  0x31: "GSM",
  0x50: "MP2",
  0x55: "MP3",
};

type SampleReader = (view: DataView, at: number) => number;

function fromALaw(byte: number): number {
  const code = byte ^ 0x55;
  const exponent = (code >> 4) & 7;
  const step = ((code & 15) << 4) + 8;
  const size = exponent === 0 ? step : (step + 256) << (exponent - 1);
  return code & 128 ? size : -size;
}

function fromMuLaw(byte: number): number {
  const code = ~byte;
  const size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
  return code & 128 ? -size : size;
}

/** @param width Bytes in a sample. */
function sampleReader(encoding: number, width: number): SampleReader {
  if (encoding === PCM && width === 1) return (view, at) => (view.getUint8(at) - 128) << 8;
  if (encoding === PCM && width >= 2 && width <= 4) return (view, at) => view.getInt16(at + width - 2, true);
  if (encoding === FLOAT && width === 4) return (view, at) => toSample(view.getFloat32(at, true) * 32768);
  if (encoding === FLOAT && width === 8) return (view, at) => toSample(view.getFloat64(at, true) * 32768);
  if (encoding === A_LAW && width === 1) return (view, at) => fromALaw(view.getUint8(at));
  if (encoding === MU_LAW && width === 1) return (view, at) => fromMuLaw(view.getUint8(at));
  if ([PCM, FLOAT, A_LAW, MU_LAW].includes(encoding))
    throw damaged("wav", `its samples have ${width * 8} bits`);
  throw foreign(`${COMPRESSIONS[encoding] ?? `encoding ${encoding}`} in a WAV wrapper, not plain samples`);
}

function findChunk(bytes: Uint8Array, name: string): Uint8Array {
  const view = viewOf(bytes);
  let at = 12;
  while (at + 8 <= bytes.length) {
    const size = view.getUint32(at + 4, true);
    if (hasText(bytes, at, name)) {
      const chunk = bytes.subarray(at + 8, at + 8 + size);
      if (chunk.length === size || size >= UNKNOWN_SIZE) return chunk;
      throw cutShort("wav", `its "${name}" chunk has ${chunk.length} of ${size} bytes`);
    }
    at += 8 + size + (size & 1);
  }
  throw damaged("wav", `it has no "${name}" chunk`);
}

export function readWav(bytes: Uint8Array): SoundFile {
  const header = viewOf(findChunk(bytes, "fmt "));
  const isExtensible = header.byteLength >= 2 && header.getUint16(0, true) === EXTENSIBLE;
  if (header.byteLength < (isExtensible ? 26 : 16)) throw damaged("wav", `its "fmt " chunk is too small`);
  const channels = header.getUint16(2, true);
  const sampleRate = header.getUint32(4, true);
  const width = Math.ceil(header.getUint16(14, true) / 8);
  const readSample = sampleReader(header.getUint16(isExtensible ? 24 : 0, true), width);
  checkLayout(channels, sampleRate);

  const data = viewOf(findChunk(bytes, "data"));
  const frames = Math.floor(data.byteLength / (width * channels));
  const read = (from: number, to: number): Int16Array => {
    const samples = new Int16Array((to - from) * channels);
    for (let index = 0; index < samples.length; index++) {
      samples[index] = readSample(data, (from * channels + index) * width);
    }
    return samples;
  };
  return {
    format: "wav",
    bytes,
    sampleRate,
    channels,
    frames,
    samples: () => read(0, frames),
    excerpt: (from, to) => ({ bytes: writeWav(read(from, to), channels, sampleRate), end: to }),
  };
}

/** A plain 16-bit WAV file. */
export function writeWav(samples: Int16Array, channels: number, sampleRate: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(HEADER_BYTES + samples.length * 2);
  const view = viewOf(bytes);
  bytes.set(new TextEncoder().encode("RIFF....WAVEfmt ....................data"));
  view.setUint32(4, bytes.length - 8, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, PCM, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, sampleRate, true);
  view.setUint32(28, sampleRate * channels * 2, true);
  view.setUint16(32, channels * 2, true);
  view.setUint16(34, 16, true);
  view.setUint32(40, samples.length * 2, true);
  for (let index = 0; index < samples.length; index++) {
    view.setInt16(HEADER_BYTES + index * 2, samples[index]!, true);
  }
  return bytes;
}
