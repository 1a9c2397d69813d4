import type { SoundFile } from "../../audio/formats/sound-file.ts";
import { copyDecoded } from "../../audio/samples/decoded.ts";

/** The interleaved samples of some frames of a file, from the browser's own decoders. */
export async function decodeFrames(file: SoundFile, from: number, to: number): Promise<Int16Array> {
  const { bytes, end } = file.excerpt(from, to);
  // A context at the file's own rate does not resample, so excerpts fit together sample for sample.
  const decoded = await new OfflineAudioContext(1, 1, file.sampleRate).decodeAudioData(bytes.buffer);
  const channels = Array.from({ length: decoded.numberOfChannels }, (_, index) =>
    decoded.getChannelData(index),
  );
  const samples = new Int16Array((to - from) * file.channels);
  copyDecoded({ channels }, end - from, samples, file.channels);
  return samples;
}
