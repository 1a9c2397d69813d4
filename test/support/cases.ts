// The cases in test/cases: graphs with known answers, most of them from real SFML.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { expect } from "vitest";
import { IMAGE_DECODER } from "../../runtime/graphics/codecs/image-decoder.ts";
import { PARTS } from "../../runtime/assets/parts.ts";
import { folderWith } from "./cli.ts";

const ROOT = "test/cases";

/** Each has a `name` such as "rules/loops", and the keys of its NAME.expect.json as `expected`. */
export function listCases() {
  return readdirSync(ROOT, { recursive: true })
    .filter((path) => path.endsWith(".expect.json"))
    .sort()
    .map((path) => ({
      name: path.replace(".expect.json", "").replaceAll("\\", "/"),
      expected: JSON.parse(readFileSync(join(ROOT, path), "utf8")),
    }));
}

/** Copies a case's folder for one test, with the font that comes from npm. */
export function stageCase({ name }) {
  const font = readFileSync(createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));
  const folder = folderWith({ "assets/DejaVuSans.ttf": font });
  cpSync(join(ROOT, dirname(name)), folder, { recursive: true });
  return { folder, file: join(folder, `${basename(name)}.graph.json`) };
}

function numbersIn(line) {
  return /^\[?-?\d[-+\d.,e]*\]?$/.test(line) ? [JSON.parse(line)].flat() : undefined;
}

export function expectPrints(lines, { prints, tolerance = { absolute: 0.01, relative: 0.00001 } }) {
  const isNear = (got, wanted) =>
    Math.abs(got - wanted) <= tolerance.absolute + tolerance.relative * Math.abs(wanted);
  const agrees = (line, wantedLine) => {
    const [got, wanted] = [numbersIn(line), numbersIn(wantedLine)];
    if (!got || got.length !== wanted?.length || line.startsWith("[") !== wantedLine.startsWith("["))
      return false;
    return got.every((number, index) => isNear(number, wanted[index]));
  };
  expect(lines.map((line, index) => (agrees(line, prints[index] ?? "") ? prints[index] : line))).toEqual(
    prints,
  );
}

export function decodePng(bytes) {
  return IMAGE_DECODER.decode(new Uint8Array(bytes), (name) => PARTS[name](), []);
}

/** At most 0.5% of the pixels may be off by more than 12 in any channel. */
export async function expectPicture(png, { name, expected }) {
  const got = await decodePng(png);
  const wanted = await decodePng(readFileSync(join(ROOT, dirname(name), expected.picture)));
  expect([got.width, got.height]).toEqual([wanted.width, wanted.height]);
  let off = 0;
  for (let at = 0; at < wanted.pixels.length; at += 4) {
    if ([0, 1, 2, 3].some((channel) => Math.abs(got.pixels[at + channel] - wanted.pixels[at + channel]) > 12))
      off++;
  }
  expect(off / (wanted.width * wanted.height)).toBeLessThanOrEqual(0.005);
}
