import { AUDIO_PARTS } from "../audio/parts.ts";
import { GRAPHICS_PARTS } from "../graphics/parts.ts";
import { WORLD_PARTS } from "../world/parts.ts";

/**
 * The heavy pieces of the runtime, such as decoders. Each is behind a dynamic import, so that Node
 * loads it only when a graph needs it and an export can leave it out.
 */
export const PARTS = {
  ...GRAPHICS_PARTS,
  ...AUDIO_PARTS,
  ...WORLD_PARTS,
  json: () => import("./parse-json.ts"),
};

export type PartName = keyof typeof PARTS;
export type Part<Name extends PartName> = Awaited<ReturnType<(typeof PARTS)[Name]>>;
