// The runtime takes its built-in font and its WebP decoder from packages, as `import … with { type: "bytes" }`.
// esbuild understands that by itself. These plugins serve the two builds that need help.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const BINARY = /\.(wasm|woff)$/;

/** For an esbuild bundle whose packages are external: Node could not import these files. */
export const bundleBytes = {
  name: "bundle-bytes",
  setup(build) {
    build.onResolve({ filter: BINARY }, ({ path, importer }) => ({
      path: createRequire(importer).resolve(path),
    }));
  },
};

/** For Vitest. */
export const loadBytes = {
  name: "load-bytes",
  enforce: "pre",
  resolveId: (path, importer) => (BINARY.test(path) ? `\0${createRequire(importer).resolve(path)}.js` : null),
  load(id) {
    if (!id.startsWith("\0") || !BINARY.test(id.slice(0, -3))) return null;
    return `export default new Uint8Array(Buffer.from("${readFileSync(id.slice(1, -3), "base64")}", "base64"));`;
  },
};
