import type { CheckedNode } from "../../../nodes/compiler/analysis.ts";
import type { Selection } from "../store.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { arrange } from "./layout/arrange.ts";
import { boundsOf, type Box, centerOf, dropToClear, encloses, holds, snap, snapUp } from "./layout/box.ts";
import { type Berth, linkPieces, pieceFor } from "./layout/node-pieces.ts";
import { frameRound, noteShape, withBox } from "./layout/note-shape.ts";
import { Piece } from "./layout/piece.ts";
import { nodeBoxes } from "./layout/positions.ts";
import { withContents } from "./move.ts";
import { checkedGraphOf, graphOf, type Scope } from "./scope.ts";

/** A node, a note, or a group with its members, and where it was. */
interface Member {
  readonly id: string;
  readonly was: Box;
  readonly node?: CheckedNode;
  readonly members?: Member[];
}

/** A member that has been laid out inside, and can be put anywhere. */
interface Laid {
  readonly piece: Piece;
  /** Its nodes, each with how far it is below the top. */
  readonly nodes: readonly (readonly [CheckedNode, number])[];
  put(x: number, y: number): void;
}

function distance(a: Box, b: Box): number {
  return Math.hypot(
    Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width),
    Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height),
  );
}

/** Arranges members in the order that they stood in. A note goes above the chain that it was nearest to. */
function layTogether(draft: Draft, members: readonly Member[]): Laid[] {
  const all = members
    .toSorted((a, b) => a.was.y - b.was.y || a.was.x - b.was.x)
    .map((member) => ({ was: member.was, ...lay(draft, member) }));
  const wired = all.filter(({ nodes }) => nodes.length > 0);
  linkPieces(
    new Map(
      wired.flatMap(({ piece, nodes }) =>
        nodes.map(([node, top]): [CheckedNode, Berth] => [node, [piece, top]]),
      ),
    ),
  );
  for (const { was, piece, nodes } of wired.length > 0 ? all : []) {
    if (nodes.length > 0) continue;
    wired
      .reduce((best, each) => (distance(was, each.was) < distance(was, best.was) ? each : best))
      .piece.notes.push(piece);
  }
  arrange((wired.length > 0 ? wired : all).map(({ piece }) => piece));
  return all;
}

function lay(draft: Draft, { id, was, node, members = [] }: Member): Laid {
  if (node) return { piece: pieceFor(node), nodes: [[node, 0]], put: (x, y) => draft.place(id, [x, y]) };
  const inside = layTogether(draft, members);
  const bounds = boundsOf(inside.map(({ piece }) => piece));
  const frame = bounds
    ? frameRound({ ...bounds, width: snapUp(bounds.width), height: snapUp(bounds.height) })
    : was;
  return {
    piece: new Piece(
      frame.width,
      frame.height,
      inside.some(({ piece }) => piece.flows),
    ),
    nodes: inside.flatMap(({ piece, nodes }) =>
      nodes.map(([each, top]) => [each, top + piece.y - frame.y] as const),
    ),
    put(x, y) {
      draft.setNote(id, withBox(draft.notes.get(id)!, { ...frame, x, y }));
      for (const each of inside) each.put(x + each.piece.x - frame.x, y + each.piece.y - frame.y);
    },
  };
}

/** Sorts things into the smallest group that holds each, and returns those that are in none. */
function nest(things: readonly Member[]): Member[] {
  const groups = things
    .filter(({ members }) => members)
    .sort((a, b) => a.was.width * a.was.height - b.was.width * b.was.height);
  const loose: Member[] = [];
  for (const thing of things) {
    const larger = thing.members ? groups.slice(groups.indexOf(thing) + 1) : groups;
    const group = larger.find(({ was }) =>
      thing.node ? holds(was, centerOf(thing.was)) : encloses(was, thing.was),
    );
    (group?.members ?? loose).push(thing);
  }
  return loose;
}

/**
 * Lays out a selection, or else the whole graph, to read from left to right. A group keeps its members
 * and is fitted round them. The result starts where the old layout did, clear of all that stays.
 */
export function tidy(scope: Scope, selection?: Selection): Change {
  const chosen = selection && withContents(scope, selection);
  const { nodes } = checkedGraphOf(scope);
  const [things, staying]: [Member[], Box[]] = [[], []];
  for (const [id, was] of nodeBoxes(scope)) {
    if (!chosen || chosen.nodes.has(id)) things.push({ id, was, node: nodes.get(id)! });
    else staying.push(was);
  }
  for (const [id, note] of graphOf(scope).notes) {
    const was = noteShape(note);
    if (!chosen || chosen.notes.has(id))
      things.push(note.kind === "group" ? { id, was, members: [] } : { id, was });
    else if (note.kind === "note") staying.push(was);
  }
  const before = boundsOf(things.map(({ was }) => was));
  if (!before) return { document: scope.document };

  const draft = new Draft(scope);
  const laid = layTogether(draft, nest(things));
  const { width, height } = boundsOf(laid.map(({ piece }) => piece))!;
  const [x, top] = [snap(before.x), snap(before.y)];
  const y = top + dropToClear({ x, y: top, width, height }, staying);
  for (const each of laid) each.put(x + each.piece.x, y + each.piece.y);
  return draft.done();
}
