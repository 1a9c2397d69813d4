import type { Library } from "../../../../nodes/declaration/node.ts";
import type { Graph, GraphDocument, GraphNode, Variable } from "../../../../nodes/graph/document.ts";
import { findField } from "../../../../nodes/graph/references.ts";

/** The parts of a document that hold what nodes refer to. */
export const SECTIONS = ["variables", "signals", "functions", "objects"] as const;
export type Section = (typeof SECTIONS)[number];

export type Reference = readonly [section: Section, name: string];

/** A graph with the variables that hide the file's in it. */
export type ScopedGraph = Graph & { readonly variables?: ReadonlyMap<string, Variable> };

/** The definition that a node needs. For a field, that is its object type. */
export function referenceOf(
  { type, of }: GraphNode,
  document: GraphDocument,
  library: Library,
): Reference | undefined {
  const referent = library.get(type)?.refersTo;
  if (!referent || of === undefined) return undefined;
  if (referent !== "field") return document[`${referent}s`].has(of) ? [`${referent}s`, of] : undefined;
  const found = findField(document, of);
  return found && ["objects", found.object];
}

/** The pins of a node whose value names an object type, each with that name. */
export function mentionsOf(
  { type, values }: GraphNode,
  document: GraphDocument,
  library: Library,
): [pin: string, name: string][] {
  return (library.get(type)?.inputs ?? []).flatMap(({ name, mentions }): [string, string][] => {
    const value = values.get(name);
    return mentions === "object" && typeof value === "string" && document.objects.has(value)
      ? [[name, value]]
      : [];
  });
}

export function isLocal([section, name]: Reference, { variables }: ScopedGraph): boolean {
  return section === "variables" && variables?.has(name) === true;
}

/** What the nodes of a graph need from its file. */
export function referencesIn(graph: ScopedGraph, document: GraphDocument, library: Library): Reference[] {
  return [...graph.nodes.values()].flatMap((node) => {
    const reference = referenceOf(node, document, library);
    const mentioned = mentionsOf(node, document, library).map(([, name]): Reference => ["objects", name]);
    return reference && !isLocal(reference, graph) ? [reference, ...mentioned] : mentioned;
  });
}

export function graphBehind(document: GraphDocument, [section, name]: Reference): ScopedGraph | undefined {
  return section === "functions" || section === "objects" ? document[section].get(name) : undefined;
}

/** Some references and all that those need in turn, each once. `isOpened` says whose needs count. */
export function withNeeds(
  references: readonly Reference[],
  document: GraphDocument,
  library: Library,
  isOpened: (reference: Reference) => boolean = () => true,
): Reference[] {
  const found = new Map(references.map((reference) => [reference.join(" "), reference]));
  for (const reference of found.values()) {
    const graph = isOpened(reference) ? graphBehind(document, reference) : undefined;
    for (const need of graph ? referencesIn(graph, document, library) : []) found.set(need.join(" "), need);
  }
  return [...found.values()];
}

export function withDefinition(
  document: GraphDocument,
  [section, name]: Reference,
  definition: unknown,
): GraphDocument {
  return { ...document, [section]: new Map<string, unknown>(document[section]).set(name, definition) };
}
