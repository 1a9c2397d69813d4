import { rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { FOR_NODE } from "../node-bundle.js";

/** The JSON Schema of graph files, from the declarations of the nodes. */
export default async function buildSchema(outdir) {
  const generator = `${outdir}/generator`;
  await build({ ...FOR_NODE, entryPoints: ["nodes/reference/schema.ts"], outdir: generator });
  const { graphSchema } = await import(pathToFileURL(`${generator}/schema.js`).href);
  writeFileSync(`${outdir}/graph.schema.json`, JSON.stringify(graphSchema()));
  rmSync(generator, { recursive: true });
}
