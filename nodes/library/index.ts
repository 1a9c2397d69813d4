import { libraryOf } from "../declaration/define.ts";
import type { Library } from "../declaration/node.ts";
import { AUDIO_NODES } from "./audio/index.ts";
import { GRAPHICS_NODES } from "./graphics/index.ts";
import { INPUT_NODES } from "./input/index.ts";
import { LANGUAGE_NODES } from "./language/index.ts";
import { NETWORK_NODES } from "./network/index.ts";
import { PIXEL_AND_TEXT_NODES } from "./pixels-and-text/index.ts";
import { VALUE_NODES } from "./values/index.ts";
import { WORLD_NODES } from "./world/index.ts";

/** Every built-in node type, in the order of the palette. */
export const LIBRARY: Library = libraryOf(
  [
    LANGUAGE_NODES,
    INPUT_NODES,
    VALUE_NODES,
    GRAPHICS_NODES,
    PIXEL_AND_TEXT_NODES,
    AUDIO_NODES,
    WORLD_NODES,
    NETWORK_NODES,
  ].flat(),
);
