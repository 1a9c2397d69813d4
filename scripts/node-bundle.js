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
