import type { Line } from "../../debug/stepping/held-lines.ts";

export const MAX_LINES_PER_MESSAGE = 500;
export const MAX_LINE_LENGTH = 2000;

/** Holds the latest printed lines and counts the rest, so that a flood costs neither memory nor messages. */
export class PrintBuffer {
  #lines: Line[] = [];
  #count = 0;

  add(line: Line): void {
    const extra = line.text.length - MAX_LINE_LENGTH;
    this.#lines[this.#count++ % MAX_LINES_PER_MESSAGE] =
      extra > 0
        ? { ...line, text: `${line.text.slice(0, MAX_LINE_LENGTH)}… and ${extra} more characters` }
        : line;
  }

  take(): { lines: Line[]; skipped: number } {
    const skipped = this.#count - this.#lines.length;
    const oldest = skipped % MAX_LINES_PER_MESSAGE;
    const lines = [...this.#lines.slice(oldest), ...this.#lines.slice(0, oldest)];
    this.#lines = [];
    this.#count = 0;
    return { lines, skipped };
  }
}
