import { expect, test } from "vitest";
import { folderWith, tickwire } from "../support/cli.ts";
import { GraphBuilder } from "../support/graph-builder.ts";

const ERASE = "\r\x1b[K";
/** Makes standard error pass for a terminal, and each look at the clock take a tenth of a second. */
const PRETEND = `const fs = require("node:fs");
  const { fstatSync } = fs;
  fs.fstatSync = (descriptor) => (descriptor === 2 ? { isCharacterDevice: () => true } : fstatSync(descriptor));
  process.stderr.isTTY = true;
  require("node:module").syncBuiltinESMExports();
  let now = 0;
  performance.now = () => (now += 100);`;

test.for([
  ["run a.test.graph.json --frames 30", /a\.test\.graph\.json: frame \d+ of 30/],
  ["test --frames 1", /Test 1 of 1: a\.test\.graph\.json/],
  ["export a.test.graph.json -o a.html", /Packing the player/],
])("%s shows progress to a terminal only, and takes it away", async ([words, progress]) => {
  const graph = new GraphBuilder();
  graph.on("OnTick", graph.add("RandomNumber"));
  const cwd = folderWith({ "a.test.graph.json": graph, "pretend.cjs": PRETEND });
  const env = { ...process.env, TERM: "xterm", NODE_OPTIONS: "--require ./pretend.cjs" };
  const [piped, watched] = await Promise.all(
    [{ cwd }, { cwd, env }].map((options) => tickwire(words.split(" "), options)),
  );
  expect(watched.stderr).toMatch(progress);
  expect([watched.stdout, watched.stderr.split(ERASE).at(-1)]).toEqual([piped.stdout, piped.stderr]);
});
