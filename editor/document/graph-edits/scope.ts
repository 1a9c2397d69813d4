import type { Analysis, CheckedGraph, CheckedNode } from "../../../nodes/compiler/analysis.ts";
import { check } from "../../../nodes/compiler/check.ts";
import type { Library } from "../../../nodes/declaration/node.ts";
import {
  type Graph,
  graphAt,
  type GraphDocument,
  graphKey,
  type GraphRef,
} from "../../../nodes/graph/document.ts";
import { EditRefused } from "../edit.ts";
import { type PinRef, pinsOn } from "./pins.ts";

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

/** The node that a pin is on, which must still have it. */
export function ownerOf(scope: Scope, pin: PinRef): CheckedNode {
  const node = nodeOf(scope, pin.node);
  if (pinsOn(node, pin.side).some(({ name }) => name === pin.name)) return node;
  throw new EditRefused(`The node "${pin.node}" no longer has that ${pin.side}.`);
}

/** Checks a document, so that scripts and tests can edit it with no store. */
export function scopeFor(
  document: GraphDocument,
  graph: GraphRef,
  library: Library,
  files: readonly string[] = [],
): Scope {
  return { document, graph, library, files, analysis: check(document, { library, files }) };
}

export function scopeAfter(
  { graph, library, files }: Scope,
  { document }: { readonly document: GraphDocument },
): Scope {
  return scopeFor(document, graph, library, files);
}

/** Another graph of the same checked document. */
export function scopeIn({ document, analysis, library, files }: Scope, graph: GraphRef): Scope {
  return { document, graph, analysis, library, files };
}
