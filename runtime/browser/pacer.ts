/** A machine that falls further behind than this slows the game down rather than trying to catch up. */
const MAX_CATCH_UP_MS = 100;
/** A longer gap was a hidden tab or a sleeping machine, and is not made up for. */
const PAUSE_MS = 400;
/** Between the points where rounding would be a coin's toss at the display's own rate, and at twice that. */
const FIRST_PHASE = 0.25;

/** Turns the display's refreshes into a steady rate of frames. */
export class Pacer {
  #last: number | undefined;
  /** The frames that time has paid for, less those run. */
  #owed = 0;

  /** Forgets the time that has passed. The next refresh runs one frame. */
  reset(): void {
    this.#last = undefined;
  }

  /** How many frames to run at a refresh. `now` is in milliseconds, and `rate` per second. */
  due(now: number, rate: number): number {
    const elapsed = now - (this.#last ?? -Infinity);
    const isFirst = this.#last === undefined;
    this.#last = now;
    if (isFirst) {
      this.#owed = FIRST_PHASE;
      return 1;
    }
    const frameMs = 1000 / rate;
    const frames =
      Math.min(elapsed, elapsed > PAUSE_MS ? frameMs : Math.max(MAX_CATCH_UP_MS, frameMs)) / frameMs;
    this.#owed += frames;

    // A refresh that lasts about a whole number of frames runs just that many, until nearly a frame
    // has drifted. Plain rounding would turn the jitter of timestamps into frames of 0, 2, 0, 2.
    const whole = Math.round(frames);
    const isInStep = whole > 0 && Math.abs(frames - whole) < 0.25 && Math.abs(this.#owed - whole) < 0.9;
    const count = isInStep ? whole : Math.max(0, Math.round(this.#owed));
    this.#owed -= count;
    return count;
  }
}
