import type { CheckedNode } from "../../../nodes/compiler/analysis.ts";
import type { Point } from "../../../nodes/graph/document.ts";
import { EditRefused } from "../edit.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { snap } from "./layout/box.ts";
import { pinShapeOf, shapeOf } from "./layout/node-shape.ts";
import { type PinRef, pinsOn, type WireRef, wiresAt } from "./pins.ts";
import { makeRoom, WIRE_ROOM } from "./room.ts";
import { nodeOf, ownerOf, type Scope } from "./scope.ts";
import { nodeFromSeed, type NodeSeed, previewNode } from "./seed.ts";
import { titleOf } from "./titles.ts";
import { WireRules } from "./wire-rules.ts";

/** The pins by which a node would go into a wire and out again. Only a node that is loose on both does. */
export function splicePins(
  scope: Scope,
  wire: WireRef,
  node: CheckedNode,
): [into: PinRef, out: PinRef] | undefined {
  const into = new WireRules(ownerOf(scope, wire.from), wire.from).bestOn(node);
  const out = new WireRules(ownerOf(scope, wire.to), wire.to).bestOn(node);
  if (!into || !out || wiresAt(node, into).length > 0) return undefined;
  if (out.side === "output" && node.kind !== "pure") return undefined;
  return pinsOn(node, out.side).some((pin) => wiresAt(node, pin).length > 0) ? undefined : [into, out];
}

function insert(
  scope: Scope,
  draft: Draft,
  wire: WireRef,
  node: CheckedNode,
  id: string,
  [x, y]: Point,
): Change {
  const pins = splicePins(scope, wire, node);
  if (!pins) throw new EditRefused(`${titleOf(node)} does not fit into that wire.`);
  draft.join(wire.from, { ...pins[0], node: id });
  draft.join({ ...pins[1], node: id }, wire.to);

  const shape = shapeOf(node);
  const before = shapeOf(nodeOf(scope, wire.from.node));
  const [beforeX, beforeY] = draft.positionOf(wire.from.node);
  const level =
    beforeY +
    pinShapeOf(before, wire.from.side, wire.from.name)!.y -
    (pinShapeOf(shape, pins[0].side, pins[0].name)?.y ?? 0);
  const box = {
    x: x > beforeX ? Math.max(snap(x), beforeX + before.width + WIRE_ROOM) : snap(x),
    y: Math.abs(level - y) <= WIRE_ROOM ? level : snap(y),
    width: shape.width,
    height: shape.height,
  };
  draft.place(id, [box.x, box.y]);
  makeRoom(draft, nodeOf(scope, wire.to.node), box, [id, wire.from.node]);
  return draft.done({ nodes: new Set([id]) });
}

/** Moves a node to a point and puts it into a wire. What follows moves aside if it is in the way. */
export function splice(scope: Scope, wire: WireRef, id: string, at: Point): Change {
  return insert(scope, new Draft(scope), wire, nodeOf(scope, id), id, at);
}

export function addInWire(scope: Scope, wire: WireRef, seed: NodeSeed, at: Point): Change {
  const draft = new Draft(scope);
  const node = previewNode(scope, seed);
  return insert(scope, draft, wire, node, draft.add(node.node, at), at);
}

/** Bends a wire through a point. */
export function reroute(scope: Scope, wire: WireRef, [x, y]: Point): Change {
  ownerOf(scope, wire.from);
  ownerOf(scope, wire.to);
  const seed = { type: wire.from.side === "exit" ? "RerouteExit" : "Reroute" };
  const { width, height, pins } = shapeOf(previewNode(scope, seed));
  const draft = new Draft(scope);
  const id = draft.add(nodeFromSeed(seed), [snap(x - width / 2), snap(y - height / 2)]);
  draft.join(wire.from, { ...pins[0]!, node: id });
  draft.join({ ...pins[1]!, node: id }, wire.to);
  return draft.done({ nodes: new Set([id]) });
}
