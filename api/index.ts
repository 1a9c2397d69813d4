// All that the package exports. Each name is a promise for ever, so the types here show none of the inside.
export { defineHandle, defineNode, type CustomNode, type HandleKind } from "../runtime/custom/define.ts";
export { checkGraph, loadGraph } from "./graph.ts";
export type { Game, GameEvent, Graph, Problem } from "./types.ts";
