import { writeFileSync } from "node:fs";
import { importSource } from "./node-bundle.js";

/** The package ships these builds, so it must ship the licences of the libraries and fonts inside them. */
export async function writeLicences(builds, outdir) {
  const { librariesIn } = await importSource("cli/export/libraries.ts", outdir);
  const inputs = new Map(
    builds.flatMap(({ metafile }) => Object.keys(metafile.inputs)).map((path) => [path, 1]),
  );
  const notices = librariesIn({ inputs }).map(({ notice }) => notice);
  writeFileSync(`${outdir}/licences.txt`, notices.join("\n\n\n"));
}
