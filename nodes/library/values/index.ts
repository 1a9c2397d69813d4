import type { NodeDeclaration } from "../../declaration/node.ts";

export const VALUE_NODES: readonly NodeDeclaration[] = [];
