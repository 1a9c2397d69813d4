import { type CheckedNode, meansSelf } from "../../../nodes/compiler/analysis.ts";
import type { Point } from "../../../nodes/graph/document.ts";
import { EditRefused } from "../edit.ts";
import type { Change } from "./change.ts";
import { Draft } from "./draft.ts";
import { dropToClear, GRID, overlaps, snap } from "./layout/box.ts";
import { type NodeShape, pinShapeOf, shapeOf } from "./layout/node-shape.ts";
import { nodeBoxes, obstaclesOf, positionsOf } from "./layout/positions.ts";
import { isOnRight, type PinRef, wiresAt } from "./pins.ts";
import { WIRE_ROOM } from "./room.ts";
import { ownerOf, type Scope } from "./scope.ts";
import { type NodeSeed, previewNode } from "./seed.ts";
import { addInWire, splicePins } from "./splice.ts";
import { WireRules } from "./wire-rules.ts";

/** A pure node stands this far below the action that it feeds, which leaves the way to that action's entrance free. */
const FEEDER_DROP = 48;

/** The grid point nearest to `at`, or else the first below it, where a node would cover nothing. */
export function freeSpot(
  scope: Scope,
  { width, height }: Pick<NodeShape, "width" | "height">,
  at: Point,
): Point {
  const [x, y] = [snap(at[0]), snap(at[1])];
  return [x, y + dropToClear({ x, y, width, height }, obstaclesOf(scope))];
}

/** Adds a node with its corner at a point, or as close below as there is room, and selects it. */
export function addNode(scope: Scope, seed: NodeSeed, at: Point): Change {
  const node = previewNode(scope, seed);
  const draft = new Draft(scope);
  return draft.done({ nodes: new Set([draft.add(node.node, freeSpot(scope, shapeOf(node), at))]) });
}

/** Where the pin of a new node goes if nobody says: level with the pin that it is wired to, and a little way off. */
export function spotBeside(scope: Scope, node: CheckedNode, pin: PinRef): Point {
  const [x, y] = positionsOf(scope).get(node.id)!;
  const shape = shapeOf(node);
  const top = y + (pinShapeOf(shape, pin.side, pin.name)?.y ?? shape.height);
  return [isOnRight(pin.side) ? x + shape.width + WIRE_ROOM + 8 : x - WIRE_ROOM + 8, top];
}

/**
 * Adds a node that is wired to `pin` by its most fitting pin, which is put at `at`. From an exit that
 * leads somewhere already, the node goes into the chain.
 */
export function addWired(scope: Scope, seed: NodeSeed, pin: PinRef, at?: Point): Change {
  const [owner, node] = [ownerOf(scope, pin), previewNode(scope, seed)];
  const rules = new WireRules(owner, pin);
  const own = rules.bestOn(node);
  if (!own) throw new EditRefused(rules.whyNone(node));
  const shape = shapeOf(node);
  const [x, y] = at ?? spotBeside(scope, owner, pin);
  const corner: Point = [
    isOnRight(own.side) ? x - shape.width : x,
    y - (pinShapeOf(shape, own.side, own.name)?.y ?? 0),
  ];

  const [wire] = pin.side === "exit" ? wiresAt(owner, pin) : [];
  if (wire && splicePins(scope, wire, node)) return addInWire(scope, wire, seed, corner);
  const draft = new Draft(scope);
  // One that would cover the node that it is wired to goes beside it, so that the wire need not loop back.
  const isInTheWay = overlaps(
    { ...shape, x: corner[0], y: corner[1] },
    nodeBoxes(scope).get(owner.id)!,
    GRID,
  );
  const beside = spotBeside(scope, owner, pin)[0] + corner[0] - x;
  const id = draft.add(node.node, freeSpot(scope, shape, isInTheWay ? [beside, corner[1]] : corner));
  draft.join(pin, { ...own, node: id });
  // An action that uses what another made will surely come after it.
  const [exit, ...others] = owner.edges;
  if (
    pin.side === "output" &&
    exit &&
    others.length === 0 &&
    !owner.node.next.has(exit.exit.name) &&
    (node.kind === "action" || node.kind === "flow")
  )
    draft.setNext(owner.id, exit.exit.name, id);
  // And one that comes after another, and cannot do without a handle, will surely use the one that it made.
  const made = pin.side === "exit" ? owner.outputs.find(({ type }) => type === "handle") : undefined;
  if (made) {
    const output: PinRef = { node: owner.id, side: "output", name: made.pin.name };
    const fits = (name: string): boolean =>
      !new WireRules(owner, output).whyNot(node, { node: id, side: "input", name });
    const needy = node.inputs.find(
      (input) => input.pin.role && !input.pin.optional && !meansSelf(input) && fits(input.pin.name),
    );
    if (needy) draft.join(output, { node: id, side: "input", name: needy.pin.name });
  }
  return draft.done({ nodes: new Set([id]) });
}

/** Adds nodes in a row, each wired from the one before by its first output, and selects them. */
export function addRow(scope: Scope, seeds: readonly NodeSeed[], at: Point): Change {
  const nodes = seeds.map((seed) => previewNode(scope, seed));
  const shapes = nodes.map((node) => shapeOf(node));
  const width = shapes.reduce((sum, shape) => sum + shape.width + WIRE_ROOM, -WIRE_ROOM);
  const [left, y] = freeSpot(
    scope,
    { width, height: Math.max(...shapes.map(({ height }) => height)) + FEEDER_DROP },
    at,
  );
  const draft = new Draft(scope);
  const ids: string[] = [];
  let x = left;
  for (const [index, node] of nodes.entries()) {
    const id = draft.add(node.node, [x, node.kind === "pure" ? y + FEEDER_DROP : y]);
    const before = nodes[index - 1];
    const output = before && {
      node: ids.at(-1)!,
      side: "output" as const,
      name: before.outputs[0]!.pin.name,
    };
    const input = output && new WireRules(before, output).bestOn(node);
    if (input) draft.join(output, { ...input, node: id });
    ids.push(id);
    x += shapes[index]!.width + WIRE_ROOM;
  }
  return draft.done({ nodes: new Set(ids) });
}
