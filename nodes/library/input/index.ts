import type { NodeDeclaration } from "../../declaration/node.ts";

export const INPUT_NODES: readonly NodeDeclaration[] = [];
