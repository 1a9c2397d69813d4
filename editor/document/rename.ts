import type { Library } from "../../nodes/declaration/node.ts";
import { type GraphDocument, graphKey } from "../../nodes/graph/document.ts";
import { isJsonArray } from "../../nodes/graph/json.ts";
import {
  type Definition,
  isSameDefinition,
  KIND_WORDS,
  namesIn,
  referenceTo,
  slotsOf,
  withSlots,
} from "./definitions.ts";
import { type Edit, EditRefused, withEntry } from "./edit.ts";
import { followPin, rewriteNodes } from "./rewrite-nodes.ts";
import { definitionOf, mentionsOf, usesOf } from "./uses.ts";

function rekeyed<Item>(map: ReadonlyMap<string, Item>, from: string, to: string): ReadonlyMap<string, Item> {
  return withEntry(withEntry(map, from, undefined), to, map.get(from));
}

function withName(document: GraphDocument, definition: Definition, to: string): GraphDocument {
  const { kind, name } = definition;
  if (kind === "function") return { ...document, functions: rekeyed(document.functions, name, to) };
  if (kind === "object") return { ...document, objects: rekeyed(document.objects, name, to) };
  const slots = slotsOf(document, definition);
  const at = slots.findIndex(([each]) => each === name);
  return withSlots(document, definition, slots.with(at, [to, slots[at]![1]]));
}

/** A local hides the file's variable of its name, so a rename could change which one a node means. */
function requireNoCapture(
  document: GraphDocument,
  library: Library,
  definition: Definition,
  to: string,
): void {
  const { kind, owner, name } = definition;
  if (kind !== "variable" && kind !== "local") return;
  if (kind === "local" && !document.variables.has(to)) return;
  const hides = (func: string): boolean =>
    kind === "local" ? func === owner : document.functions.get(func)!.variables.has(to);
  const uses = usesOf(document, library, { kind: "variable", owner: "", name: kind === "local" ? to : name });
  const clash = uses.find(({ graph }) => graph.kind === "function" && hides(graph.name));
  if (clash) {
    throw new EditRefused(
      `In the ${graphKey(clash.graph)}, the local "${to}" would hide the file's variable, which it uses.`,
    );
  }
}

function isTag({ objects }: GraphDocument, label: string): boolean {
  return [...objects.values()].some(({ extra: { tags } }) => isJsonArray(tags) && tags.includes(label));
}

/** Renames a definition, and with it every node, value and wire that names it. */
export function rename(library: Library, definition: Definition, to: string): Edit {
  return (document) => {
    const { kind, name } = definition;
    const names = namesIn(document, definition);
    if (to === name || !names.includes(name)) return document;
    if (to === "") throw new EditRefused("A name cannot be empty.");
    if (names.includes(to)) throw new EditRefused(`Another ${KIND_WORDS[kind]} is already called "${to}".`);
    requireNoCapture(document, library, definition, to);

    const followed = rewriteNodes(document, (node, _id, graph) => {
      const named = definitionOf(document, library, graph, node);
      if (isSameDefinition(named, definition))
        return { ...node, of: referenceTo({ ...definition, name: to })!.of };
      if (kind !== "object") return node;
      if (named?.kind === "field" && named.owner === name)
        return { ...node, of: referenceTo({ ...named, owner: to })!.of };
      const pins = mentionsOf(library, node, name);
      if (pins.length === 0) return node;
      const tag = [name, to].find((label) => isTag(document, label));
      if (tag)
        throw new EditRefused(
          `"${tag}" is also a tag, so the nodes that look for "${name}" would find other objects.`,
        );
      return { ...node, values: new Map([...node.values, ...pins.map((pin) => [pin, to] as const)]) };
    });
    const renamed = withName(followed, definition, to);
    const isPin = kind === "input" || kind === "output" || kind === "field";
    return isPin ? followPin(document, renamed, library, name, to) : renamed;
  };
}
