import { createRequire } from "node:module";
import { dirname } from "node:path";

/** The folder of Tickwire's own package.json, from the source and from any build of it. */
export const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve("tickwire/package.json"));
