import { describe, expect, test } from "vitest";
import { Pacer } from "../../../runtime/browser/pacer.ts";
import { Random } from "../../../runtime/math/random.ts";

/** The frames run at each refresh of a display whose timestamps are off by up to `jitter` ms either way. */
function counts(hertz, seconds, { jitter = 0, rate = 60 } = {}) {
  const pacer = new Pacer();
  const random = new Random(1);
  return Array.from({ length: Math.round(hertz * seconds) }, (_, refresh) =>
    pacer.due((refresh * 1000) / hertz + (random.fraction() * 2 - 1) * jitter, rate),
  );
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

describe("the pacer", () => {
  test.each([24, 30, 50, 59.94, 60, 60.05, 75, 90, 120, 144, 165, 240])(
    "keeps time for a minute at %d Hz",
    (hertz) => {
      expect(Math.abs(sum(counts(hertz, 60, { jitter: 1 })) - 3600)).toBeLessThanOrEqual(3);
    },
  );

  test.each([0.5, 1, 10, 30, 120, 1000])("keeps a tick rate of %d", (rate) => {
    expect(Math.abs(sum(counts(60, 60, { rate })) - rate * 60)).toBeLessThanOrEqual(Math.max(1, rate / 60));
  });

  test("runs one frame at every refresh at 60 Hz and two at 30, however the timestamps jitter", () => {
    expect(new Set(counts(60, 600, { jitter: 2 }))).toEqual(new Set([1]));
    expect(new Set(counts(30, 600, { jitter: 2 }).slice(1))).toEqual(new Set([2]));
  });

  test("makes up for a display that is slightly slow with single extra frames, and never takes one back", () => {
    const uneven = counts(59.94, 100, { jitter: 1 }).filter((count) => count !== 1);
    expect(uneven).toEqual([2, 2, 2, 2, 2, 2]);
  });

  test("runs every other refresh at 120 Hz", () => {
    expect(counts(120, 10, { jitter: 1 }).join("")).toMatch(/^1(10)+1?$|^(10)+$/);
  });

  test("never runs two frames at once at 144 Hz", () => {
    expect(Math.max(...counts(144, 60, { jitter: 1 }))).toBe(1);
  });

  test("catches up on a hiccup, but not on a long gap", () => {
    const pacer = new Pacer();
    expect([0, 50, 350, 60_350, 60_367].map((now) => pacer.due(now, 60))).toEqual([1, 3, 6, 1, 1]);
  });
});
