// Puts nodes where an event will run them, adding the event if the graph has none.
import type { CheckedNode } from "../../../nodes/compiler/analysis.ts";
import type { Point } from "../../../nodes/graph/document.ts";
import { addNode, addWired, spotBeside } from "./add.ts";
import type { Change } from "./change.ts";
import { boundsOf } from "./layout/box.ts";
import { nodeBoxes, obstaclesOf } from "./layout/positions.ts";
import { entranceOf, type PinRef, reach } from "./pins.ts";
import { checkedGraphOf, type Scope, scopeAfter } from "./scope.ts";
import type { NodeSeed } from "./seed.ts";
import { connect } from "./wiring.ts";

const CHAIN_GAP = 48;

export function addedBy({ select }: Change): string {
  return [...select!.nodes!][0]!;
}

export function exitOf(node: string): PinRef {
  return { node, side: "exit", name: "then" };
}

export function firstOfType(scope: Scope, type: string): CheckedNode | undefined {
  return [...checkedGraphOf(scope).nodes.values()].find(({ node }) => node.type === type);
}

/** The event that runs once, first of all, in the open graph. */
export function startEventOf({ graph }: Pick<Scope, "graph">): string {
  return { main: "OnStart", object: "OnSpawn", function: "FunctionStart" }[graph.kind];
}

/** The last node of a run of plain actions from one on. What follows it, if anything, forks, waits or leaves. */
function lastPlain(first: CheckedNode): CheckedNode {
  const onward = ({ edges: [edge] }: CheckedNode): CheckedNode[] =>
    edge?.to?.kind === "action" && !edge.to.declaration?.waits ? [edge.to] : [];
  return [...reach([first], onward)].at(-1)!;
}

function belowAll(scope: Scope): Point {
  const bounds = boundsOf(obstaclesOf(scope));
  return bounds ? [bounds.x, bounds.y + bounds.height + CHAIN_GAP] : [0, 0];
}

/** Adds an action to an event's chain, straight after the event or after its plain actions, and selects it. */
export function addToEvent(
  scope: Scope,
  type: string,
  seed: NodeSeed,
  place: "first" | "last",
  leastX = -Infinity,
): Change {
  const event = firstOfType(scope, type);
  if (!event)
    return addToEvent(
      scopeAfter(scope, addNode(scope, { type }, belowAll(scope))),
      type,
      seed,
      place,
      leastX,
    );
  const before = place === "first" ? event : lastPlain(event);
  const [x, y] = spotBeside(scope, before, exitOf(before.id));
  return addWired(scope, seed, exitOf(before.id), [Math.max(x, leastX), y]);
}

/** Makes a loose node run at the start: at the end of a plain chain to its left, or else from a new event. */
export function runAtStart(scope: Scope, id: string): Change {
  const type = startEventOf(scope);
  const boxes = nodeBoxes(scope);
  const ends = [...checkedGraphOf(scope).nodes.values()]
    .filter(({ node }) => node.type === type)
    .map(lastPlain);
  const end = ends.find(({ id: last, edges }) => !edges[0]?.to && boxes.get(last)!.x < boxes.get(id)!.x);
  return end ? connect(scope, exitOf(end.id), entranceOf(id)) : addWired(scope, { type }, entranceOf(id));
}
