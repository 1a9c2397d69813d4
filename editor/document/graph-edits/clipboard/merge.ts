import {
  EMPTY,
  EMPTY_DOCUMENT,
  type FunctionDefinition,
  type GraphDocument,
  type GraphNode,
} from "../../../../nodes/graph/document.ts";
import { findVariable, localsOf } from "../../../../nodes/graph/references.ts";
import { writeGraph } from "../../../../nodes/graph/write.ts";
import { freeName } from "../ids.ts";
import type { Scope } from "../scope.ts";
import {
  graphBehind,
  isLocal,
  mentionsOf,
  type Reference,
  referenceOf,
  referencesIn,
  type ScopedGraph,
  withDefinition,
  withNeeds,
} from "./references.ts";

function logicOf(definition: FunctionDefinition): string {
  return writeGraph({
    ...EMPTY_DOCUMENT,
    functions: new Map([["", { ...definition, layout: EMPTY, notes: EMPTY }]]),
  });
}

/** Whether the document's definition of that name can serve for the clip's. */
function serves(
  { document, graph }: Scope,
  clip: GraphDocument,
  [section, name]: Reference,
  isInner: boolean,
): boolean {
  switch (section) {
    case "variables": {
      // A function that comes along cannot see the locals of the one that is pasted into.
      const { type } = clip.variables.get(name)!;
      return (
        findVariable(document, graph, name)?.type === type &&
        (!isInner || document.variables.get(name)?.type === type)
      );
    }
    case "signals":
      return document.signals.get(name)?.type === clip.signals.get(name)!.type;
    case "objects": {
      const fields = document.objects.get(name)?.fields;
      return (
        fields !== undefined &&
        [...clip.objects.get(name)!.fields].every(([field, { type }]) => fields.get(field)?.type === type)
      );
    }
    case "functions": {
      const own = document.functions.get(name);
      const isPastedInto = graph.kind === "function" && graph.name === name;
      return own !== undefined && (isPastedInto || logicOf(own) === logicOf(clip.functions.get(name)!));
    }
  }
}

/**
 * Brings into a document the definitions that some nodes of a clip need. One that is there already is
 * used; one whose name is taken by something else gets a number. `rename` points a node at the outcome.
 */
export function mergeDefinitions(
  scope: Scope,
  clip: GraphDocument,
  nodes: ReadonlyMap<string, GraphNode>,
): { document: GraphDocument; rename: (node: GraphNode) => GraphNode } {
  const { library } = scope;
  const direct = referencesIn({ nodes, layout: EMPTY, notes: EMPTY }, clip, library);
  const all = withNeeds(direct, clip, library, (reference) => !serves(scope, clip, reference, false));
  const brought = all.flatMap((reference) =>
    serves(scope, clip, reference, false) ? [] : (graphBehind(clip, reference) ?? []),
  );
  const inner = new Set(
    brought.flatMap((graph) => referencesIn(graph, clip, library)).map((reference) => reference.join(" ")),
  );
  const missing = all.filter((reference) => !serves(scope, clip, reference, inner.has(reference.join(" "))));

  const names = new Map<string, string>();
  const locals = brought.map(({ variables }) => variables ?? EMPTY);
  const hiding = localsOf(scope.document, scope.graph) ?? EMPTY;
  for (const [section, name] of missing) {
    const taken = [scope.document[section], section === "variables" ? hiding : EMPTY];
    const isFree = !taken.some((each) => each.has(name));
    names.set(
      `${section} ${name}`,
      isFree ? name : freeName(name, ...taken, ...locals, clip[section], new Set(names.values())),
    );
  }
  const rename = (node: GraphNode, within?: ScopedGraph): GraphNode => {
    const reference = referenceOf(node, clip, library);
    const name =
      reference && !(within && isLocal(reference, within)) ? names.get(reference.join(" ")) : undefined;
    const values = new Map(node.values);
    for (const [pin, type] of mentionsOf(node, clip, library))
      values.set(pin, names.get(`objects ${type}`) ?? type);
    return {
      ...node,
      values,
      of: name === undefined ? node.of : name + node.of!.slice(reference![1].length),
    };
  };

  let { document } = scope;
  for (const reference of missing) {
    const [section, name] = reference;
    const graph = graphBehind(clip, reference);
    const renamed = graph && {
      ...graph,
      nodes: new Map([...graph.nodes].map(([id, node]) => [id, rename(node, graph)])),
    };
    document = withDefinition(
      document,
      [section, names.get(reference.join(" "))!],
      renamed ?? clip[section].get(name),
    );
  }
  return { document, rename };
}
