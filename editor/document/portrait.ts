import {
  EMPTY,
  EMPTY_DOCUMENT,
  EMPTY_GRAPH,
  type GraphDocument,
  type GraphNode,
} from "../../nodes/graph/document.ts";
import type { JsonObject } from "../../nodes/graph/json.ts";
import { nodeFromSeed, type NodeSeed } from "./graph-edits/seed.ts";

const WIDTH = 300;
const HEIGHT = 150;

function node(seed: NodeSeed, wires: Readonly<Record<string, string>> = {}, then?: string): GraphNode {
  return {
    ...nodeFromSeed(seed),
    wires: new Map(Object.entries(wires)),
    next: then ? new Map([["then", then]]) : EMPTY,
  };
}

/** A game that only draws an object with some set-up, and its collider, filling the window. */
export function portraitOf(setup: JsonObject, background: string): GraphDocument {
  const expression = `max(max(width, height * ${WIDTH / HEIGHT}), 16) * 1.3`;
  const nodes = {
    draw: node({ type: "OnDraw" }, {}, "spawn"),
    spawn: node({ type: "Spawn", of: "Model" }, {}, "view"),
    bounds: node({ type: "GetGlobalBounds" }, { target: "spawn.object" }),
    sides: node({ type: "SplitRect" }, { rect: "bounds.bounds" }),
    middle: node({ type: "MeasureRect" }, { rect: "bounds.bounds" }),
    span: node({ type: "Formula", values: { expression } }, { width: "sides.width", height: "sides.height" }),
    size: node({ type: "Multiply", values: { a: [1, HEIGHT / WIDTH] } }, { b: "span.result" }),
    seen: node(
      { type: "RectAt", values: { anchor: [0.5, 0.5] } },
      { position: "middle.center", size: "size.result" },
    ),
    view: node({ type: "CreateView" }, { rect: "seen.rect" }, "look"),
    look: node({ type: "SetView" }, { view: "view.view" }, "world"),
    world: node({ type: "DrawWorld" }, {}, "collider"),
    collider: node({ type: "DrawColliders" }),
  };
  return {
    ...EMPTY_DOCUMENT,
    window: { width: WIDTH, height: HEIGHT, background, antialias: true },
    objects: new Map([["Model", { ...EMPTY_GRAPH, fields: EMPTY, extra: { ...setup, visible: true } }]]),
    nodes: new Map(Object.entries(nodes)),
  };
}
