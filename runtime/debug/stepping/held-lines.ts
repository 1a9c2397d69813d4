/** Where a line came from: the `graphKey` of a graph, and a node of it. */
export interface Origin {
  readonly graph: string;
  readonly node: string;
}

export interface Line {
  readonly text: string;
  readonly origin: Origin | undefined;
  readonly isWarning: boolean;
}

const MAX_HELD = 100_000;

/** What a frame printed beyond the point that the user has stepped to. */
export class HeldLines {
  readonly #say: (line: Line) => void;
  #held: { index: number; line: Line }[] = [];

  constructor(say: (line: Line) => void) {
    this.#say = say;
  }

  /** @param index That of the action that printed it. */
  hold(index: number, line: Line): void {
    if (this.#held.push({ index, line }) > MAX_HELD) this.releaseBefore(Infinity);
  }

  releaseBefore(index: number): void {
    const count = this.#held.findIndex((each) => each.index >= index);
    for (const { line } of this.#held.splice(0, count < 0 ? this.#held.length : count)) this.#say(line);
  }
}
