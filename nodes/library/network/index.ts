import type { NodeDeclaration } from "../../declaration/node.ts";

export const NETWORK_NODES: readonly NodeDeclaration[] = [];
