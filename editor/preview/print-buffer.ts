export const MAX_LINES_PER_MESSAGE = 500;
export const MAX_LINE_LENGTH = 2000;

/** Holds the latest printed lines and counts the rest, so that a flood costs neither memory nor messages. */
export class PrintBuffer {
  #lines: string[] = [];
  #count = 0;

  add(line: string): void {
    const extra = line.length - MAX_LINE_LENGTH;
    this.#lines[this.#count++ % MAX_LINES_PER_MESSAGE] =
      extra > 0 ? `${line.slice(0, MAX_LINE_LENGTH)}… and ${extra} more characters` : line;
  }

  take(): { lines: string[]; skipped: number } {
    const skipped = this.#count - this.#lines.length;
    const oldest = skipped % MAX_LINES_PER_MESSAGE;
    const lines = [...this.#lines.slice(oldest), ...this.#lines.slice(0, oldest)];
    this.#lines = [];
    this.#count = 0;
    return { lines, skipped };
  }
}
