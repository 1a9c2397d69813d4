import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { Fault } from "../../../../runtime/core/fault.ts";
import { openBuiltInFont } from "../../../../runtime/graphics/text/built-in-font.ts";
import { FONT_DECODER } from "../../../../runtime/graphics/text/font-decoder.ts";
import { Random } from "../../../../runtime/math/random.ts";
import { damaged, decodeWith } from "../../../support/decode.ts";

const fromPackage = (path) => readFileSync(createRequire(import.meta.url).resolve(path));
const decode = (bytes) => decodeWith(FONT_DECODER, bytes);
const code = (character) => character.codePointAt(0);

const FILES = {
  TTF: fromPackage("dejavu-fonts-ttf/ttf/DejaVuSans-ExtraLight.ttf"),
  OTF: fromPackage("source-code-pro/OTF/SourceCodePro-Regular.otf"),
  WOFF: fromPackage("@fontsource/inter/files/inter-latin-400-normal.woff"),
  WOFF2: fromPackage("@fontsource/inter/files/inter-latin-400-normal.woff2"),
};
const STYLE = { size: 40, hinting: "full", weight: 0, stroke: 0 };

test.each([
  ["TTF", "DejaVu Sans"],
  ["OTF", "Source Code Pro"],
  ["WOFF", "Inter"],
  ["WOFF2", "Inter"],
])("%s has a name, and an o with a hole in it", async (format, family) => {
  const typeface = await decode(FILES[format]);
  expect(typeface.family).toContain(family);
  expect([typeface.has(code("é")), typeface.has(code("日"))]).toEqual([true, false]);
  const { alpha, width, height } = typeface.render(code("o"), STYLE);
  const middleRow = [...alpha.subarray((height >> 1) * width, ((height >> 1) + 1) * width)];
  expect(middleRow.map((value) => (value > 127 ? "#" : " ")).join("")).toMatch(/^ ?#+ {8,}#+ ?$/);
});

test.each(["WOFF/TTF/SourceCodePro-Regular.ttf.woff", "WOFF2/TTF/SourceCodePro-Regular.ttf.woff2"])(
  "%s looks the same as the TTF that it packs",
  async (path) => {
    const plain = await decode(fromPackage("source-code-pro/TTF/SourceCodePro-Regular.ttf"));
    const packed = await decode(fromPackage(`source-code-pro/${path}`));
    for (const letter of Array.from("Ag&é", code))
      expect(packed.render(letter, STYLE)).toEqual(plain.render(letter, STYLE));
  },
);

test("PostScript outlines grow when made bold, although they wind the other way", async () => {
  const typeface = await decode(fromPackage("source-code-pro/WOFF2/OTF/SourceCodePro-Regular.otf.woff2"));
  const plain = typeface.metrics(code("H"), 40, false);
  expect(typeface.metrics(code("H"), 40, true)).toMatchObject({
    width: plain.width + 1,
    height: plain.height + 1,
  });
});

test("a variable font is read at its default weight", async () => {
  const typeface = await decode(
    fromPackage("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2"),
  );
  expect(typeface.metrics(code("H"), 40, false)).toEqual(
    (await decode(FILES.WOFF)).metrics(code("H"), 40, false),
  );
});

test("a font with no kern table is kerned from its GPOS table", async () => {
  const typeface = await decode(FILES.WOFF);
  expect(typeface.kerning(code("A"), code("V"), 100)).toBeLessThan(-4);
  expect(typeface.kerning(code("H"), code("H"), 100)).toBe(0);
});

test("the built-in font has Latin, Greek and Cyrillic letters", () => {
  const typeface = openBuiltInFont();
  expect(Array.from("Aßłőğλж€…").filter((letter) => !typeface.has(code(letter)))).toEqual([]);
});

test("of a collection, the first font is read", async () => {
  const font = readFileSync("graphs/text/assets/blocks.ttf");
  for (let table = 0; table < font.readUInt16BE(4); table++) {
    font.writeUInt32BE(font.readUInt32BE(20 + table * 16) + 16, 20 + table * 16);
  }
  const header = Buffer.from("ttcf\0\x01\0\0\0\0\0\x01\0\0\0\x10");
  expect((await decode(Buffer.concat([header, font]))).family).toBe("Blocks");
});

test("what is no font is named", async () => {
  await expect(decode([])).rejects.toThrow("it is an empty file. A font must be TTF, OTF, WOFF or WOFF2");
  await expect(decode(Buffer.from("GIF89a"))).rejects.toThrow("it is a GIF image");
  await expect(decode(Buffer.from("%!PS-AdobeFont-1.0"))).rejects.toThrow("it is a Type 1 font");
});

test.each(Object.keys(FILES))("%s that is cut short is refused at once", async (format) => {
  await expect(decode(FILES[format].subarray(0, -500))).rejects.toThrow(
    `the ${format} font is damaged (it ends too soon)`,
  );
});

test("a font that would unpack to too much is refused", async () => {
  const bytes = Buffer.from(FILES.WOFF2);
  bytes.writeUInt32BE(4e9, 16);
  await expect(decode(bytes)).rejects.toThrow("would unpack to 4000000000 bytes, and the limit is 128000000");
});

test.each(Object.keys(FILES))("damaged %s gives glyphs or a message", async (format) => {
  const random = new Random(1);
  const outcomes = new Set();
  for (let round = 0; round < Number(process.env.FUZZ_ROUNDS ?? 25); round++) {
    try {
      const typeface = await decode(damaged(FILES[format], () => random.fraction()));
      for (const character of Array.from("AVgé&@8日", code)) {
        const { alpha, width, height } = typeface.render(character, {
          ...STYLE,
          weight: round % 2,
          stroke: round % 3,
        });
        expect(alpha.length).toBe(width * height);
        expect(typeface.kerning(code("A"), character, 20) + typeface.lineSpacing(20)).not.toBeNaN();
      }
      outcomes.add("glyphs");
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      outcomes.add("message");
    }
  }
  expect(outcomes).toContain("message");
});
