// What the `of` of a node can name, from where it stands.
import type { GraphDocument, GraphRef, Variable } from "./document.ts";
import { parseType, type PinType } from "./types.ts";

/** What a node's `of` names. A field is written "Type.field". */
export type Referent = "variable" | "function" | "object" | "field" | "signal";

/** The variables of a function. They hide the file's. */
export function localsOf(
  document: GraphDocument,
  graph: GraphRef,
): ReadonlyMap<string, Variable> | undefined {
  return graph.kind === "function" ? document.functions.get(graph.name)?.variables : undefined;
}

export function findVariable(document: GraphDocument, graph: GraphRef, name: string): Variable | undefined {
  return localsOf(document, graph)?.get(name) ?? document.variables.get(name);
}

/** The two halves of "Type.field", either of which may have dots of its own. */
export function findField(
  document: GraphDocument,
  of: string,
): { readonly object: string; readonly name: string; readonly field: Variable } | undefined {
  for (let dot = of.indexOf("."); dot >= 0; dot = of.indexOf(".", dot + 1)) {
    const [object, name] = [of.slice(0, dot), of.slice(dot + 1)];
    const field = document.objects.get(object)?.fields.get(name);
    if (field) return { object, name, field };
  }
  return undefined;
}

/** The type of a variable, field or parameter. A wrong one, which the checker reports, counts as `any`. */
export function typeOf(variable: Variable | undefined): PinType {
  return parseType(variable?.type ?? "") ?? "any";
}

export function isDefined(
  document: GraphDocument,
  graph: GraphRef,
  referent: Referent,
  name: string,
): boolean {
  if (referent === "variable") return findVariable(document, graph, name) !== undefined;
  if (referent === "field") return findField(document, name) !== undefined;
  return { function: document.functions, object: document.objects, signal: document.signals }[referent].has(
    name,
  );
}

export function* definedNames(
  document: GraphDocument,
  graph: GraphRef,
  referent: Referent,
): Iterable<string> {
  if (referent === "field") {
    for (const [object, { fields }] of document.objects)
      for (const name of fields.keys()) yield `${object}.${name}`;
    return;
  }
  if (referent === "variable") yield* localsOf(document, graph)?.keys() ?? [];
  const { variables, functions, objects, signals } = document;
  yield* { variable: variables, function: functions, object: objects, signal: signals }[referent].keys();
}
