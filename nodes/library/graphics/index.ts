import type { NodeDeclaration } from "../../declaration/node.ts";

export const GRAPHICS_NODES: readonly NodeDeclaration[] = [];
