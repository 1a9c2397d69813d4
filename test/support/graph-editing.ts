import { scopeAfter, scopeFor } from "../../editor/document/graph-edits/scope.ts";
import { MAIN } from "../../nodes/graph/document.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { writeGraph } from "../../nodes/graph/write.ts";
import { LIBRARY } from "../../nodes/library/index.ts";
import { play } from "./play.ts";

export { scopeAfter };

/** A scope for graph edits, from a GraphBuilder or the keys of a file. */
export function scopeOf(graph, ref = MAIN) {
  const text = JSON.stringify({ format: "tickwire", version: 1, nodes: {}, ...(graph.json ?? graph) });
  return scopeFor(readGraph(text).document, ref, LIBRARY);
}

/** The JSON of the file, for a change or a scope. */
export const fileOf = ({ document }) => JSON.parse(writeGraph(document));

export const printsOf = async (change, frames = 1) => (await play(fileOf(change), { frames })).prints;

export const selectionOf = (nodes, notes = []) => ({ nodes: new Set(nodes), notes: new Set(notes) });

/** The id of the node that a change selects. */
export const addedBy = ({ select }) => [...select.nodes][0];

const onSide = (side) => (path) => ({ node: path.split(".")[0], side, name: path.split(".")[1] ?? "" });
export const [input, output, exit, entrance] = ["input", "output", "exit", "entrance"].map(onSide);
