const SLICE_MS = 25;

/** Runs long work a slice at a time, so that the page stays alive. It holds one piece of work at most. */
export class Slices {
  /** Unlike a timer, a message has no least delay. */
  readonly #channel = new MessageChannel();
  #next: (() => void) | undefined;

  constructor(signal: AbortSignal) {
    this.#channel.port1.onmessage = () => this.#next?.();
    signal.addEventListener("abort", () => this.#channel.port1.close());
  }

  get isBusy(): boolean {
    return this.#next !== undefined;
  }

  /** Gives up what it was doing. Work that is short is done before this returns. */
  run<Result>(work: Generator<unknown, Result, void>, onDone: (result: Result) => void): void {
    const isScheduled = this.isBusy;
    const slice = (): void => {
      for (const deadline = performance.now() + SLICE_MS; performance.now() < deadline;) {
        const step = work.next();
        if (!step.done) continue;
        this.#next = undefined;
        return onDone(step.value);
      }
      this.#channel.port2.postMessage(null);
    };
    this.#next = slice;
    // Orders can come faster than slices end, and must not each take one.
    if (!isScheduled) slice();
  }
}
