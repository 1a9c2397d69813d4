import type { NodeRef } from "../../runtime/core/fault.ts";
import type { Library } from "../../nodes/declaration/node.ts";
import { type GraphDocument, type GraphNode, type GraphRef, graphsOf } from "../../nodes/graph/document.ts";
import {
  type Definition,
  definitionNamed,
  isSameDefinition,
  slotAt,
  slotsOf,
  withSlots,
} from "./definitions.ts";
import { losesPin } from "./rewrite-nodes.ts";

/** What a node refers to, if its type refers to anything. It may not exist. */
export function definitionOf(
  document: GraphDocument,
  library: Library,
  graph: GraphRef,
  { type, of }: GraphNode,
): Definition | undefined {
  const referent = library.get(type)?.refersTo;
  return referent && of !== undefined ? definitionNamed(document, graph, referent, of) : undefined;
}

/** The inputs on which a node names an object type in text, as On Overlap can. */
export function mentionsOf(library: Library, { type, values }: GraphNode, name: string): string[] {
  const inputs = library.get(type)?.inputs ?? [];
  return inputs.filter((pin) => pin.mentions && values.get(pin.name) === name).map((pin) => pin.name);
}

export function nodesWhere(
  document: GraphDocument,
  matches: (node: GraphNode, id: string, graph: GraphRef) => boolean,
): NodeRef[] {
  return graphsOf(document).flatMap(([graph, { nodes }]) =>
    [...nodes]
      .filter(([id, node]) => matches(node, id, graph))
      .map(([id, { type }]) => ({ graph, id, type })),
  );
}

/** The nodes that name a definition or have it as a pin. An object type is also used through its fields. */
export function usesOf(document: GraphDocument, library: Library, definition: Definition): NodeRef[] {
  const { kind, name } = definition;
  const isPin = kind === "input" || kind === "output" || kind === "field";
  const others = slotsOf(document, definition).filter(([other]) => other !== name);
  const isLost =
    isPin &&
    slotAt(document, definition) !== undefined &&
    losesPin([document, withSlots(document, definition, others)], library, name);
  return nodesWhere(document, (node, id, graph) => {
    const named = definitionOf(document, library, graph, node);
    if (isSameDefinition(named, definition)) return true;
    if (kind === "object") {
      return (named?.kind === "field" && named.owner === name) || mentionsOf(library, node, name).length > 0;
    }
    return isLost && (isLost(graph, id, "inputs") || isLost(graph, id, "outputs"));
  });
}
