import { build } from "esbuild";
import { FOR_NODE } from "../node-bundle.js";

/** The command line. */
export default function buildCli(outdir) {
  return build({ ...FOR_NODE, entryPoints: ["cli/main.ts"], outdir });
}
