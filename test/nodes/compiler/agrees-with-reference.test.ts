import fc from "fast-check";
import { expect, test } from "vitest";
import * as api from "../../../runtime/api.ts";
import { link } from "../../../runtime/core/link.ts";
import { Debug } from "../../../runtime/debug/debug.ts";
import { start } from "../../support/play.ts";
import { randomGraph } from "../../support/random-graphs.ts";
import { ReferenceGame } from "../../support/reference-evaluator.ts";

const FRAMES = 8;

async function compare(seed, size, { debug = false } = {}) {
  const file = randomGraph(seed, size);
  const reference = new ReferenceGame(file);
  const { game, prints } = await start(file, { compile: { debug } });
  if (debug && seed % 2 === 0) game.use(Debug).observer = { wire() {}, action() {} };
  while (reference.frame < FRAMES && !reference.ending) {
    const keys = reference.frame % 3 === 1 ? ["A", "B"] : [];
    for (const key of keys) game.post({ type: "KeyPressed", key });
    reference.step(keys);
    game.step();
    // Swapping in the same graph must change nothing, whatever its runs are waiting in.
    if (debug && reference.frame % 3 === 0) game.install(link(game.program, api));
  }
  expect(game.find(Debug)?.current ?? null).toBeNull();
  const { failure } = game.ending ?? {};
  expect(failure?.message ?? "").not.toMatch(/Error:/);
  expect({
    prints,
    ending: game.ending && (failure ? "failed" : "quit"),
    variables: JSON.stringify({ ...game.variables }, ["x", "y", "items"]),
  }).toEqual({
    prints: reference.prints,
    ending: reference.ending,
    variables: JSON.stringify(Object.fromEntries(reference.variables), ["x", "y", "items"]),
  });
  return { prints: prints.length, source: game.program.source };
}

test("compiled random graphs do what the reference evaluator does", async () => {
  const runs = [];
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.nat()),
      fc.integer({ min: 1, max: 40 }),
      async (seed, size) => void runs.push(await compare(seed, size)),
    ),
    { seed: 1, numRuns: 400 },
  );

  // The graphs must get somewhere, and must reach each of the compiler's rarer forms.
  expect(runs.filter(({ prints }) => prints > 5).length).toBeGreaterThan(runs.length / 4);
  for (const form of [
    /break to\w+;/,
    /yield\* from/,
    /=== "break"/,
    /=== "return"/,
    /run\.\w+ \?\? latest/,
    /return memo\./,
    /let fuel/,
    /continue;/,
  ]) {
    expect(
      runs.some(({ source }) => form.test(source)),
      String(form),
    ).toBe(true);
  }
});

test("so do graphs that are too large for one function", async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      await compare(seed, 900);
    }),
    { seed: 2, numRuns: 8 },
  );
});

test("so do debug builds, watched or not, and reloaded as they run", async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), fc.integer({ min: 1, max: 40 }), async (seed, size) => {
      await compare(seed, size, { debug: true });
    }),
    { seed: 3, numRuns: 300 },
  );
});
