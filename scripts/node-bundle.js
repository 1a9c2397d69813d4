import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { bundleBytes } from "./bytes-imports.js";

/** esbuild's options for code that Node runs. It is split, so that a command loads only what it uses. */
export const FOR_NODE = {
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  plugins: [bundleBytes],
  logLevel: "warning",
};

/** Imports a TypeScript file of ours, which Node 20 cannot do by itself, by way of a build inside `outdir`. */
export async function importSource(file, outdir) {
  mkdirSync(outdir, { recursive: true });
  const folder = mkdtempSync(`${outdir}/source-`);
  try {
    await build({ ...FOR_NODE, entryPoints: { source: file }, outdir: folder });
    return await import(pathToFileURL(`${folder}/source.js`).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
