import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as api from "../../../runtime/api/values.ts";
import { toText } from "../../../runtime/core/value.ts";
import { Vector2 } from "../../../runtime/math/vector2.ts";
import { MAX_LIST_LENGTH, MAX_MAP_SIZE, MAX_TEXT_LENGTH } from "../../../runtime/values/limits.ts";
import { parseStyle } from "../../../runtime/values/number-format.ts";

describe("styles", () => {
  test.each([
    [".2", 3.14159, "3.14"],
    [".0", 2.5, "3"],
    [".2", -0.001, "0.00"],
    ["+.1", 2, "+2.0"],
    ["05", -42, "-0042"],
    ["02", 7, "07"],
    ["5", 42, "   42"],
    ["5", "ab", "ab   "],
    ["*^6", "ab", "**ab**"],
    ["😀>3", 1, "😀😀1"],
    [",", -1234567.125, "-1,234,567.125"],
    [",.2", 999.999, "1,000.00"],
    [",d", 1e21, "1,000,000,000,000,000,000,000"],
    [".1", 1e22, "10000000000000000000000.0"],
    ["f", 1, "1.000000"],
    [".2e", 12345, "1.23e+4"],
    ["04X", 255, "00FF"],
    ["x", -10, "-a"],
    ["08b", 5, "00000101"],
    ["%", 0.57, "57%"],
    [".1%", 0.0005, "0.1%"],
    ["%", 12, "1200%"],
    ["t", 65.9, "1:05"],
    ["t", 59.9999999999, "1:00"],
    [".2t", 3725.129, "1:02:05.12"],
    ["05t", 5, "00:05"],
    ["t", -61, "-1:01"],
    [".2", NaN, "NaN"],
    ["x", -Infinity, "-Infinity"],
    [".1", new Vector2(1, 2.26), "[1.0,2.3]"],
  ])("{:%s} writes %s as %s", (style, value, text) => expect(api.formatter(style)(value)).toBe(text));

  test.each(["q", ".", ".2d", "1000", ".100", "<<<", " "])("%j is none", (style) =>
    expect(parseStyle(style)).toBeUndefined(),
  );

  test("one for numbers refuses text", () => {
    expect(() => api.formatter(".2")("a")).toThrow('the style ".2" needs a number or a vector, but got "a"');
    expect(() => api.formatNumber(1, 101, false)).toThrow("decimals is 101, and the limit is 100");
  });
});

test("numbers are read strictly", () => {
  expect([" -1.5 ", "+2e3", ".5", "5.", "0xFF"].map((text) => api.parseNumber(text, -1).value)).toEqual([
    -1.5, 2000, 0.5, 5, 255,
  ]);
  for (const text of [
    "",
    " ",
    "1,5",
    "12px",
    "Infinity",
    "NaN",
    "1e999",
    "0b1",
    "--1",
    `${"1".repeat(1e6)}x`,
  ]) {
    expect(api.parseNumber(text, -1)).toEqual({ value: -1, valid: false });
  }
});

test("text is counted, cut and searched by whole characters", () => {
  const characters = fc.array(fc.constantFrom("a", "é", "😀", "𝄞"), { maxLength: 8 });
  fc.assert(
    fc.property(
      characters,
      fc.integer({ min: -10, max: 10 }),
      fc.integer({ min: -1, max: 10 }),
      (model, start, count) => {
        const text = model.join("");
        expect(api.textLength(text)).toBe(model.length);
        expect(api.sliceText(text, start, count)).toBe(
          model
            .slice(start)
            .slice(0, count < 0 ? undefined : count)
            .join(""),
        );
        expect(api.findText(text, "😀", start)).toBe(model.indexOf("😀", start));
        expect(api.splitText(text, "")).toEqual(model);
        expect(model.map((_, index) => api.characterAt(text, index))).toEqual(model);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
  expect(() => api.characterAt("😀", 1)).toThrow(
    "index 1 is out of range for the text, which has 1 character",
  );
  expect(() => api.fromCharacterCode(0xd800)).toThrow("55296 is not the code of a Unicode character");
});

test("replacing, splitting and changing case", () => {
  expect([
    api.replaceText("a.b.c", ".", "$&"),
    api.replaceText("ab", "", "-"),
    api.replaceText("", "a", "b"),
  ]).toEqual(["a$&b$&c", "ab", ""]);
  expect([api.splitLines("a\r\n\r\nb\rc\n"), api.splitLines(""), api.splitText(",a,", ",")]).toEqual([
    ["a", "", "b", "c"],
    [],
    ["", "a", ""],
  ]);
  expect([api.upperCase("straße, i, щука, việt"), api.lowerCase("ΟΔΟΣ I")]).toEqual([
    "STRASSE, I, ЩУКА, VIỆT",
    "οδος i",
  ]);
  // This letter has had a capital only since Unicode 16.
  expect(api.upperCase("ƛ")).toBe("ƛ");
});

describe("limits refuse before anything vast is made", () => {
  const longest = "x".repeat(MAX_TEXT_LENGTH);
  const doubled = Array.from({ length: 60 }).reduce((list) => [list, list], ["x".repeat(1000)]);
  test.each([
    ["concat", () => api.concat(longest, "x")],
    ["repeat", () => api.repeatText("ab", 1e15)],
    ["pad", () => api.padText("", 1e12, "left", " ")],
    ["join", () => api.joinText(Array(100_000).fill(longest), "")],
    ["replace", () => api.replaceText("x".repeat(100_000), "x", longest)],
    ["writing a list that holds another many times", () => toText(doubled)],
    ["JSON of it", () => api.toJson(doubled)],
  ])("%s", (_, work) => expect(work).toThrow(`characters, and the limit is ${MAX_TEXT_LENGTH}`));

  test("lists and maps", () => {
    const full = { length: MAX_LIST_LENGTH };
    const works = [
      () => api.repeatItem(0, 1e12),
      () => api.numberRange(0, 1e12, 1),
      () => api.appendItem(full, 0),
      () => api.insertItem(full, 0, 0),
      () => api.concatLists(full, [0]),
    ];
    for (const work of works) expect(work).toThrow(`items, and the limit is ${MAX_LIST_LENGTH}`);
    const fullMap = Object.defineProperty(new Map([["old", 1]]), "size", { value: MAX_MAP_SIZE });
    expect(() => api.setValue(fullMap, "new", 1)).toThrow(`keys, and the limit is ${MAX_MAP_SIZE}`);
    api.setValue(fullMap, "old", 2);
    expect(fullMap.get("old")).toBe(2);
  });

  test("what is just at the limit is made", () => {
    expect(api.concat(longest.slice(1), "x")).toHaveLength(MAX_TEXT_LENGTH);
    expect(toText([new Map([["k", longest.slice(12)]]), 1])).toHaveLength(MAX_TEXT_LENGTH);
    expect(() => toText([new Map([["k", longest.slice(11)]]), 1])).toThrow("the limit");
  });
});
