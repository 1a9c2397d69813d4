import type { CheckedNode, Edge, Input, Output } from "../../../nodes/compiler/analysis.ts";
import type { NodeDeclaration } from "../../../nodes/declaration/node.ts";
import { EMPTY, type GraphNode, type GraphRef } from "../../../nodes/graph/document.ts";
import type { Json } from "../../../nodes/graph/json.ts";
import { EditRefused } from "../edit.ts";
import type { Scope } from "./scope.ts";

type Place = Pick<Scope, "document" | "graph" | "library">;

/** A node that is not in a graph yet. */
export interface NodeSeed {
  readonly type: string;
  readonly of?: string | undefined;
  readonly values?: Readonly<Record<string, Json>> | undefined;
}

export function nodeFromSeed({ type, of, values }: NodeSeed): GraphNode {
  return {
    type,
    of,
    values: values ? new Map(Object.entries(values)) : EMPTY,
    wires: EMPTY,
    next: EMPTY,
    extra: {},
  };
}

/** Why a type of node cannot stand in a graph, if it cannot. */
export function whyMisplaced({ within, kind, title }: NodeDeclaration, graph: GraphRef): string | undefined {
  if (within === graph.kind) return undefined;
  if (within) return `${title} belongs inside ${within === "object" ? "an object type" : "a function"}.`;
  return kind === "event" && graph.kind === "function"
    ? `${title} is an event, and a function has none.`
    : undefined;
}

/** The node that a seed would become, with its pins but no wires. What it refers to must exist. */
export function previewNode(place: Place, seed: NodeSeed): CheckedNode {
  return withPins(place, nodeFromSeed(seed));
}

/** A node with the pins that its keys give it, and its wires not followed. */
export function withPins({ document, graph, library }: Place, seed: GraphNode): CheckedNode {
  const declaration = library.get(seed.type);
  if (!declaration) throw new EditRefused(`There is no node type "${seed.type}".`);
  const refusal = whyMisplaced(declaration, graph);
  if (refusal) throw new EditRefused(refusal);
  const site = { id: "", node: seed, of: seed.of ?? "", graph, document, report: (): void => {} };
  const isGuessed = declaration.refersTo !== undefined && seed.of === undefined;
  const more = isGuessed ? {} : (declaration.pins?.(site) ?? {});
  const kind = more.kind ?? declaration.kind;
  const [inputs, outputs, edges]: [Input[], Output[], Edge[]] = [[], [], []];
  const node = {
    ...site,
    declaration,
    kind,
    inputs,
    outputs,
    edges,
    entrances: [],
    isGuessed,
    isReachable: false,
  };
  for (const pin of [...declaration.inputs, ...(more.inputs ?? [])])
    inputs.push({ node, pin, type: pin.type, source: undefined, value: site.node.values.get(pin.name) });
  for (const pin of [...declaration.outputs, ...(more.outputs ?? [])])
    outputs.push({ node, pin, type: pin.type, readers: [] });
  for (const exit of kind === "pure" ? [] : (more.exits ?? declaration.exits))
    edges.push({ from: node, exit, to: undefined });
  return node;
}
