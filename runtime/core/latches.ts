// The memory of the flow nodes that have one.

export class Once {
  #isSpent = false;

  /** True the first time, and the first time after each reset. */
  pass(reset: boolean): boolean {
    const passes = !reset && !this.#isSpent;
    this.#isSpent = !reset;
    return passes;
  }
}

export class Gate {
  #isOpen: boolean | undefined;

  /** Closing wins over opening. */
  pass(open: boolean, close: boolean, startOpen: boolean): boolean {
    return (this.#isOpen = !close && (open || (this.#isOpen ?? startOpen)));
  }
}

export class Cooldown {
  #readyAt = 0;

  pass(frame: number, frames: number): boolean {
    if (frame < this.#readyAt) return false;
    this.#readyAt = frame + frames;
    return true;
  }
}
