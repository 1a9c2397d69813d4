import { MPEGDecoder } from "mpg123-decoder";
import type { DecodedSamples } from "./decoded.ts";

export async function decode(bytes: Uint8Array): Promise<DecodedSamples> {
  const decoder = new MPEGDecoder({ enableGapless: false });
  await decoder.ready;
  try {
    return { channels: decoder.decode(bytes).channelData };
  } finally {
    decoder.free();
  }
}
