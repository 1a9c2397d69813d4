// The runtime takes its built-in font and its WebP decoder from packages, as `import … with { type: "bytes" }`.
// esbuild understands that by itself. These plugins serve the two builds that need help.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const BINARY = /\.(wasm|woff)$/;
const { resolve } = createRequire(import.meta.url);

/** For an esbuild bundle whose packages are external: Node could not import these files. */
export const bundleBytes = {
  name: "bundle-bytes",
  setup: (build) => build.onResolve({ filter: BINARY }, ({ path }) => ({ path: resolve(path) })),
};

/** For Vitest. The id must not look like a package's file, or Vitest would leave it to Node. */
export const loadBytes = {
  name: "load-bytes",
  enforce: "pre",
  resolveId: (path) => (BINARY.test(path) ? `\0bytes:${path}:` : null),
  load(id) {
    const [kind, path] = id.split(":");
    if (kind !== "\0bytes") return null;
    return `export default new Uint8Array(Buffer.from("${readFileSync(resolve(path), "base64")}", "base64"));`;
  },
};
