#!/usr/bin/env node
// Kept apart from the build so that npm can link it before there is one. It runs the command line from one
// script with the engine's compiled code beside it, which starts in half the time that modules take.
const { existsSync, readFileSync } = require("node:fs");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const SOURCE = `${__dirname}/../dist/cli/quick.cjs`;
const CODE_CACHE = `${__dirname}/../dist/cli/quick.cache`;

if (process.features.require_module) {
  // Another version of Node ignores the cache, and compiles the script as usual.
  const cachedData = existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined;
  const script = new Script(readFileSync(SOURCE, "utf8"), { filename: SOURCE, cachedData });
  script.runInThisContext()(require, pathToFileURL(__filename).href);
  module.exports = script;
} else {
  // Node 21 to 22.11 cannot `require` the libraries that are ES modules.
  void import("../dist/cli/main.js");
}
