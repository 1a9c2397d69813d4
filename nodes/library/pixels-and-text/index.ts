import type { NodeDeclaration } from "../../declaration/node.ts";
import { FONT_NODES } from "./fonts.ts";
import { IMAGE_NODES } from "./images.ts";
import { TEXT_NODES } from "./text.ts";

export const PIXEL_AND_TEXT_NODES: readonly NodeDeclaration[] = [
  ...IMAGE_NODES,
  ...FONT_NODES,
  ...TEXT_NODES,
];
