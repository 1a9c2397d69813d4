import { fstatSync, writeSync } from "node:fs";

/** Text with the characters that would drive a terminal, or reorder a line, made visible. */
export function harmless(text: string): string {
  return text.replace(
    // oxlint-disable-next-line no-control-regex -- they are what it looks for
    /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Touches a stream only if it may be a terminal, since loading Node's streams slows every start. */
function isTerminalAt(descriptor: 1 | 2): boolean {
  const mayBe = process.platform === "win32" || fstatSync(descriptor).isCharacterDevice();
  return mayBe && (descriptor === 1 ? process.stdout : process.stderr).isTTY === true;
}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Blocks rather than queues, so that a game which prints for ever into a slow pipe needs no more memory. */
function writeAll(descriptor: number, text: string): void {
  let bytes = Buffer.from(text);
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(writeSync(descriptor, bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has had enough, as `head` does.
      if (code === "EPIPE") process.exit(0);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

const BUFFER_LENGTH = 1 << 16;
const isTerminal = isTerminalAt(1);
let pending = "";

const PROGRESS_MS = 200;
const showsProgress = isTerminalAt(2) && process.env["TERM"] !== "dumb";
let isProgressShown = false;
let progressDue = 5 * PROGRESS_MS;

/** Whether work has gone on long enough, in front of a person, to say how far it is. */
export function isProgressDue(): boolean {
  return showsProgress && performance.now() >= progressDue;
}

/** Shows one line that the next output replaces. Only a terminal gets it. */
export function showProgress(line: string): void {
  if (!showsProgress) return;
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.write(`\r\x1b[K${harmless(line).replaceAll("\n", " ").slice(0, width)}`);
  isProgressShown = true;
  progressDue = performance.now() + PROGRESS_MS;
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write("\r\x1b[K");
  isProgressShown = false;
}

export function flush(): void {
  if (pending !== "") clearProgress();
  const text = pending;
  pending = "";
  // The stream knows the console's encoding on Windows.
  if (isTerminal && text !== "") process.stdout.write(harmless(text));
  else writeAll(1, text);
}

/** A line of a command's result. A pipe or a file gets it exactly. */
export function print(line: string): void {
  pending += `${line}\n`;
  if (isTerminal || pending.length >= BUFFER_LENGTH) flush();
}

/** A line for the person, on standard error. */
export function tell(line: string): void {
  flush();
  clearProgress();
  process.stderr.write(`${harmless(line)}\n`);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
