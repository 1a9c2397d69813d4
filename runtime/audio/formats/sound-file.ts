import { Fault } from "../../core/fault.ts";

export type SoundFormat = "wav" | "ogg" | "mp3" | "flac";

/** A stretch of a sound file as a small file of its own, which a browser can decode. */
export interface Excerpt {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The frame of the whole at which its decoded samples end. Decoders differ on where they begin. */
  readonly end: number;
}

/** What a file's headers say, without decoding it. A frame is one sample for each channel. */
export interface SoundFile {
  readonly format: SoundFormat;
  readonly bytes: Uint8Array;
  readonly sampleRate: number;
  readonly channels: number;
  readonly frames: number;
  /** Holds at least the frames from `from` up to `to`. */
  excerpt(from: number, to: number): Excerpt;
  /** 16-bit samples, the channels interleaved. A compressed file has them only in a graph that reads samples. */
  readonly samples?: () => Int16Array;
}

export const MAX_CHANNELS = 8;
export const MIN_SAMPLE_RATE = 3000;
export const MAX_SAMPLE_RATE = 384_000;

export function checkLayout(channels: number, sampleRate: number): void {
  if (!Number.isInteger(channels) || channels < 1 || channels > MAX_CHANNELS) {
    throw new Fault(`it has ${channels} channels, and a sound has 1 to ${MAX_CHANNELS}`);
  }
  if (!Number.isInteger(sampleRate) || sampleRate < MIN_SAMPLE_RATE || sampleRate > MAX_SAMPLE_RATE) {
    throw new Fault(
      `its sample rate is ${sampleRate}, and must be a whole number from ${MIN_SAMPLE_RATE} to ${MAX_SAMPLE_RATE}`,
    );
  }
}

export function damaged(format: SoundFormat, cause: string): Fault {
  return new Fault(`the ${format.toUpperCase()} file is damaged: ${cause}`);
}

export function cutShort(format: SoundFormat, cause: string): Fault {
  return new Fault(`the ${format.toUpperCase()} file is cut short: ${cause}`);
}

/** @param what With its article: "an AIFF file". */
export function foreign(what: string): Fault {
  return new Fault(`it is ${what}. A sound must be WAV, OGG (Vorbis), MP3 or FLAC`);
}

/** Rounds to the nearest 16-bit sample. */
export function toSample(value: number): number {
  return Math.max(-32768, Math.min(32767, Math.round(value)));
}

/** The index of the first of some rising positions that reaches a frame, or else the last index. */
export function firstReaching(positions: readonly number[], frame: number): number {
  const index = positions.findIndex((position) => position >= frame);
  return index < 0 ? positions.length - 1 : index;
}
