import {
  EMPTY_DOCUMENT,
  type GraphDocument,
  type GraphNode,
  splitWire,
} from "../../../../nodes/graph/document.ts";
import type { JsonObject } from "../../../../nodes/graph/json.ts";
import { localsOf } from "../../../../nodes/graph/references.ts";
import { writeGraph } from "../../../../nodes/graph/write.ts";
import type { Selection } from "../../store.ts";
import { freeName } from "../ids.ts";
import { positionsOf } from "../layout/positions.ts";
import { withContents } from "../move.ts";
import { graphOf, type Scope } from "../scope.ts";
import { referencesIn, withDefinition, withNeeds } from "./references.ts";

/** A node with its wires led to the ids that `idFor` gives, and without those for which it gives none. */
export function rewired(
  node: GraphNode,
  idFor: (id: string, isSource: boolean) => string | undefined,
): GraphNode {
  const wires = [...node.wires].flatMap(([name, wire]): [string, string][] => {
    const [source, pin] = splitWire(wire);
    const id = idFor(source, true);
    return id === undefined ? [] : [[name, `${id}.${pin}`]];
  });
  const next = [...node.next].flatMap(([exit, target]): [string, string][] => {
    const id = idFor(target, false);
    return id === undefined ? [] : [[exit, id]];
  });
  return { ...node, wires: new Map(wires), next: new Map(next) };
}

/** A selection as a graph file of its own, with every variable, signal, function and object type that it needs. */
export function copyText(scope: Scope, selection: Selection, extra: JsonObject = {}): string {
  const { document, library } = scope;
  const chosen = withContents(scope, selection);
  const graph = graphOf(scope);
  const positions = positionsOf(scope);
  const locals = localsOf(document, scope.graph);
  const nodes = new Map(
    [...chosen.nodes].map((id) => [
      id,
      rewired(graph.nodes.get(id)!, (other) => (chosen.nodes.has(other) ? other : undefined)),
    ]),
  );
  const usesLocal = ({ type, of }: GraphNode): boolean =>
    library.get(type)?.refersTo === "variable" && locals?.has(of ?? "") === true;

  let clip: GraphDocument = {
    ...EMPTY_DOCUMENT,
    extra,
    nodes,
    layout: new Map([...chosen.nodes].map((id) => [id, positions.get(id)!])),
    notes: new Map([...chosen.notes].map((id) => [id, graph.notes.get(id)!])),
  };
  const direct = referencesIn({ ...graph, nodes, variables: locals }, document, library);
  for (const reference of withNeeds(direct, document, library))
    clip = withDefinition(clip, reference, document[reference[0]].get(reference[1]));

  // A function's own variables travel as the file's, under another name if one that they hid came along.
  const travelling = clip.variables;
  for (const [id, node] of nodes) {
    if (!usesLocal(node)) continue;
    const name = travelling.has(node.of!) ? freeName(node.of!, travelling, locals!) : node.of!;
    nodes.set(id, { ...node, of: name });
    clip = withDefinition(clip, ["variables", name], locals!.get(node.of!));
  }
  return writeGraph(clip);
}
