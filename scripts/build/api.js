import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { FOR_NODE } from "../node-bundle.js";

/** The only files whose types are published. They must name no type of any other. */
const PUBLIC = [
  "api/index.ts",
  "api/graph.ts",
  "api/types.ts",
  "runtime/custom/define.ts",
  "runtime/browser/embedding/element.ts",
];
const TYPES_ONLY = "--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve --target es2023";

/** What `import "tickwire"` and `import "tickwire/player"` give, with their types. */
export default function buildApi(outdir) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const flags = [...TYPES_ONLY.split(" "), "--rootDir", ".", "--outDir", `${outdir}/types`];
  return Promise.all([
    build({ ...FOR_NODE, entryPoints: ["api/index.ts"], outdir }),
    // A classic script, so that a page opened from the disk can load it too.
    build({
      entryPoints: { "tickwire-player": "runtime/browser/embedding/element.ts" },
      outdir,
      bundle: true,
      format: "iife",
      target: "es2023",
    }),
    promisify(execFile)(process.execPath, [tsc, ...flags, ...PUBLIC]),
  ]);
}
