import type { NodeDeclaration } from "../../declaration/node.ts";
import { BUFFER_NODES } from "./buffers.ts";
import { PLAYING_NODES } from "./playing.ts";
import { SETTING_NODES } from "./settings.ts";
import { SPACE_NODES } from "./space.ts";

export const AUDIO_NODES: readonly NodeDeclaration[] = [
  ...PLAYING_NODES,
  ...SETTING_NODES,
  ...BUFFER_NODES,
  ...SPACE_NODES,
];
