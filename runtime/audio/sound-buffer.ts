import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import { checkLayout, type SoundFile, toSample } from "./formats/sound-file.ts";
import { readWav, writeWav } from "./formats/wav.ts";

/** The most samples that a graph can read from one buffer or make into one: six minutes of CD sound. */
export const MAX_SAMPLES = 32_000_000;

/** Sound that any number of `Sound`s can play at once. It never changes. */
export class SoundBuffer extends Handle {
  readonly file: SoundFile;
  /** Empty for one that was made from samples. */
  readonly path: string;
  #samples: Int16Array | undefined;

  constructor(file: SoundFile, path: string) {
    super("sound buffer");
    this.file = file;
    this.path = path;
  }

  /** @param samples From -32768 to 32767, the channels interleaved. Others are clipped. */
  static fromSamples(samples: readonly number[], channels: number, sampleRate: number): SoundBuffer {
    checkLayout(channels, sampleRate);
    if (samples.length === 0 || samples.length > MAX_SAMPLES) {
      throw new Fault(`the list has ${samples.length} samples, and a buffer takes 1 to ${MAX_SAMPLES}`);
    }
    if (samples.length % channels !== 0) {
      throw new Fault(`${samples.length} samples cannot be shared evenly between ${channels} channels`);
    }
    return new SoundBuffer(readWav(writeWav(Int16Array.from(samples, toSample), channels, sampleRate)), "");
  }

  getDuration(): number {
    return this.file.frames / this.file.sampleRate;
  }

  getChannelCount(): number {
    return this.file.channels;
  }

  getSampleRate(): number {
    return this.file.sampleRate;
  }

  /** Counts those of every channel. */
  getSampleCount(): number {
    return this.file.frames * this.file.channels;
  }

  getSamples(): number[] {
    return Array.from(this.#read());
  }

  getSample(index: number): number {
    const sample = this.#read()[index];
    if (sample !== undefined) return sample;
    throw new Fault(`index ${index} is not one of the buffer's samples, 0 to ${this.getSampleCount() - 1}`);
  }

  #read(): Int16Array {
    const count = this.getSampleCount();
    if (count > MAX_SAMPLES)
      throw new Fault(`the buffer has ${count} samples, and at most ${MAX_SAMPLES} can be read`);
    if (!this.file.samples) {
      throw new Fault(
        `${JSON.stringify(this.path)} was loaded as a music, without its samples. Give its path to a LoadSoundBuffer`,
      );
    }
    return (this.#samples ??= this.file.samples());
  }
}
