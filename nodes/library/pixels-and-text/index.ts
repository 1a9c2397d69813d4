import type { NodeDeclaration } from "../../declaration/node.ts";

export const PIXEL_AND_TEXT_NODES: readonly NodeDeclaration[] = [];
