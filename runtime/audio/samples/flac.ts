import { FLACDecoder } from "@wasm-audio-decoders/flac";
import type { DecodedSamples } from "./decoded.ts";

export async function decode(bytes: Uint8Array): Promise<DecodedSamples> {
  const decoder = new FLACDecoder();
  await decoder.ready;
  try {
    const { channelData, bitDepth } = await decoder.decodeFile(bytes);
    // The decoder divides by the largest sample. Undoing that and keeping the top 16 bits is exact.
    const half = (1 << (bitDepth - 1)) >>> 0;
    const convert = (value: number): number =>
      Math.min(32767, Math.floor((Math.round(value * (half - 1)) * 32768) / half));
    return { channels: channelData, convert };
  } finally {
    decoder.free();
  }
}
