import type { NodeDeclaration } from "../../declaration/node.ts";

export const AUDIO_NODES: readonly NodeDeclaration[] = [];
