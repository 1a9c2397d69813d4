import { spawnSync } from "node:child_process";
import { build } from "esbuild";
import { writeLicences } from "../licences.js";
import { FOR_NODE } from "../node-bundle.js";

const warmUp = (cache) => `
  const script = require("./cli/tickwire.cjs");
  process.on("exit", () => require("node:fs").writeFileSync(${JSON.stringify(cache)}, script.createCachedData()));`;

/** The small libraries that every run needs. Loading each from its own files takes longer than the run. */
const INLINED = /^(commander|fastest-levenshtein|fflate\/browser|jsonc-parser|picomatch)\b/;

/** The libraries that are ES modules, and that we import by their default export. */
const WITH_DEFAULT_EXPORT = /^open$/;

const inlineSmallLibraries = {
  name: "inline-small-libraries",
  setup(bundler) {
    // Commander loads this for subcommands that are programs of their own. We have none, and it is slow to load.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
    // The bundler takes what `require` gives for the default export, which is wrong for an ES module.
    bundler.onResolve({ filter: WITH_DEFAULT_EXPORT }, ({ path, namespace }) =>
      namespace === "default-export" ? undefined : { path, namespace: "default-export" },
    );
    bundler.onLoad({ filter: /./, namespace: "default-export" }, ({ path }) => ({
      contents: `export default require(${JSON.stringify(path)}).default;`,
    }));
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" || INLINED.test(path) ? undefined : { path, external: true },
    );
  },
};

/** The command line, as modules and as the one script that cli/tickwire.cjs runs. */
export default async function buildCli(outdir) {
  const entryPoints = ["cli/main.ts"];
  await build({ ...FOR_NODE, entryPoints, outdir });
  const quick = await build({
    ...FOR_NODE,
    entryPoints,
    outfile: `${outdir}/quick.cjs`,
    format: "cjs",
    splitting: false,
    packages: "bundle",
    mainFields: ["module", "main"],
    plugins: [...FOR_NODE.plugins, inlineSmallLibraries],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '(function (require, scriptUrl) { "use strict";' },
    footer: { js: "})" },
    minifyWhitespace: true,
    metafile: true,
  });
  await writeLicences([quick], outdir);
  // One run fills the cache with the functions that most runs need. Without a cache, they only start slower.
  const command = ["run", "graphs/first-game", "--frames", "2"];
  spawnSync(process.execPath, ["--eval", warmUp(`${outdir}/quick.cache`), "--", ...command]);
}
