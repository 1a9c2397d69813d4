// Puts a loose action whose result is already in use, such as Random Number, where that result is needed.
import type { CheckedNode } from "../../../nodes/compiler/analysis.ts";
import { leafType } from "../../../nodes/graph/types.ts";
import type { Change } from "./change.ts";
import { nodeBoxes } from "./layout/positions.ts";
import { entranceOf, reach, readersOf, wiresAt } from "./pins.ts";
import { nodeOf, type Scope } from "./scope.ts";
import { splice } from "./splice.ts";

function successors({ edges }: CheckedNode): CheckedNode[] {
  return edges.flatMap(({ to }) => (to ? [to] : []));
}

/**
 * The running node that reads a loose action's result before all others do, if just one wire leads to it.
 * An action that makes a handle has none, since a sprite or a sound is made once, at the start.
 */
export function firstReaderOf(loose: CheckedNode): CheckedNode | undefined {
  if (loose.kind !== "action" || loose.entrances.length > 0 || successors(loose).length > 0) return undefined;
  if (loose.outputs.some(({ type }) => leafType(type) === "handle")) return undefined;
  const downstream = reach(readersOf(loose), (node) => (node.kind === "pure" ? readersOf(node) : []));
  const readers = [...downstream].filter(({ kind, isReachable }) => kind !== "pure" && isReachable);
  const first = readers.find((reader) => {
    const after = reach([reader], successors);
    return readers.every((other) => after.has(other));
  });
  return first?.entrances.length === 1 ? first : undefined;
}

/** Moves a loose action into the one wire that leads to another node. */
export function runBefore(scope: Scope, id: string, reader: string): Change {
  const [wire] = wiresAt(nodeOf(scope, reader), entranceOf(reader));
  const { x, y } = nodeBoxes(scope).get(reader)!;
  return splice(scope, wire!, id, [x, y]);
}
