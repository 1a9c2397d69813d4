import { describe, expect, test } from "vitest";
import { GraphBuilder } from "../../../support/graph-builder.ts";
import { analyse, evaluate, play, programOf } from "../../../support/play.ts";

function problemsOf(type, inputs, output) {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.print(graph.add(type, inputs).out(output)));
  return analyse(graph).diagnostics;
}

test.each([
  ["Multiply", { a: 2, b: [1, 2, 3] }, "[2,4,6]"],
  ["Divide", { a: [2, 9], b: [4, 3] }, "[0.5,3]"],
  ["Subtract", { a: -1, b: -2 }, "1"],
  ["Negate", { value: -1 }, "1"],
  ["Power", { base: -3, exponent: 2 }, "9"],
  ["Normalize", { vector: [0, 0] }, "[0,0]"],
  ["Normalize", { vector: [0, -1e-300] }, "[0,-1]"],
  ["Project", { vector: [1, 2], axis: [0, 0] }, "[0,0]"],
  ["Perpendicular", { vector: [1, -2] }, "[2,1]"],
  ["AngleTo", { from: [-1, 0], to: [1, 0] }, "180"],
  ["MoveTowards", { from: 0.1, to: -0.7, step: 5 }, "-0.7"],
  ["MoveTowards", { from: 3, to: 0, step: -1 }, "4"],
  ["MoveTowards", { from: [1, 1], to: [1, 1], step: -1 }, "[1,1]"],
  ["LimitLength", { vector: [0, 0], max: 0 }, "[0,0]"],
  ["Damp", { from: 1, to: 7, halfLife: 0 }, "7"],
  ["Remap", { value: 5, fromMin: 2, fromMax: 2, toMin: 8 }, "8"],
  ["Equal", { a: [1, 2, 3], b: [1, 2, 4] }, "false"],
  ["Equal", { a: ["a"], b: ["a"] }, "false"],
  ["NotEqual", { a: [1, 2], b: [1, 3] }, "true"],
  ["MakeColor", { r: -5, g: 127.5, b: 300 }, "[0,128,255,255]"],
  ["GrowRect", { rect: [10, 0, -10, 4], amount: -3 }, "[3,2,4,0]"],
  ["InvertTransform", { transform: [0, 0, 5, 0, 0, 5] }, "[1,0,0,0,1,0]"],
  ["RotateTransform", { angle: 90, center: [10, 0] }, "[0,-1,10,1,0,-10]"],
  ["ScaleTransform", { factors: [2, 3], center: [1, 1] }, "[2,0,-1,0,3,-2]"],
  ["Concat", { a: [1, 2], b: ["x"] }, '[1,2]["x"]'],
  ["MakeList", {}, "[]"],
  ["MakeList", { item2: "c", item0: "a" }, '["a","","c"]'],
  ["MakeList", { item0: [1, 2] }, "[[1,2]]"],
  ["MakeMap", { key0: "__proto__", value0: 1, key1: "7" }, '{"__proto__":1,"7":0}'],
  ["ListSlice", { list: ["a", "b", "c"], start: -2 }, '["b","c"]'],
  ["Format", { format: "{{{a}}} {b:.1} {a}", a: "x", b: [1, 2] }, "{x} [1.0,2.0] x"],
  ["Format", { format: "${a}`\\</script>{0}", a: "{0}", 0: 1 }, "${0}`\\</script>1"],
  ["Format", { format: "" }, ""],
])("%s %j", async (type, inputs, printed) => expect(await evaluate(type, inputs)).toBe(printed));

test.each([
  ["a {b", 3, "this { has no partner"],
  ["a } b", 3, "this } has no partner"],
  ["{}", 1, '"" is no name'],
  ["x{a.b}", 2, '"a.b" is no name'],
  ["{format}", 1, "the format's own pin"],
  ["{a:.x}", 1, '".x" is no style'],
  ["{a}".repeat(201), 601, "the limit of 200 placeholders"],
])("a mistake in a format has its column, case %#", (format, column, words) => {
  expect(problemsOf("Format", { format }, "text")).toMatchObject([
    { column, message: expect.stringContaining(words) },
  ]);
});

test("a number's style on text, and sorting what has no order, are refused before frame 0", () => {
  expect(problemsOf("Format", { format: "{a:.2}", a: "x" }, "text")).toMatchObject([{ code: "bad-format" }]);
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add("ListSort", { list: [[1, 2]] }));
  expect(analyse(graph).diagnostics).toMatchObject([{ code: "not-sortable" }]);
});

test("vector maths allocates nothing on the way to a number", () => {
  const graph = new GraphBuilder({ variables: { v: { type: "Vector2" } } });
  const expression = "distance(reflect(normalize(v) * 3 + [1, 2], v), moveTowards(v, rotate(-v, 30), 2))";
  graph.on("OnStart", graph.print(graph.add("Formula", { expression, v: graph.get("v") }).out("result")));
  expect(programOf(graph).source.match(/new Vector2/g), "the variable's first value").toHaveLength(1);
});

test.each([
  ["string", "x", "Concat", "text", "the text would reach 16777216 characters, and the limit is 10000000"],
  [
    "List<number>",
    [1],
    "ListConcat",
    "result",
    "the list would reach 16777216 items, and the limit is 10000000",
  ],
])("a loop that doubles a %s stops at the limit", async (type, value, nodeType, output, message) => {
  const graph = new GraphBuilder({ variables: { it: { type, value } } });
  const doubled = graph.add(nodeType, { id: "double", a: graph.get("it"), b: graph.get("it") }).out(output);
  graph.on("OnStart", graph.add("While", { condition: true }).exit("body", graph.set("it", doubled)));
  await expect(play(graph)).rejects.toThrow(`double (${nodeType}) failed in frame 0: ${message}`);
});

describe("time", () => {
  test("a clock counts the frames in which it ran", async () => {
    const graph = new GraphBuilder({ window: { tickRate: 10 } });
    const made = graph.add("CreateClock");
    const clock = made.out("clock");
    const wait = (seconds) => graph.add("Delay", { seconds });
    const show = () => graph.print(graph.add("GetElapsedTime", { clock }).out("seconds"));
    const act = (type) => graph.add(type, { clock });
    graph.on(
      "OnStart",
      wait(1),
      made,
      wait(0.1),
      act("StartClock"),
      act("StopClock"),
      wait(1),
      act("StopClock"),
      show(),
      act("StartClock"),
      wait(0.2),
      show(),
      act("ResetClock"),
      wait(1),
      show(),
      act("RestartClock"),
      wait(0.7),
      show(),
    );
    expect((await play(graph, { frames: 50 })).prints).toEqual(["0.1", "0.3", "0", "0.7"]);
  });

  test.each([30, 60, 144])("Damp halves the gap in a half-life at %d frames a second", async (tickRate) => {
    const graph = new GraphBuilder({ window: { tickRate }, variables: { x: { type: "number" } } });
    graph.on(
      "OnTick",
      graph.set("x", graph.add("Damp", { from: graph.get("x"), to: 100, halfLife: 0.5 }).out("result")),
    );
    expect((await play(graph, { frames: tickRate })).game.variables.x).toBeCloseTo(75, 9);
  });
});

test("random nodes follow the seed, and SetRandomSeed overrides it", async () => {
  const graph = new GraphBuilder();
  const [first, second] = [graph.add("RandomNumber"), graph.add("RandomNumber")];
  graph.on(
    "OnStart",
    first,
    graph.print(first.out("value")),
    graph.add("SetRandomSeed", { seed: 1 }),
    second,
    graph.print(second.out("value")),
  );
  const [one, two] = [(await play(graph, { seed: 1 })).prints, (await play(graph, { seed: 2 })).prints];
  expect(two[0]).not.toBe(one[0]);
  expect([one[1], two[1]]).toEqual([one[0], one[0]]);
});

test("writing a list that holds itself names the node", async () => {
  const graph = new GraphBuilder({ variables: { it: { type: "List<any>" } } });
  const text = graph.add("ToText", { id: "write", value: graph.get("it") }).out("text");
  graph.on(
    "OnStart",
    graph.add("ListAppend", { list: graph.get("it"), item: graph.get("it") }),
    graph.print(text),
  );
  await expect(play(graph)).rejects.toThrow("write (ToText) failed in frame 0: the value holds itself");
});
