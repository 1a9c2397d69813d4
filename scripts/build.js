// Builds dist/. Each file in scripts/build/ makes the folder of its own name; name some to build only those.
import { readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const all = readdirSync("scripts/build").map((file) => file.replace(/\.js$/, ""));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;

await Promise.all(
  wanted.map(async (name) => {
    const { default: build } = await import(`./build/${name}.js`);
    rmSync(`dist/${name}`, { recursive: true, force: true });
    await build(`dist/${name}`);
  }),
);
