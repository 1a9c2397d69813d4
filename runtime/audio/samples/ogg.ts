import { OggVorbisDecoder } from "@wasm-audio-decoders/ogg-vorbis";
import type { DecodedSamples } from "./decoded.ts";

export async function decode(bytes: Uint8Array): Promise<DecodedSamples> {
  const decoder = new OggVorbisDecoder();
  await decoder.ready;
  try {
    return { channels: (await decoder.decodeFile(bytes)).channelData };
  } finally {
    decoder.free();
  }
}
