import type { SoundFile } from "./formats/sound-file.ts";

/** Forgives the rounding in a sum of steps such as a tenth. Far less than one sample. */
const SLACK = 1e-3;

/** A stretch of a file, in frames. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place in a file that moves with the game's ticks. */
export class Playhead {
  readonly #file: SoundFile;
  readonly #tickRate: number;
  readonly #whole: Span;
  /** Frames times the tick rate, so that a tick at an ordinary pitch adds a whole number. */
  #position = 0;
  looping = false;
  loop: Span;

  constructor(file: SoundFile, tickRate: number) {
    this.#file = file;
    this.#tickRate = tickRate;
    this.#whole = { start: 0, end: file.frames };
    this.loop = this.#whole;
  }

  get seconds(): number {
    return this.#position / (this.#tickRate * this.#file.sampleRate);
  }

  get isBeyondLoop(): boolean {
    return this.#position > this.loop.end * this.#tickRate;
  }

  /**
   * What it repeats from here. As in SFML, from beyond its loop it plays on to the end of the file,
   * and starts again at the beginning.
   */
  get activeLoop(): Span | undefined {
    if (!this.looping) return undefined;
    return this.isBeyondLoop ? this.#whole : this.loop;
  }

  /** Moves to the nearest frame. */
  seek(seconds: number): void {
    this.#position =
      Math.min(this.#file.frames, Math.round(seconds * this.#file.sampleRate)) * this.#tickRate;
  }

  /** Plays one tick. False once it has run out. */
  advance(rate: number): boolean {
    const scale = this.#tickRate;
    const { frames, sampleRate } = this.#file;
    const wasBeyondLoop = this.isBeyondLoop;
    this.#position += rate * sampleRate;
    if (!this.looping) return this.#position < frames * scale - SLACK;

    if (wasBeyondLoop) {
      if (this.#position < frames * scale - SLACK) return true;
      this.#position = Math.max(0, this.#position - frames * scale);
    }
    const { start, end } = this.loop;
    const excess = this.#position - end * scale;
    if (excess >= -SLACK) this.#position = start * scale + (Math.max(0, excess) % ((end - start) * scale));
    return true;
  }
}
