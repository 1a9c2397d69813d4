// The named things of a file, under one kind of address, so that one outline, form and rename serve them all.
import {
  EMPTY,
  type GraphDocument,
  type GraphRef,
  sortedEntries,
  type Variable,
} from "../../nodes/graph/document.ts";
import { findField, localsOf, type Referent } from "../../nodes/graph/references.ts";
import { withEntry } from "./edit.ts";

/** The kinds that have a type and a value. */
export type SlotKind = "variable" | "signal" | "local" | "input" | "output" | "field";
export type DefinitionKind = SlotKind | "function" | "object";

/** Definitions of one kind in one place. */
export interface Group {
  readonly kind: DefinitionKind;
  /** The function of a local, an input or an output, and the object type of a field. Otherwise empty. */
  readonly owner: string;
}

export interface Definition extends Group {
  readonly name: string;
}

export type Slot = readonly [name: string, variable: Variable];

export const KIND_WORDS: Readonly<Record<DefinitionKind, string>> = {
  variable: "variable",
  signal: "signal",
  local: "local variable",
  input: "input",
  output: "output",
  field: "field",
  function: "function",
  object: "object type",
};

/** Inputs and outputs come in their own order, and the rest by name. */
export function slotsOf(document: GraphDocument, { kind, owner }: Group): Slot[] {
  const func = document.functions.get(owner);
  if (kind === "input" || kind === "output")
    return (func?.[`${kind}s`] ?? []).map((each) => [each.name, each]);
  if (kind === "local") return sortedEntries(func?.variables ?? EMPTY);
  if (kind === "field") return sortedEntries(document.objects.get(owner)?.fields ?? EMPTY);
  return kind === "variable" || kind === "signal" ? sortedEntries(document[`${kind}s`]) : [];
}

export function withSlots(
  document: GraphDocument,
  { kind, owner }: Group,
  slots: readonly Slot[],
): GraphDocument {
  if (kind === "variable" || kind === "signal") return { ...document, [`${kind}s`]: new Map(slots) };
  if (kind === "field") {
    const type = { ...document.objects.get(owner)!, fields: new Map(slots) };
    return { ...document, objects: withEntry(document.objects, owner, type) };
  }
  const change =
    kind === "local"
      ? { variables: new Map(slots) }
      : { [`${kind}s`]: slots.map(([name, slot]) => ({ ...slot, name })) };
  const func = { ...document.functions.get(owner)!, ...change };
  return { ...document, functions: withEntry(document.functions, owner, func) };
}

export function slotAt(document: GraphDocument, definition: Definition): Variable | undefined {
  return slotsOf(document, definition).find(([name]) => name === definition.name)?.[1];
}

export function namesIn(document: GraphDocument, group: Group): string[] {
  const { kind } = group;
  if (kind === "function" || kind === "object") return [...document[`${kind}s`].keys()].sort();
  return slotsOf(document, group).map(([name]) => name);
}

export function allDefinitions(document: GraphDocument): Definition[] {
  const within = (owners: Iterable<string>, ...kinds: DefinitionKind[]): Group[] =>
    [...owners].flatMap((owner) => kinds.map((kind) => ({ kind, owner })));
  return [
    ...within([""], "variable", "function", "object", "signal"),
    ...within(document.functions.keys(), "input", "output", "local"),
    ...within(document.objects.keys(), "field"),
  ].flatMap((group) => namesIn(document, group).map((name) => ({ ...group, name })));
}

export function isSameDefinition(a: Definition | undefined, b: Definition): boolean {
  return a?.kind === b.kind && a.owner === b.owner && a.name === b.name;
}

/** The graph that a definition is or belongs to. The file's variables and signals have none. */
export function homeOf({ kind, owner, name }: Definition): GraphRef | undefined {
  if (kind === "function" || kind === "object") return { kind, name };
  if (kind === "variable" || kind === "signal") return undefined;
  return { kind: kind === "field" ? "object" : "function", name: owner };
}

/** What a node's `of` means in a graph. */
export function definitionNamed(
  document: GraphDocument,
  graph: GraphRef,
  referent: Referent,
  of: string,
): Definition {
  if (referent === "field") {
    const found = findField(document, of);
    return { kind: "field", owner: found?.object ?? "", name: found?.name ?? of };
  }
  const isLocal = referent === "variable" && graph.kind === "function" && localsOf(document, graph)?.has(of);
  return isLocal ? { kind: "local", owner: graph.name, name: of } : { kind: referent, owner: "", name: of };
}

/** How a node refers to a definition. Inputs and outputs are pins, and no node names them. */
export function referenceTo({
  kind,
  owner,
  name,
}: Definition): { referent: Referent; of: string } | undefined {
  if (kind === "input" || kind === "output") return undefined;
  return { referent: kind === "local" ? "variable" : kind, of: kind === "field" ? `${owner}.${name}` : name };
}
