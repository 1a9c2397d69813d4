import { expect, test } from "vitest";
import { WATCHED_ACTIONS } from "../../../runtime/debug/debugger.ts";
import { MAX_STEPS } from "../../../runtime/debug/stepping/trace.ts";
import { debugGraph, texts, travel } from "../../support/debugged.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";

const plus = (canvas, a, b) => canvas.add("Add", { a, b }).out("result");

/** Each tick adds the squares below `count` to `sum`, through a function, and then prints. */
function squares(count = 3) {
  const graph = new GraphBuilder({ variables: { sum: { type: "number" } } });
  const square = graph.function("Square", {
    inputs: { x: "number" },
    outputs: { y: "number" },
    variables: { kept: { type: "number" } },
  });
  const x = square.start.out("x");
  chain(
    square.start,
    square.add("DoOnce"),
    square.set("kept", square.add("Multiply", { a: x, b: x }).out("result")),
    square.add("Return", { y: square.get("kept") }),
  );
  const loop = graph.add("ForLoop", { count });
  const call = graph.add("Call", { of: "Square", x: loop.out("index") });
  loop.exit("body", call, graph.set("sum", plus(graph, graph.get("sum"), call.out("y"))));
  graph.on("OnTick", graph.print("before"), loop, graph.print(graph.get("sum")));
  return graph;
}

test("steps go over, into and out of a call, and on into the next frame", async () => {
  const { breakAt, run, move, debug } = await debugGraph(squares(2));
  breakAt({ node: "forLoop1" });
  run(5);
  expect(debug.stop).toMatchObject({ reason: "breakpoint", frame: 0 });
  breakAt();
  const moves = ["over", "over", "over", "into", "into", "out", "over", "over", "over"];
  expect(moves.map(move)).toEqual([
    "call1",
    "setVariable1",
    "call1",
    "call1 > functionStart1",
    "call1 > doOnce1",
    "setVariable1",
    "print2",
    "onTick1",
    "print1",
  ]);
  expect(debug.stop).toMatchObject({ reason: "step", frame: 1 });
});

test("a stop shows inputs, locals and variables as they were, and prints wait for their step", async () => {
  const { breakAt, run, move, debug, prints, lines } = await debugGraph(squares(4));
  breakAt({ graph: "function Square", node: "return1", when: "x == 3 and sum > 0" });
  run();
  const { stack, state } = debug.stop;
  expect(texts(stack[0].inputs)).toEqual({ "return1.y": "9" });
  expect(texts(stack[0].values)).toEqual({ "functionStart1.x": "3", ".kept": "9" });
  expect(texts(stack[1].values)).toMatchObject({ "forLoop1.index": "3" });
  expect([texts(state.variables), prints()]).toEqual([{ sum: "5" }, ["before"]]);
  expect([move("out"), move("over"), prints()]).toEqual(["setVariable1", "print2", ["before"]]);
  debug.stepBack();
  expect(texts(debug.stop.state.variables)).toEqual({ sum: "5" });
  debug.leaveFrame();
  expect(lines[1]).toMatchObject({ text: "14", origin: { graph: "main", node: "print2" } });
});

test("beyond the recorded steps, the frame is replayed to find the next stop", async () => {
  const count = MAX_STEPS;
  const { breakAt, run, move, debug, prints } = await debugGraph(squares(count));
  breakAt({ node: "call1", when: `frame == 2 and (index == 0 or x == ${count - 1})` });
  run(5);
  expect(move("continue")).toBe("call1");
  expect(texts(debug.stop.stack[0].inputs)).toEqual({ "call1.x": `${count - 1}` });
  expect([debug.stop.frame, prints().length]).toEqual([2, 5]);
  expect([move("continue"), debug.game.frame]).toEqual([undefined, 203]);
}, 60_000);

test("stepping out of a long call ends after it", async () => {
  const graph = new GraphBuilder();
  const spin = graph.function("Spin");
  chain(spin.start, spin.add("ForLoop", { count: 2 * MAX_STEPS }).exit("body", spin.add("RandomNumber")));
  graph.on("OnStart", graph.add("Call", { of: "Spin" }), graph.print("after"));
  const { breakAt, run, move } = await debugGraph(graph);
  breakAt({ graph: "function Spin", node: "forLoop1" });
  run();
  expect(move("out")).toBe("print1");
});

test("a breakpoint that is set during a stop is met in the same frame", async () => {
  const { breakAt, run, move, debug } = await debugGraph(squares());
  breakAt({ node: "print1" });
  run();
  breakAt({ node: "setVariable1", when: "value == 5" });
  expect([move("continue"), debug.stop.frame]).toEqual(["setVariable1", 0]);
});

test("stepping over a wait ends after it, past all else that runs meanwhile", async () => {
  const graph = squares();
  graph.on("OnStart", graph.add("Delay", { seconds: 0.5 }), graph.add("Print", { id: "late", value: 1 }));
  const { breakAt, run, move, debug } = await debugGraph(graph);
  breakAt({ node: "delay1" });
  run();
  expect([move("over"), debug.stop.frame]).toEqual(["late", 30]);
});

test("a breakpoint stops in one chosen object, or by its fields", async () => {
  const graph = new GraphBuilder();
  const ant = graph.object("Ant", { fields: { load: { type: "number" } } });
  const rest = graph.function("Rest");
  chain(rest.start, rest.print("rest"));
  ant.on("OnTick", ant.add("Move", { offset: [1, 0] }), ant.add("Call", { of: "Rest" }));
  graph.on("OnStart", ...[5, 6, 7].map((load) => graph.add("Spawn", { of: "Ant", load })));
  const { breakAt, run, move, debug } = await debugGraph(graph);
  const where = () => [debug.stop.stack.at(-1).self.text, debug.stop.frame];
  breakAt({ graph: "object Ant", node: "move1", object: 1 });
  run();
  expect(where()).toEqual(["Ant #1", 0]);
  move("continue");
  expect(where()).toEqual(["Ant #1", 1]);
  breakAt({ graph: "object Ant", node: "move1", when: "load == 7 and position.x >= 4" });
  move("continue");
  expect(where()).toEqual(["Ant #2", 4]);
  breakAt({ graph: "function Rest", node: "print1", object: 1 });
  move("continue");
  expect(where()).toEqual(["Ant #1", 5]);
});

test("a condition can compare text", async () => {
  const graph = new GraphBuilder();
  const loop = graph.add("ForEach", { list: ["ant", "bee", "wasp"] });
  graph.on("OnStart", loop.exit("body", graph.print(loop.out("item"))));
  const { breakAt, run, prints } = await debugGraph(graph);
  breakAt({ node: "print1", when: 'item == "wasp"' });
  run();
  expect(prints()).toEqual(["ant", "bee"]);
});

test.each([
  ["summ > 1", 'no input, variable or field here is named "summ". Did you mean "sum"?'],
  ["sum + 1", "it gives a number, not true or false"],
  ["sum >", "end"],
])("the condition %s is refused in words", async (when, message) => {
  const { breakAt } = await debugGraph(squares());
  expect(() => breakAt({ node: "call1", when })).toThrow(message);
});

function picker(index, rounds = 0) {
  const graph = new GraphBuilder({ variables: { items: { type: "List<number>", value: [4, 5] } } });
  const pick = graph.function("Pick", { inputs: { at: "number" } });
  chain(
    pick.start,
    pick.print(pick.add("ListGet", { list: pick.get("items"), index: pick.start.out("at") }).out("item")),
  );
  graph.on(
    "OnKeyPressed",
    graph.add("ForLoop", { count: rounds }).exit("body", graph.add("RandomNumber")),
    graph.add("Call", { of: "Pick", at: index }),
  );
  return graph;
}

test.each([0, WATCHED_ACTIONS])(
  "an error after %i actions shows its node's inputs, and a fix runs the frame again",
  async (rounds) => {
    const { run, debug, timeline, edit, prints } = await debugGraph(picker(2, rounds));
    run(3);
    timeline.post({ type: "KeyPressed", key: "A" });
    run(3);
    expect(debug.missedError).toBe(rounds > 0);
    if (debug.missedError) travel(debug.rewatch());
    expect(debug.stop).toMatchObject({
      reason: "error",
      frame: 3,
      stack: [{ node: "listGet1" }, { node: "call1" }],
    });
    expect(texts(debug.stop.stack[0].inputs)).toEqual({
      "listGet1.list": "list of 2: 4, 5",
      "listGet1.index": "2",
    });

    await edit(picker(1, rounds));
    travel(debug.retry());
    run(2);
    expect([prints(), debug.stop, debug.game.frame]).toEqual([["5"], undefined, 5]);
  },
);
