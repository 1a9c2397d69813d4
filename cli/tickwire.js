#!/usr/bin/env node
// Kept apart from the build so that npm can link it before there is one.
import { runQuickBuild } from "./quick-start.js";

if (process.features.require_module) runQuickBuild();
else await import("../dist/cli/main.js");
