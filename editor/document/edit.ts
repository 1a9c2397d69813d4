import type { Graph, GraphDocument, GraphRef } from "../../nodes/graph/document.ts";

/** One change to a document. It returns the same document if there is nothing to change. */
export type Edit = (document: GraphDocument) => GraphDocument;

/** Thrown by an edit that cannot be made. The message tells the user why, as a sentence. */
export class EditRefused extends Error {}

/** A copy of a map with one key set, or removed if `item` is undefined. */
export function withEntry<Item>(
  map: ReadonlyMap<string, Item>,
  key: string,
  item: Item | undefined,
): ReadonlyMap<string, Item> {
  if (map.get(key) === item) return map;
  const copy = new Map(map);
  if (item === undefined) copy.delete(key);
  else copy.set(key, item);
  return copy;
}

function changed<Owner extends Graph>(owner: Owner, change: (graph: Graph) => Partial<Graph>): Owner {
  const { nodes = owner.nodes, layout = owner.layout, notes = owner.notes } = change(owner);
  const isSame = nodes === owner.nodes && layout === owner.layout && notes === owner.notes;
  return isSame ? owner : { ...owner, nodes, layout, notes };
}

/** Makes an edit of the document from a change to one of its graphs. */
export function editGraph(ref: GraphRef, change: (graph: Graph) => Partial<Graph>): Edit {
  return (document) => {
    if (ref.kind === "main") return changed(document, change);
    const within = <Owner extends Graph>(owners: ReadonlyMap<string, Owner>): ReadonlyMap<string, Owner> => {
      const owner = owners.get(ref.name);
      return owner ? withEntry(owners, ref.name, changed(owner, change)) : owners;
    };
    const functions = ref.kind === "function" ? within(document.functions) : document.functions;
    const objects = ref.kind === "object" ? within(document.objects) : document.objects;
    return functions === document.functions && objects === document.objects
      ? document
      : { ...document, functions, objects };
  };
}
