// Runs the command line from one script with the engine's compiled code beside it, which starts in a third
// of the time that modules take. It needs a Node whose `require` can load ES modules: 20.19, or 22.12 and up.
import { createRequire } from "node:module";

// Importing these instead would evaluate all of their lazy exports.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const SOURCE = new URL("../dist/cli/quick.cjs", import.meta.url);
export const CODE_CACHE = new URL("../dist/cli/quick.cache", import.meta.url);

export function runQuickBuild() {
  // Another version of Node ignores the cache, and compiles the script as usual.
  const cachedData = existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined;
  const script = new Script(readFileSync(SOURCE, "utf8"), { filename: SOURCE.href, cachedData });
  script.runInThisContext()(require, import.meta.url);
  return script;
}
