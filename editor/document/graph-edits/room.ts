import { type CheckedNode, successors } from "../../../nodes/compiler/analysis.ts";
import type { Draft } from "./draft.ts";
import { type Box, snapUp } from "./layout/box.ts";
import { reach, readersOf, sourcesOf } from "./pins.ts";

export const WIRE_ROOM = 40;

/** Moves `first` to the right until it is clear of a box, with all that follows it and their pure inputs, except what is `kept`. */
export function makeRoom(draft: Draft, first: CheckedNode, box: Box, kept: readonly string[]): void {
  const following = reach([first], (node) => (node.kind === "pure" ? readersOf(node) : successors(node)));
  const feeders = (node: CheckedNode): CheckedNode[] =>
    sourcesOf(node).filter(({ kind, id }) => kind === "pure" && !kept.includes(id));
  const left = [...reach([first], feeders)].reduce(
    (least, { id }) => Math.min(least, draft.positionOf(id)[0]),
    Infinity,
  );
  const shift = snapUp(box.x + box.width + WIRE_ROOM - Math.max(left, box.x - WIRE_ROOM));
  if (shift <= 0 || draft.positionOf(first.id)[0] < box.x - box.width) return;
  for (const { id } of reach(following, feeders)) {
    const [x, y] = draft.positionOf(id);
    if (!kept.includes(id)) draft.place(id, [x + shift, y]);
  }
}
