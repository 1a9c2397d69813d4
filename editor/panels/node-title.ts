import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { graphKey, type GraphRef } from "../../nodes/graph/document.ts";
import { titleOf } from "../document/graph-edits/titles.ts";

/** A node's title as the canvas shows it, or its id if it is gone. */
export function nodeTitle({ graphs }: Analysis, graph: GraphRef, id: string): string {
  const node = graphs.get(graphKey(graph))?.nodes.get(id);
  return node ? titleOf(node) : id;
}
