// Takes the pictures in docs/images/ from the real editor and games. Name "readme" or "tutorial" to take only those.
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { bundleBytes } from "./bytes-imports.js";

const SETS = ["readme", "tutorial"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : SETS;
const unknown = wanted.find((name) => !SETS.includes(name));
if (unknown) {
  console.error(`There is no set of pictures "${unknown}". There are: ${SETS.join(", ")}.`);
  process.exit(2);
}

for (const name of wanted) {
  const outfile = `.cache/pictures/${name}.js`;
  const options = { bundle: true, format: "esm", platform: "node", packages: "external" };
  await build({ ...options, entryPoints: [`scripts/pictures/${name}.js`], outfile, plugins: [bundleBytes] });
  await import(pathToFileURL(outfile).href);
}
