import { writeFileSync } from "node:fs";
import { importSource } from "../node-bundle.js";

/** The JSON Schema of graph files, from the declarations of the nodes. */
export default async function buildSchema(outdir) {
  const { graphSchema } = await importSource("nodes/reference/schema.ts", outdir);
  writeFileSync(`${outdir}/graph.schema.json`, JSON.stringify(graphSchema()));
}
