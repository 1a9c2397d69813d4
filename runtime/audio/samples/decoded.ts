import { toSample } from "../formats/sound-file.ts";

/** What a decoder makes of an excerpt: numbers from -1 to 1, in one array for each channel. */
export interface DecodedSamples {
  readonly channels: readonly Float32Array[];
  /** Turns one number into a 16-bit sample, where rounding is not the way. */
  readonly convert?: (value: number) => number;
}

/** Interleaves as much as fits into `samples`, placed so that the excerpt ends at their frame `end`. */
export function copyDecoded(
  decoded: DecodedSamples,
  end: number,
  samples: Int16Array,
  channelCount: number,
): void {
  const { channels, convert = (value) => toSample(value * 32768) } = decoded;
  const frames = Math.min(end, samples.length / channelCount);
  for (let channel = 0; channel < channelCount; channel++) {
    const values = channels[channel] ?? channels[0]!;
    const start = end - values.length;
    for (let frame = Math.max(0, start); frame < frames; frame++) {
      samples[frame * channelCount + channel] = convert(values[frame - start]!);
    }
  }
}
