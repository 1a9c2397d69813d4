import { expect, test } from "vitest";
import { ConsoleLog, MAX_LOG_ENTRIES } from "../../../editor/preview/console-log.ts";
import {
  MAX_LINE_LENGTH,
  MAX_LINES_PER_MESSAGE,
  PrintBuffer,
} from "../../../runtime/browser/debug/print-buffer.ts";

const line = (text) => ({ text });
const numbers = (from, to) => Array.from({ length: to - from }, (_, at) => line(`${from + at}`));

test.each([0, 3, MAX_LINES_PER_MESSAGE, MAX_LINES_PER_MESSAGE + 1, 12_345])(
  "of %i lines the latest are sent, in order, and the rest counted",
  (count) => {
    const buffer = new PrintBuffer();
    for (const each of numbers(0, count)) buffer.add(each);
    const skipped = Math.max(0, count - MAX_LINES_PER_MESSAGE);
    expect(buffer.take()).toEqual({ lines: numbers(skipped, count), skipped });
    expect(buffer.take()).toEqual({ lines: [], skipped: 0 });
  },
);

test("a very long line is cut, and says by how much", () => {
  const buffer = new PrintBuffer();
  buffer.add(line("x".repeat(MAX_LINE_LENGTH + 7)));
  expect(buffer.take().lines).toEqual([line(`${"x".repeat(MAX_LINE_LENGTH)}… and 7 more characters`)]);
});

test("the log folds repeats and holds only its latest entries", () => {
  const log = new ConsoleLog();
  log.print(["a", "a", "b"].map(line), 0);
  expect(log.entries).toMatchObject([
    { text: "a", count: 2 },
    { text: "b", count: 1 },
  ]);
  log.print(numbers(0, MAX_LOG_ENTRIES), 0);
  expect([log.entries.length, log.entries[0].text, log.dropped]).toEqual([MAX_LOG_ENTRIES, "0", 3]);
});
