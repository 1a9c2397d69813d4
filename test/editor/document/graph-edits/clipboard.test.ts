import { expect, test } from "vitest";
import { copyText } from "../../../../editor/document/graph-edits/clipboard/copy.ts";
import { duplicate, paste } from "../../../../editor/document/graph-edits/clipboard/paste.ts";
import { GraphBuilder } from "../../../support/graph-builder.ts";
import {
  addedBy,
  fileOf,
  printsOf,
  scopeAfter,
  scopeOf,
  selectionOf,
} from "../../../support/graph-editing.ts";

function project() {
  const graph = new GraphBuilder({
    variables: { bonus: { type: "number", value: 5 }, unused: { type: "string" } },
    signals: { hit: { type: "number" } },
  });
  const inner = graph.function("Inner", { outputs: { n: "number" } });
  inner.start.exit("then", inner.add("Return", { n: inner.get("bonus") }));
  const outer = graph.function("Outer", { variables: { bonus: { type: "string", value: "local" } } });
  const call = outer.add("Call", { of: "Inner" });
  outer.start.exit("then", call, outer.print(call.out("n")), outer.print(outer.get("bonus")));
  graph.object("Zombie", { fields: { health: { type: "number", value: 9 } } });
  const spawn = graph.add("Spawn", { of: "Zombie" });
  const health = graph.add("GetField", { of: "Zombie.health", object: spawn.out("object") });
  graph.on("OnStart", graph.add("Call", { of: "Outer" }), spawn, graph.print(health.out("value")));
  graph.add("OnSignal", { of: "hit" });
  return graph;
}

const copyAll = (scope, nodes = scope.document.nodes) => copyText(scope, selectionOf(nodes.keys()));
const source = scopeOf(project());

test("nodes bring all that they need into another project, and nothing else", async () => {
  const change = paste(scopeOf({}), copyAll(source), [0, 0]);
  const { variables, signals, functions, objects } = fileOf(change);
  expect([variables, signals, functions, objects].map(Object.keys)).toEqual([
    ["bonus"],
    ["hit"],
    ["Inner", "Outer"],
    ["Zombie"],
  ]);
  expect(await printsOf(change)).toEqual(["5", "local", "9"]);
});

test("in their own project they use the definitions that are there", () => {
  const { nodes, layout: _, ...rest } = fileOf(paste(source, copyAll(source), [0, 0]));
  expect(fileOf(source)).toMatchObject(rest);
  expect(Object.keys(nodes)).toHaveLength(2 * source.document.nodes.size);
});

test("a name that means something else there is numbered, and every use follows", async () => {
  const other = new GraphBuilder({ variables: { bonus: { type: "boolean" } } });
  other.function("Inner");
  other.object("Zombie");
  const change = paste(scopeOf(other), copyAll(source), [0, 0]);
  const { variables, functions, objects } = fileOf(change);
  expect([variables, functions, objects].map(Object.keys)).toEqual([
    ["bonus", "bonus2"],
    ["Inner", "Inner2", "Outer"],
    ["Zombie", "Zombie2"],
  ]);
  expect(await printsOf(change)).toEqual(["5", "local", "9"]);
});

test("a function's own variable and the file's that it hides stay two", () => {
  const inside = scopeOf(project(), { kind: "function", name: "Outer" });
  const target = scopeOf({});
  const after = scopeAfter(
    target,
    paste(target, copyAll(inside, inside.document.functions.get("Outer").nodes), [0, 0]),
  );
  expect(fileOf(after).variables).toEqual({
    bonus: { type: "number", value: 5 },
    bonus2: { type: "string", value: "local" },
  });
  expect(Object.values(fileOf(after).nodes).map(({ type }) => type)).not.toContain("FunctionStart");
});

test("an object type that a pin names comes along, and the pin follows its new name", () => {
  const graph = project();
  const finder = graph.add("FindNearest", { with: "Zombie" });
  const change = paste(
    scopeOf({ objects: { Zombie: { nodes: {} } } }),
    copyText(scopeOf(graph), selectionOf([finder.id])),
    [0, 0],
  );
  expect(Object.keys(fileOf(change).objects)).toEqual(["Zombie", "Zombie2"]);
  expect(fileOf(change).nodes[addedBy(change)].values).toEqual({ with: "Zombie2" });
});

test("pasted events run in the order that they did", async () => {
  const graph = new GraphBuilder();
  for (let count = 1; count <= 9; count++) graph.on("OnStart", graph.print(count));
  expect((await printsOf(paste(scopeOf({}), copyAll(scopeOf(graph)), [0, 0]))).join("")).toBe("123456789");
});

test("unknown nodes keep their keys and wires", () => {
  const odd = scopeOf({
    nodes: {
      a: { type: "Future", secret: 1, next: { out: "b" } },
      b: { type: "Print", wires: { value: "a.x" } },
    },
  });
  const [future, print] = Object.entries(fileOf(paste(scopeOf({}), copyAll(odd), [0, 0])).nodes);
  expect(future[1]).toEqual({ type: "Future", secret: 1, next: { out: print[0] } });
  expect(print[1].wires).toEqual({ value: `${future[0]}.x` });
});

test("a duplicate reads what the original reads, and leads nowhere", () => {
  const change = duplicate(source, selectionOf(["getField1", "call1"]));
  const copies = [...change.select.nodes].map((id) => fileOf(change).nodes[id]);
  expect(copies).toEqual([{ type: "Call", of: "Outer" }, fileOf(source).nodes.getField1]);
  expect(addedBy(change)).toMatch(/^call_/);
});

test.each([
  ["hello", "The clipboard holds no Tickwire nodes."],
  ['{"format": "tickwire", "version": 9, "nodes": {}}', "format version 9"],
  [
    '{"format": "tickwire", "version": 1, "nodes": {"a": {"type": "Return"}}}',
    "Return belongs inside a function.",
  ],
])("refuses %s", (text, reason) => {
  expect(() => paste(source, text, [0, 0])).toThrow(reason);
});

test("a signal with no payload comes along, and is not taken for one that has a payload", async () => {
  const graph = new GraphBuilder({ signals: { hit: { type: "nothing" } } });
  graph.add("OnSignal", { of: "hit" }).exit("then", graph.print("heard"));
  graph.on("OnStart", graph.add("SendSignal", { of: "hit" }));
  const own = scopeOf(graph);
  expect(fileOf(paste(own, copyAll(own), [0, 0])).signals).toEqual({ hit: { type: "nothing" } });
  const change = paste(scopeOf({ signals: { hit: { type: "number" } } }), copyAll(own), [0, 0]);
  expect(fileOf(change).signals).toEqual({ hit: { type: "number" }, hit2: { type: "nothing" } });
  expect(await printsOf(change)).toEqual(["heard"]);
});
