import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Text } from "../../../../runtime/graphics/text/text.ts";
import { Color } from "../../../../runtime/math/color.ts";
import { gameWithFont } from "../../../support/dejavu.ts";

const { font } = await gameWithFont();
const caret = (text, index) => text.findCharacterPosition(index).toJSON();

function linesOf(string, width) {
  const text = new Text(string, font, 20);
  text.setWrapWidth(width);
  const lines = Array(text.getLineCount()).fill("");
  Array.from(string).forEach(
    (character, index) => (lines[caret(text, index)[1] / font.getLineSpacing(20)] += character),
  );
  return lines;
}

describe("against what SFML 2.5.1 measured in DejaVu Sans", () => {
  const rows = readFileSync(new URL("sfml-measures.tsv", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .slice(1);
  const results = rows.map((row) => {
    const [string, size, style, outline, letterSpacing, lineSpacing, ...wanted] = row
      .split("\t")
      .map((cell) => JSON.parse(cell));
    const text = new Text(string, font, size);
    text.setStyle(...[1, 2, 4, 8].map((bit) => (style & bit) !== 0));
    text.setOutline(outline, new Color(0, 0, 0));
    text.setLetterSpacing(letterSpacing);
    text.setLineSpacing(lineSpacing);
    const ofFont = [
      font.getLineSpacing(size),
      font.getUnderlinePosition(size),
      font.getUnderlineThickness(size),
    ];
    const got = [...text.getLocalBounds().toJSON(), ...caret(text, Infinity), ...ofFont];
    const errors = got.map((value, index) => Math.abs(value - wanted[index]));
    return { row, errors, wanted, isPlain: style === 0 && outline === 0 };
  });

  test("every text is within 2 pixels and 3%", () => {
    expect(results).toHaveLength(150);
    const far = results.filter(({ errors, wanted }) =>
      errors.some((error, at) => error > 2 + 0.03 * Math.abs(wanted[at])),
    );
    expect(far.map(({ row }) => row)).toEqual([]);
  });

  test("most plain texts are exact", () => {
    const plain = results.filter(({ isPlain }) => isPlain);
    expect(plain.filter(({ errors }) => Math.max(...errors) < 0.001).length / plain.length).toBeGreaterThan(
      0.85,
    );
  });

  test("the font's own measures are exact", () => {
    expect(Math.max(...results.flatMap(({ errors }) => errors.slice(6)))).toBeLessThan(0.001);
  });
});

describe("wrapping", () => {
  test.each([
    ["one two three four", 110, ["one two ", "three four"]],
    ["one   two", 45, ["one   ", "two"]],
    ["well-known", 70, ["well-", "known"]],
    ["abcdefgh", 50, ["abcd", "efgh"]],
    ["a\n\nb c", 500, ["a\n", "\n", "b c"]],
    ["日本語です", 30, ["日本", "語で", "す"]],
    ["WW", 1, ["W", "W"]],
  ])("%j at %d", (string, width, lines) => expect(linesOf(string, width)).toEqual(lines));

  test("keeps every character, and every line within the width", () => {
    const string = fc.string({ unit: fc.constantFrom(...Array.from("AVim.-  \n😀")), maxLength: 60 });
    const property = fc.property(string, fc.integer({ min: 25, max: 200 }), (string, width) => {
      const lines = linesOf(string, width);
      expect(lines.join("")).toBe(string);
      for (const line of lines)
        expect(caret(new Text(line.trimEnd(), font, 20), Infinity)[0]).toBeLessThanOrEqual(width);
    });
    fc.assert(property, { seed: 1 });
  });
});

test("lines align around the origin, or within the wrap width", () => {
  const text = new Text("HHHH\nHH", font, 20);
  const width = caret(text, 4)[0];
  text.setAlignment("center");
  expect([caret(text, 0)[0], caret(text, 5)[0]]).toEqual([-width / 2, -width / 4]);
  text.setAlignment("right");
  expect([caret(text, 4)[0], caret(text, 7)[0]]).toEqual([0, 0]);
  text.setWrapWidth(300);
  expect([caret(text, 4)[0], caret(text, 7)[0]]).toEqual([300, 300]);
  expect(text.getLocalBounds().left).toBeGreaterThanOrEqual(300 - width);
});

test("a character's position is in the world", () => {
  const text = new Text("a\nb", font, 20);
  text.setPosition(100, 50);
  text.setScale(2, 2);
  expect([caret(text, -3), caret(text, 2)]).toEqual([
    [100, 50],
    [100, 50 + 2 * font.getLineSpacing(20)],
  ]);
});

test("bounds follow a change at once, and are empty for an empty string", () => {
  const text = new Text("H", font, 20);
  const { width } = text.getLocalBounds();
  text.setCharacterSize(40.9);
  expect(text.settings.size).toBe(40);
  expect(text.getLocalBounds().width).toBeGreaterThan(width * 1.8);
  text.setString("");
  expect(text.getLocalBounds().toJSON()).toEqual([0, 0, 0, 0]);
});

test("values past a limit are named", () => {
  const text = new Text("", font);
  expect(() => text.setCharacterSize(1e6)).toThrow(
    "the character size is 1000000, and must be from 0 to 2048",
  );
  expect(() => text.setString("a".repeat(100_001))).toThrow("100001 characters, and a text can show 100000");
  expect(() => text.setAlignment("middle")).toThrow('"middle", and must be left, center or right');
  expect(() => text.setLetterSpacing(NaN)).toThrow("the letter spacing is NaN");
  expect(() => text.setOutline(1e9, new Color(0, 0, 0))).toThrow("2048 at most");
});
