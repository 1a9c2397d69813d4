import { build } from "esbuild";
import { expect, test } from "vitest";
import * as api from "../../../runtime/api/values.ts";
import { EASINGS } from "../../../runtime/math/easing.ts";
import { Random } from "../../../runtime/math/random.ts";
import { samples, SPECIALS } from "../../runtime/math/samples.ts";
import { openBrowser } from "../../support/browser.ts";

/** Every result as text that tells all numbers apart. It runs in both engines, so it uses only its arguments. */
function results({ api: runtime, Random: Generator }, calls) {
  const exactly = (value) => (Object.is(value, -0) ? "-0" : String(value));
  const byName = Object.entries(JSON.parse(calls)).map(([name, inputs]) => [
    name,
    inputs.map((args) =>
      exactly(runtime[name](...args.map((arg) => (Array.isArray(arg) ? Number(arg[0]) : arg)))),
    ),
  ]);

  const random = new Generator(7);
  const draws = Array.from({ length: 3000 }, () => runtime.randomNormal(random, 0, 1e4));
  const styles = [",.3", ".20e", ".1%", ".2t", "x"].map(runtime.formatter);
  const characters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((each) =>
    each.isWellFormed(),
  );
  const sorted = characters.slice(0, 2000);
  runtime.shuffleList(random, sorted);
  runtime.sortList(sorted, true);
  return JSON.stringify({
    ...Object.fromEntries(byName),
    random: draws.map(exactly),
    styles: draws.map((draw) => styles.map((style) => style(draw)).join(" ")),
    letterCase: characters.map((each) => runtime.upperCase(each) + runtime.lowerCase(each)),
    sorted,
  });
}

test("maths, chance, number styles, letter case and sorting are the same to the bit in Node and in a Turkish Chromium", async () => {
  const pairs = SPECIALS.flatMap((a) => SPECIALS.map((b) => [a, b]));
  const numeric = samples(2500);
  const inputs = {
    ...numeric,
    ...Object.fromEntries(
      ["modulo", "logBase", "lengthOf", "angleOf", "snap"].map((name) => [name, numeric.atan2]),
    ),
  };
  for (const name of Object.keys(inputs)) inputs[name] = [...inputs[name], ...pairs];
  inputs.ease = [...EASINGS.keys()].flatMap((name) =>
    Array.from({ length: 100 }, (_, index) => [index / 99, name]),
  );
  // JSON cannot carry -0, NaN or Infinity, so each number travels as its text in an array.
  const calls = JSON.stringify(inputs, (_, value) =>
    typeof value === "number" ? [Object.is(value, -0) ? "-0" : String(value)] : value,
  );

  const { outputFiles } = await build({
    stdin: {
      contents: 'export * as api from "./runtime/api/values.ts"; export * from "./runtime/math/random.ts";',
      resolveDir: process.cwd(),
    },
    bundle: true,
    minify: true,
    globalName: "tickwire",
    write: false,
  });
  const browser = await openBrowser();
  try {
    const page = await browser.newPage({ locale: "tr-TR" });
    await page.addScriptTag({ content: `${outputFiles[0].text}; var results = ${results.toString()}` });
    const theirs = JSON.parse(
      await page.evaluate((text) => globalThis.results(globalThis.tickwire, text), calls),
    );
    const ours = JSON.parse(results({ api, Random }, calls));
    expect(Object.keys(theirs)).toHaveLength(22);
    for (const [name, values] of Object.entries(ours)) {
      const differing = values.flatMap((value, index) =>
        value === theirs[name][index] ? [] : [[inputs[name]?.[index], value, theirs[name][index]]],
      );
      expect(differing.slice(0, 5), name).toEqual([]);
    }
    expect(ours.sin[0]).toBe(String(api.sin(...inputs.sin[0])));
  } finally {
    await browser.close();
  }
});
