import type { Line, Origin } from "../../runtime/debug/stepping/held-lines.ts";
import { Observable } from "../document/observable.ts";

export const MAX_LOG_ENTRIES = 1000;

export interface LogEntry {
  readonly id: number;
  readonly level: "print" | "warning" | "info" | "error";
  readonly text: string;
  readonly origin: Origin | undefined;
  /** How many times in a row it came. */
  count: number;
}

/** The latest of what a game printed and what befell it. */
export class ConsoleLog extends Observable {
  entries: LogEntry[] = [];
  /** How many earlier lines are no longer held. */
  dropped = 0;
  #nextId = 0;

  /** Adds lines, after `skipped` others that never arrived. */
  print(lines: readonly Line[], skipped: number): void {
    if (skipped > 0) this.#push("info", `${skipped.toLocaleString("en")} lines came too fast to show.`);
    for (const { text, origin, isWarning } of lines)
      this.#push(isWarning ? "warning" : "print", text, origin);
    if (lines.length > 0) this.#trim();
  }

  tell(level: "info" | "error", text: string, origin?: Origin): void {
    this.#push(level, text, origin);
    this.#trim();
  }

  clear(): void {
    this.entries = [];
    this.dropped = 0;
    this.changed();
  }

  #push(level: LogEntry["level"], text: string, origin?: Origin): void {
    const last = this.entries.at(-1);
    if (last?.level === level && last.text === text && last.origin?.node === origin?.node) last.count++;
    else this.entries.push({ id: this.#nextId++, level, text, origin, count: 1 });
  }

  #trim(): void {
    for (const { count } of this.entries.splice(0, this.entries.length - MAX_LOG_ENTRIES))
      this.dropped += count;
    this.changed();
  }
}
