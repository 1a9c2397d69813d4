import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { writeLicences } from "../licences.js";

/** The editor's page, the page of its preview, and the worker that keeps the first for when the server is gone. */
export default async function buildEditor(outdir) {
  const shared = {
    outdir,
    bundle: true,
    minify: true,
    metafile: true,
    target: "es2023",
    logLevel: "warning",
  };
  const builds = await Promise.all([
    build({
      ...shared,
      entryPoints: { editor: "editor/main.ts", styles: "editor/styles.css" },
      format: "esm",
      splitting: true,
      loader: { ".woff2": "file" },
    }),
    // One classic script, since a frame with no origin may not import modules from ours.
    build({ ...shared, entryPoints: { preview: "editor/preview/frame-page.ts" }, format: "iife" }),
  ]);
  for (const file of ["index.html", "icon.svg", "preview/preview.html"]) {
    copyFileSync(`editor/${file}`, `${outdir}/${basename(file)}`);
  }

  const files = readdirSync(outdir).filter((name) => !name.startsWith("preview."));
  const hash = files.reduce(
    (sum, name) => sum.update(readFileSync(`${outdir}/${name}`)),
    createHash("sha256"),
  );
  await build({
    ...shared,
    entryPoints: { offline: "editor/project/offline-worker.ts" },
    define: { EDITOR_FILES: JSON.stringify(files.map((name) => (name === "index.html" ? "/" : `/${name}`))) },
    // A browser fetches the files again only when the worker's own bytes change.
    banner: { js: `// ${hash.digest("hex")}` },
  });
  await writeLicences(builds, outdir);
}
