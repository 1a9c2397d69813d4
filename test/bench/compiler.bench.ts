// `tickwire run` from start to end, each in a process of its own: on chains of 10,000 and 100,000 nodes,
// less what it takes on an empty graph, and on a one-sprite game against starting Node at all.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LARGE_GRAPHS } from "../support/large-graphs.ts";
import { race, report } from "./measure.ts";

const folder = mkdtempSync(join(tmpdir(), "tickwire-"));
const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args, { stdio: "pipe" });

for (const [shape, nodesPerStep] of [
  ["a chain of pure nodes", 1],
  ["a chain of actions", 3],
]) {
  const runOf = (nodes) => {
    const file = join(folder, `${nodes}.graph.json`);
    writeFileSync(file, JSON.stringify(LARGE_GRAPHS[shape](Math.ceil(nodes / nodesPerStep)).json));
    return node("cli/tickwire.cjs", "run", file, "--frames", "1");
  };
  const times = race(
    { empty: runOf(1), small: runOf(10_000), large: runOf(100_000) },
    { rounds: 3, warmUps: 0 },
  );
  report(`${shape}: 10,000 read, compiled and run`, times.small - times.empty, "ms");
  report(
    `${shape}: 100,000 against 10,000`,
    (times.large - times.empty) / (times.small - times.empty),
    "times",
    { atMost: 15 },
  );
}
rmSync(folder, { recursive: true });

const game = "test/cases/rules/first-sprite";
const times = race({
  node: node("-e", "0"),
  run: node("cli/tickwire.cjs", "run", `${game}.graph.json`, "--input", `${game}.input.json`),
});
report("run on a one-sprite game, against `node -e 0`", times.run / times.node, "times", { atMost: 4 });
