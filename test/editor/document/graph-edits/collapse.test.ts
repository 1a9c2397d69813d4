import fc from "fast-check";
import { expect, test } from "vitest";
import { EditRefused } from "../../../../editor/document/edit.ts";
import { collapse } from "../../../../editor/document/graph-edits/collapse/collapse.ts";
import { readersOf, sourcesOf } from "../../../../editor/document/graph-edits/pins.ts";
import { checkedGraphOf } from "../../../../editor/document/graph-edits/scope.ts";
import { LIBRARY } from "../../../../nodes/library/index.ts";
import { successors } from "../../../../nodes/compiler/analysis.ts";
import { GraphBuilder } from "../../../support/graph-builder.ts";
import { addedBy, fileOf, printsOf, scopeOf } from "../../../support/graph-editing.ts";
import { randomGraph } from "../../../support/random-graph.ts";

/** Grows a selection from one node along its wires and exits, as a person's would mostly be. */
function grow(scope, [first, ...steps]) {
  const nodes = [...checkedGraphOf(scope).nodes.values()].filter(({ kind }) => kind !== "event");
  const chosen = new Set([nodes[first % nodes.length]]);
  for (const step of steps) {
    const near = [...chosen].flatMap((node) => [
      ...successors(node),
      ...successors(node),
      ...sourcesOf(node),
      ...(node.kind === "pure" ? readersOf(node) : []),
    ]);
    const fresh = near.filter((node) => !chosen.has(node));
    if (fresh.length > 0) chosen.add(fresh[step % fresh.length]);
  }
  return new Set([...chosen].map(({ id }) => id));
}

test("any selection of any graph collapses to the same behaviour, or is refused", async () => {
  const outcomes = { collapsed: 0, refused: 0 };
  const selections = fc.array(fc.array(fc.nat(999), { minLength: 1, maxLength: 12 }), {
    minLength: 8,
    maxLength: 8,
  });
  const property = fc.asyncProperty(fc.nat(), selections, async (seed, choices) => {
    const scope = scopeOf(randomGraph(seed));
    const expected = await printsOf(scope, 6);
    for (const choice of choices) {
      let change;
      try {
        change = collapse(scope, grow(scope, choice));
      } catch (error) {
        if (!(error instanceof EditRefused)) throw error;
        outcomes.refused++;
        continue;
      }
      outcomes.collapsed++;
      expect(await printsOf(change, 6)).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 80, endOnFailure: true });
  // Refusing everything would keep behaviour too.
  expect(outcomes.collapsed).toBeGreaterThan(outcomes.refused / 2);
});

test("wires that cross the edge become named inputs and outputs", async () => {
  const graph = new GraphBuilder({ variables: { limit: { type: "number", value: 1 } } });
  const roll = graph.add("RandomNumber", { min: 1, max: graph.get("limit") });
  graph.on("OnStart", roll, graph.print("rolled"), graph.print(roll.out("value")));
  const change = collapse(scopeOf(graph), new Set([roll.id, "print1"]), "Roll");
  const { functions, nodes } = fileOf(change);
  expect(functions.Roll).toMatchObject({
    inputs: [{ name: "limit", type: "number" }],
    outputs: [{ name: "value", type: "number" }],
  });
  expect(Object.keys(functions.Roll.layout)).toHaveLength(4);
  expect(nodes[addedBy(change)]).toEqual({
    type: "Call",
    of: "Roll",
    wires: { limit: "getVariable1.value" },
    next: { then: "print2" },
  });
  expect(await printsOf(change)).toEqual(["rolled", "1"]);
});

test("pure nodes become a pure function", async () => {
  const graph = new GraphBuilder();
  graph.on(
    "OnStart",
    graph.print(
      graph.add("Floor", { value: graph.add("Add", { a: 1, b: 1.5 }).out("result") }).out("result"),
    ),
  );
  const change = collapse(scopeOf(graph), new Set(["floor1", "add1"]));
  expect(fileOf(change).functions.NewFunction.pure).toBe(true);
  expect(await printsOf(change)).toEqual(["2"]);
});

test("a guarded read that could fail stays guarded", async () => {
  const graph = new GraphBuilder({ variables: { list: { type: "List<number>" } } });
  const item = graph.add("ListGet", { list: graph.get("list"), index: 3 }).out("item");
  graph.on(
    "OnStart",
    graph.add("Branch").exit("true", graph.print(item)).exit("false", graph.print("empty")),
  );
  expect(await printsOf(collapse(scopeOf(graph), new Set(["branch1", "print1", "print2"])))).toEqual([
    "empty",
  ]);
});

test("a pure node that two actions share is still computed for each", async () => {
  const graph = new GraphBuilder({ variables: { n: { type: "number", value: 1 } } });
  const next = graph.add("Add", { a: graph.get("n"), b: 1 }).out("result");
  graph.on("OnStart", graph.set("n", next), graph.print(next));
  expect(await printsOf(collapse(scopeOf(graph), new Set(["setVariable1", "print1", "add1"])))).toEqual([
    "3",
  ]);
});

test("every node whose code reaches for its object says so", () => {
  const reaching = [...LIBRARY.values()].filter(
    ({ emit, control, within }) => !within && /\bself\b/.test(String(emit ?? control)),
  );
  expect(reaching.length).toBeGreaterThan(0);
  expect(reaching).toEqual([...LIBRARY.values()].filter(({ usesSelf }) => usesSelf));
});

test("inside an object, the object is handed in", async () => {
  const graph = new GraphBuilder();
  const ball = graph.object("Ball");
  ball.on(
    "OnSpawn",
    ball.add("Move", { offset: [3, 4] }),
    ball.print(ball.add("GetPosition").out("position")),
  );
  graph.on("OnStart", graph.add("Spawn", { of: "Ball" }));
  const scope = scopeOf(graph, { kind: "object", name: "Ball" });
  const change = collapse(scope, new Set(["move1", "print1", "getPosition1"]));
  expect(fileOf(change).functions.NewFunction.inputs).toEqual([{ name: "self", type: "handle" }]);
  expect(await printsOf(change)).toEqual(await printsOf(scope));
});

test.each([[["destroy1"]], [["destroy1", "print1"]], [["delay1", "destroy1"]]])(
  "an object that destroys itself in %j still ends its run",
  async (ids) => {
    const graph = new GraphBuilder();
    const ball = graph.object("Ball");
    ball.on("OnSpawn", ball.add("Delay"), ball.add("Destroy"), ball.print("gone"), ball.print("long gone"));
    graph.on("OnStart", graph.add("Spawn", { of: "Ball" }), graph.print("spawned"));
    expect(
      await printsOf(collapse(scopeOf(graph, { kind: "object", name: "Ball" }), new Set(ids)), 4),
    ).toEqual(["spawned"]);
  },
);

test.each([
  [["start", "loop"], "On Start is an event"],
  [["yes", "after"], "they start at both"],
  [["branch"], "they lead on to both Print and Break"],
  [["break"], "Break leaves a loop that is not selected"],
  [["loop", "after", "once"], "Do Once remembers something"],
  [["loop", "after"], "lead on to both"],
  [["again"], "Print runs in the middle of them"],
  [["once", "again"], "Do Once remembers"],
  [["maybe"], "the run stops at the exit False of Branch"],
])("refuses %j, saying why", (ids, reason) => {
  const scope = scopeOf({
    nodes: {
      start: { type: "OnStart", next: { then: "loop" } },
      loop: { type: "ForLoop", next: { body: "branch", done: "after" } },
      branch: { type: "Branch", next: { true: "yes", false: "break" } },
      yes: { type: "Print" },
      break: { type: "Break" },
      after: { type: "Print", next: { then: "once" } },
      once: { type: "DoOnce", next: { then: "again" } },
      again: { type: "ForLoop", next: { body: "round" } },
      round: { type: "Print", next: { then: "maybe" } },
      maybe: { type: "Branch", next: { true: "last" } },
      last: { type: "Print" },
    },
  });
  expect(() => collapse(scope, new Set(ids))).toThrow(reason);
});
