import { build } from "esbuild";
import { bundleBytes } from "../bytes-imports.js";

/** The command line, split so that a command loads only what it uses. */
export default function buildCli(outdir) {
  return build({
    entryPoints: ["cli/main.ts"],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    plugins: [bundleBytes],
    logLevel: "warning",
  });
}
