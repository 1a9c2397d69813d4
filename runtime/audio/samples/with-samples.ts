import type { PartLoader } from "../../assets/assets.ts";
import { damaged, type SoundFile } from "../formats/sound-file.ts";
import { MAX_SAMPLES } from "../sound-buffer.ts";
import { copyDecoded } from "./decoded.ts";

/** Decoding a long file in stretches keeps the decoder's own memory small. */
const STRETCH_FRAMES = 1 << 20;

/** Gives a compressed file its samples. The decoders are WebAssembly, so they are the same everywhere. */
export async function withSamples(file: SoundFile, loadPart: PartLoader): Promise<SoundFile> {
  const { format, channels, frames } = file;
  if (format === "wav" || frames * channels > MAX_SAMPLES) return file;
  const { decode } = await loadPart(`${format} samples`);
  const samples = new Int16Array(frames * channels);
  for (let from = 0; from < frames; from += STRETCH_FRAMES) {
    const to = Math.min(frames, from + STRETCH_FRAMES);
    const { bytes, end } = file.excerpt(from, to);
    const decoded = await decode(bytes);
    if (!decoded.channels[0]?.length) throw damaged(format, "its samples cannot be decoded");
    copyDecoded(decoded, end - from, samples.subarray(from * channels, to * channels), channels);
  }
  return { ...file, samples: () => samples };
}
