/** A game further behind than this, as after the machine slept, lets the time go instead of rushing through it. */
export const MAX_LAG_MS = 1000;

/** Says when each frame is due. It counts from one origin, so that a late timer never adds up to drift. */
export class Metronome {
  readonly #frameMs: number;
  /** When frame 0 was due. */
  #origin: number | undefined;

  constructor(tickRate: number) {
    this.#frameMs = 1000 / tickRate;
  }

  /** The milliseconds from `now` until a frame is due. Not above 0 if it is already. */
  until(frame: number, now: number): number {
    const offset = frame * this.#frameMs;
    if (this.#origin === undefined || now - (this.#origin + offset) > MAX_LAG_MS) this.#origin = now - offset;
    return this.#origin + offset - now;
  }
}
