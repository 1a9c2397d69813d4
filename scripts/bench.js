// Runs the benchmarks in test/bench/, or those whose names are given. Each gets a process of its own,
// so that none inherits another's heap or the engine's type feedback.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { build } from "esbuild";
import { FOR_NODE } from "./node-bundle.js";

const all = readdirSync("test/bench").flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? []);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${all.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of wanted) {
  const outfile = `.cache/bench/${name}.js`;
  const entryPoints = [`test/bench/${name}.bench.ts`];
  await build({ ...FOR_NODE, splitting: false, entryPoints, outfile });
  console.log(`\n${name}`);
  if (spawnSync(process.execPath, ["--expose-gc", outfile], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
