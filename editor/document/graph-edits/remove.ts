import type { CheckedNode, Output } from "../../../nodes/compiler/analysis.ts";
import { splitWire } from "../../../nodes/graph/document.ts";
import type { Selection } from "../store.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { nodeOf, type Scope } from "./scope.ts";

/** Where a run goes on after a node, if that is plain: by its one wired exit, or after a loop by `done`. */
function nodeAfter({ edges }: CheckedNode): CheckedNode | undefined {
  const wired = edges.filter(({ to }) => to);
  const onward = wired.length === 1 ? wired : wired.filter(({ exit }) => exit.mode === "last");
  return onward.length === 1 ? onward[0]!.to : undefined;
}

/** The value that a pure node only works on, if there is just one and it keeps its type. */
function outputBefore({ node, type }: Output): Output | undefined {
  const [first, second] = node.inputs.filter(({ source }) => source);
  return node.kind === "pure" && !second && first?.source?.type === type ? first.source : undefined;
}

/** Follows `step` to the first item that stays. Remembers its answers, since many wires may share a long gap. */
function bridge<Item>(
  isGone: (item: Item) => boolean,
  step: (item: Item) => Item | undefined,
): (start: Item) => Item | undefined {
  const known = new Map<Item, Item | undefined>();
  return (start) => {
    const passed: Item[] = [];
    let item: Item | undefined = start;
    for (; item && isGone(item) && !known.has(item); item = step(item)) {
      known.set(item, undefined);
      passed.push(item);
    }
    const end = item && isGone(item) ? known.get(item) : item;
    for (const each of passed) known.set(each, end);
    return end;
  };
}

/** Deletes nodes and notes. Where a chain ran through the nodes, the gap is closed. */
export function remove(scope: Scope, { nodes, notes }: Selection): Change {
  const draft = new Draft(scope);
  const nextStaying = bridge<CheckedNode>(({ id }) => nodes.has(id), nodeAfter);
  const sourceStaying = bridge<Output>(({ node }) => nodes.has(node.id), outputBefore);
  for (const id of nodes) {
    const node = nodeOf(scope, id);
    for (const { from, exit } of node.entrances) {
      if (nodes.has(from.id)) continue;
      const next = nextStaying(node);
      draft.setNext(from.id, exit.name, next === from ? undefined : next?.id);
    }
    for (const output of node.outputs) {
      for (const reader of output.readers) {
        if (nodes.has(reader.node.id)) continue;
        const source = sourceStaying(output);
        const isKept = source && source.node !== reader.node;
        draft.setWire(
          reader.node.id,
          reader.pin.name,
          isKept ? `${source.node.id}.${source.pin.name}` : undefined,
        );
      }
    }
    draft.remove(id);
  }
  // Wires that the checker could not follow, such as one to an output that the node never had.
  for (const [id, { wires, next }] of draft.nodes) {
    for (const [pin, wire] of wires) if (nodes.has(splitWire(wire)[0])) draft.setWire(id, pin, undefined);
    for (const [exit, target] of next) if (nodes.has(target)) draft.setNext(id, exit, undefined);
  }
  for (const id of notes) draft.setNote(id, undefined);
  return draft.done({});
}
