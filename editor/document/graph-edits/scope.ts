import type { Analysis, CheckedGraph, CheckedNode } from "../../../nodes/compiler/analysis.ts";
import type { Library } from "../../../nodes/declaration/node.ts";
import {
  type Graph,
  graphAt,
  type GraphDocument,
  graphKey,
  type GraphRef,
} from "../../../nodes/graph/document.ts";
import { EditRefused } from "../edit.ts";

/** One graph of a checked document: all that an edit may look at. An `EditorStore` is one. */
export interface Scope {
  readonly document: GraphDocument;
  readonly graph: GraphRef;
  readonly analysis: Analysis;
  readonly library: Library;
  readonly files: readonly string[];
}

export function graphOf({ document, graph }: Pick<Scope, "document" | "graph">): Graph {
  return graphAt(document, graph)!;
}

export function checkedGraphOf({ analysis, graph }: Pick<Scope, "analysis" | "graph">): CheckedGraph {
  return analysis.graphs.get(graphKey(graph))!;
}

export function nodeOf(scope: Scope, id: string): CheckedNode {
  const node = checkedGraphOf(scope).nodes.get(id);
  if (!node) throw new EditRefused(`The node "${id}" is no longer in the graph.`);
  return node;
}
