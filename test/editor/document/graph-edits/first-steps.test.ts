// What a newcomer does first must lead to something on the screen.
import { expect, test } from "vitest";
import { addWired } from "../../../../editor/document/graph-edits/add.ts";
import { fixFor } from "../../../../editor/document/graph-edits/fixes.ts";
import { nodeBoxes } from "../../../../editor/document/graph-edits/layout/positions.ts";
import { connect } from "../../../../editor/document/graph-edits/wiring.ts";
import { EditorStore } from "../../../../editor/document/store.ts";
import {
  addedBy,
  exit,
  fileOf,
  input,
  output,
  printsOf,
  scopeAfter,
  scopeOf,
} from "../../../support/graph-editing.ts";
import { pixelAt, rasterise } from "../../../support/pictures.ts";

const Box = { parts: [{ kind: "rectangle", size: [20, 20], color: "#ff0000" }], nodes: {} };
const spawning = {
  start: { type: "OnStart", next: { then: "spawn" } },
  spawn: { type: "Spawn", of: "Box", values: { position: [5000, 5000] } },
};
const codesOf = ({ analysis }) => analysis.diagnostics.map(({ code }) => code);

function fixed(scope, code) {
  const fix = fixFor(
    scope,
    scope.analysis.diagnostics.find((each) => each.code === code),
  );
  const store = new EditorStore(scope.document, scope.library, []);
  return scopeAfter(scope, fix.edit(store));
}

function chainFrom(scope, type) {
  const { nodes } = fileOf(scope);
  const types = [];
  for (
    let node = Object.values(nodes).find((each) => each.type === type);
    node;
    node = nodes[node.next?.then]
  )
    types.push(node.type);
  return types;
}

test.each([
  ["undrawn-world", "unused-view"],
  ["unused-view", "undrawn-world"],
])("fixing %s and then %s shows a followed object", async (first, second) => {
  const start = scopeOf({ window: { width: 100, height: 100 }, objects: { Box }, nodes: spawning });
  const following = scopeAfter(start, addWired(start, { type: "Follow" }, exit("spawn.then")));
  expect(codesOf(following).sort()).toEqual(["undrawn-world", "unused-view"]);
  const done = fixed(fixed(following, first), second);
  expect(codesOf(done)).toEqual([]);
  expect(pixelAt(await rasterise(fileOf(done), { frames: 2 }), 50, 50)).toEqual([255, 0, 0, 255]);
});

test("what was drawn after the world stays put when the view follows", () => {
  const nodes = {
    ...spawning,
    spawn: { ...spawning.spawn, next: { then: "follow" } },
    follow: { type: "Follow", wires: { target: "spawn.object" } },
    draw: { type: "OnDraw", next: { then: "score" } },
    score: { type: "DrawText" },
  };
  const done = fixed(fixed(scopeOf({ objects: { Box }, nodes }), "undrawn-world"), "unused-view");
  expect(chainFrom(done, "OnDraw")).toEqual(["OnDraw", "SetView", "DrawWorld", "SetView", "DrawText"]);
});

test("objects with no look need no drawing", () => {
  expect(codesOf(scopeOf({ objects: { Box: { nodes: {} } }, nodes: spawning }))).toEqual([]);
});

test("an action that nothing binds is bound before all else, and a loose node is run from the start", async () => {
  const nodes = {
    axis: { type: "GetActionAxis", values: { action: "move" } },
    print: { type: "Print", wires: { value: "axis.direction" } },
  };
  const done = fixed(fixed(scopeOf({ nodes }), "unreachable"), "unbound-action");
  expect(codesOf(done)).toEqual([]);
  expect(chainFrom(done, "OnStart")).toEqual(["OnStart", "BindActionAxis", "Print"]);
  expect(await printsOf(done)).toHaveLength(1);
});

test("a loose node whose result is in use is run just before its first reader", async () => {
  const nodes = {
    start: { type: "OnStart", next: { then: "loop" } },
    loop: { type: "ForLoop", values: { count: 2 }, next: { body: "first" } },
    second: { type: "Print", wires: { value: "random.value" } },
    first: { type: "Print", wires: { value: "root.result" }, next: { then: "second" } },
    root: { type: "Sqrt", wires: { value: "random.value" } },
    random: { type: "RandomNumber" },
  };
  const done = fixed(scopeOf({ nodes }), "unreachable");
  expect(codesOf(done)).toEqual([]);
  expect(chainFrom(done, "RandomNumber")).toEqual(["RandomNumber", "Print", "Print"]);
  expect(new Set(await printsOf(done)).size).toBe(4);
});

test("a loose node that makes something is run once at the start, wherever that is used", () => {
  const nodes = {
    onDraw: { type: "OnDraw", next: { then: "draw" } },
    draw: { type: "Draw", wires: { drawable: "text.text" } },
    text: { type: "CreateText" },
  };
  const done = fixed(scopeOf({ nodes }), "unreachable");
  expect(chainFrom(done, "OnStart")).toEqual(["OnStart", "CreateText"]);
});

test("a formula can be wired to a vector before its own inputs are, but not once they are all numbers", () => {
  const scope = scopeOf({
    nodes: { move: { type: "Move" }, sum: { type: "Formula", values: { a: 1, b: 2 } } },
  });
  const change = addWired(scope, { type: "Formula" }, input("move.offset"));
  expect(fileOf(change).nodes.move.wires).toEqual({ offset: `${addedBy(change)}.result` });
  expect(() => connect(scope, output("sum.result"), input("move.offset"))).toThrow(
    "takes Vector2, not number",
  );
  expect(() => addWired(scope, { type: "Formula" }, input("move.target"))).toThrow("Target takes");
});

test("a node that is asked for on top of the one that it follows goes beside it", () => {
  const scope = scopeOf({ nodes: { wait: { type: "Delay" } }, layout: { wait: [0, 0] } });
  const change = addWired(scope, { type: "Print" }, exit("wait.then"), [40, 16]);
  const boxes = nodeBoxes(scopeAfter(scope, change));
  expect(boxes.get(addedBy(change)).x).toBeGreaterThan(boxes.get("wait").width);
  expect(boxes.get(addedBy(change)).y).toBe(0);
});
