#!/usr/bin/env node
// Kept apart from the build so that npm can link it before there is one.
await import("../dist/cli/main.js");
