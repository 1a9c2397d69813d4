// Everything that compiled code can name. An export bundles only the names that its graph uses.
export * from "./api/audio.ts";
export * from "./api/core.ts";
export * from "./api/graphics.ts";
export * from "./api/input.ts";
export * from "./api/network.ts";
export * from "./api/pixels-and-text.ts";
export * from "./api/values.ts";
export * from "./api/world.ts";
