import { copyFileSync } from "node:fs";
import { build } from "esbuild";

/** The editor's page, and the page of its preview. */
export default async function buildEditor(outdir) {
  const shared = {
    outdir,
    bundle: true,
    minify: true,
    keepNames: true,
    target: "es2023",
    logLevel: "warning",
  };
  await build({
    ...shared,
    entryPoints: { editor: "editor/main.ts", styles: "editor/styles.css" },
    format: "esm",
    splitting: true,
    loader: { ".woff2": "file" },
  });
  for (const file of ["index.html", "icon.svg"]) copyFileSync(`editor/${file}`, `${outdir}/${file}`);
}
