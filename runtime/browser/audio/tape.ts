import type { SoundFile } from "../../audio/formats/sound-file.ts";
import { decodeFrames } from "./decode.ts";

const STRETCH_SECONDS = 4;
/** Enough for both ends of a loop, each lying across two stretches. */
const STRETCHES_KEPT = 4;

/** Reads the samples of a long file from anywhere, while holding only a few seconds of them. */
export class Tape {
  readonly #file: SoundFile;
  readonly #stretchFrames: number;
  /** By their first frame, the least lately used first. */
  readonly #stretches: Map<number, Promise<Int16Array>>;

  /** @param from A tape of the same file, whose decoded stretches this one starts with. */
  constructor(file: SoundFile, from?: Tape) {
    this.#file = file;
    this.#stretchFrames = STRETCH_SECONDS * file.sampleRate;
    this.#stretches = new Map(from ? from.#stretches : []);
  }

  /** Interleaved samples from a frame on: at least one frame's, and at most `count` frames'. */
  async read(frame: number, count: number): Promise<Int16Array> {
    const { channels, frames } = this.#file;
    const skipped = frame % this.#stretchFrames;
    const first = frame - skipped;
    const stretch =
      this.#stretches.get(first) ??
      decodeFrames(this.#file, first, Math.min(frames, first + this.#stretchFrames));
    this.#stretches.delete(first);
    this.#stretches.set(first, stretch);
    if (this.#stretches.size > STRETCHES_KEPT) this.#stretches.delete(this.#stretches.keys().next().value!);
    return (await stretch).subarray(skipped * channels, (skipped + count) * channels);
  }
}
