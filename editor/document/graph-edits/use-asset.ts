// What a file becomes in a graph.
import type { Point } from "../../../nodes/graph/document.ts";
import { editSetupList, itemsOf } from "../object-setup.ts";
import { addNode, addRow } from "./add.ts";
import type { Change } from "./change.ts";
import { nodeBoxes } from "./layout/positions.ts";
import { WIRE_ROOM } from "./room.ts";
import { addedBy, addToEvent, firstOfType, runAtStart, startEventOf } from "./run-from.ts";
import { type Scope, scopeAfter } from "./scope.ts";
import type { NodeSeed } from "./seed.ts";
import { connect } from "./wiring.ts";

/** Adds a row of nodes whose last makes something to see. In the file's own graph, it is made at the start and drawn. */
export function addShown(scope: Scope, seeds: readonly NodeSeed[], at: Point): Change {
  const row = addRow(scope, seeds, at);
  if (scope.graph.kind !== "main") return row;
  const maker = [...row.select!.nodes!].at(-1)!;
  const started = runAtStart(scopeAfter(scope, row), maker);
  const running = scopeAfter(scope, started);
  const { x, width } = nodeBoxes(running).get(maker)!;
  const drawing = addToEvent(running, "OnDraw", { type: "Draw" }, "last", x + width + WIRE_ROOM);
  const made = {
    node: maker,
    side: "output",
    name: scope.library.get(seeds.at(-1)!.type)!.outputs[0]!.name,
  } as const;
  const { document } = connect(scopeAfter(scope, drawing), made, {
    node: addedBy(drawing),
    side: "input",
    name: "drawable",
  });
  return { document, select: row.select! };
}

/** Adds an action that runs at the start of the open graph. */
export function addStarted(scope: Scope, seed: NodeSeed, at: Point): Change {
  if (scope.graph.kind === "function" && firstOfType(scope, startEventOf(scope)))
    return addToEvent(scope, startEventOf(scope), seed, "last");
  const added = addNode(scope, seed, at);
  return { document: runAtStart(scopeAfter(scope, added), addedBy(added)).document, select: added.select! };
}

export function lacksParts({ document }: Scope, name: string): boolean {
  return itemsOf(document.objects.get(name)!.extra, "parts").length === 0;
}

/** Gives an object type a sprite, and selects nothing so that the inspector shows it. */
export function addSpritePart({ document }: Scope, name: string, texture: string): Change {
  return {
    document: editSetupList(name, "parts", (parts) => [...parts, { kind: "sprite", texture }])(document),
    select: {},
  };
}
