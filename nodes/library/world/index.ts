import type { NodeDeclaration } from "../../declaration/node.ts";

export const WORLD_NODES: readonly NodeDeclaration[] = [];
