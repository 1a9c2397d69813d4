// Changes that reach every node of a file, after something that they depend on has changed.
import type { Library, SitePins } from "../../nodes/declaration/node.ts";
import type { Pin } from "../../nodes/declaration/pin.ts";
import {
  type Graph,
  graphAt,
  type GraphDocument,
  type GraphNode,
  type GraphRef,
  graphsOf,
  splitWire,
} from "../../nodes/graph/document.ts";
import { isDefined } from "../../nodes/graph/references.ts";
import { editGraph, EditRefused } from "./edit.ts";

/** The same map if no item changes. An item that becomes undefined is dropped. */
export function mapItems<Item>(
  map: ReadonlyMap<string, Item>,
  change: (item: Item, key: string) => Item | undefined,
): ReadonlyMap<string, Item> {
  let copy: Map<string, Item> | undefined;
  for (const [key, item] of map) {
    const changed = change(item, key);
    if (changed === item) continue;
    copy ??= new Map(map);
    if (changed === undefined) copy.delete(key);
    else copy.set(key, changed);
  }
  return copy ?? map;
}

export function rewriteNodes(
  document: GraphDocument,
  change: (node: GraphNode, id: string, ref: GraphRef, graph: Graph) => GraphNode,
): GraphDocument {
  return graphsOf(document).reduce(
    (result, [ref]) =>
      editGraph(ref, (graph) => ({
        nodes: mapItems(graph.nodes, (node, id) => change(node, id, ref, graph)),
      }))(result),
    document,
  );
}

/** The pins that a node gets from where it stands and what it refers to. */
export function sitePins(document: GraphDocument, library: Library, graph: GraphRef, id: string): SitePins {
  const node = graphAt(document, graph)?.nodes.get(id);
  const declaration = node && library.get(node.type);
  if (!node || !declaration?.pins) return {};
  const { refersTo, within = graph.kind } = declaration;
  const of = node.of ?? "";
  if (within !== graph.kind || (refersTo && !isDefined(document, graph, refersTo, of))) return {};
  return declaration.pins({ id, node, of, graph, document, report: () => {} });
}

function count(pins: readonly Pin[] | undefined, name: string): number {
  return pins?.filter((pin) => pin.name === name).length ?? 0;
}

/** Whether a node's pin of some name is there in one version of a file and gone in another. */
export function losesPin(
  [before, after]: readonly [GraphDocument, GraphDocument],
  library: Library,
  name: string,
): (graph: GraphRef, id: string, side: "inputs" | "outputs") => boolean {
  return (graph, id, side) =>
    count(sitePins(before, library, graph, id)[side], name) > 0 &&
    count(sitePins(after, library, graph, id)[side], name) === 0;
}

/**
 * Moves values and wires to the new name of a parameter or field, or drops them if it has none. The
 * declarations say which nodes had it as a pin, so this holds for node types of any origin.
 */
export function followPin(
  before: GraphDocument,
  after: GraphDocument,
  library: Library,
  from: string,
  to: string | undefined,
): GraphDocument {
  const isLost = losesPin([before, after], library, from);
  const rekeyed = <Item>(map: ReadonlyMap<string, Item>): ReadonlyMap<string, Item> =>
    new Map(
      [...map].flatMap(([pin, item]) =>
        pin !== from ? [[pin, item]] : to === undefined ? [] : [[to, item]],
      ),
    );

  return rewriteNodes(after, (node, id, graph) => {
    let { values, wires } = node;
    if (isLost(graph, id, "inputs")) {
      const { inputs, title } = library.get(node.type)!;
      if (to !== undefined && count(inputs, to) > 0)
        throw new EditRefused(`${title} has an input "${to}" of its own.`);
      [values, wires] = [rekeyed(values), rekeyed(wires)];
    }
    wires = mapItems(wires, (wire) => {
      const [source, pin] = splitWire(wire);
      if (pin !== from || !isLost(graph, source, "outputs")) return wire;
      return to === undefined ? undefined : `${source}.${to}`;
    });
    return values === node.values && wires === node.wires ? node : { ...node, values, wires };
  });
}
