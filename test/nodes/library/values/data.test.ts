import { describe, expect, test } from "vitest";
import { GraphBuilder } from "../../../support/graph-builder.ts";
import { analyse, evaluate, play } from "../../../support/play.ts";

const LEVEL = `\ufeff{
  // Comments and trailing commas are fine.
  "name": "Caves", "tint": "#ff8000", "__proto__": 1, "boss": null,
  "enemies": [{ "at": [1, 2], "speed": 3 }, { "at": [4, 5], "speed": "fast" },],
}`;
const files = { "level.json": LEVEL, "broken.json": '{\n  "a": 1\n  "b": 2\n}' };
const load = (field, type, path = "level.json") => evaluate("LoadJson", { path, field, type }, { files });

describe("JSON comes in as the chosen type", () => {
  test.each([
    ["name", "string", "Caves"],
    ["tint", "Color", "[255,128,0,255]"],
    ["enemies.0.speed", "number", "3"],
    ["enemies[1].at", "List<number>", "[4,5]"],
    ["__proto__", "number", "1"],
    ["boss", "any", "none"],
    ["enemies.0", "Map<any>", '{"at":[1,2],"speed":3}'],
  ])("%s as %s", async (field, type, printed) => expect(await load(field, type)).toBe(printed));

  test("which wires then carry", async () => {
    const graph = new GraphBuilder();
    const points = graph.add("ParseJson", { text: "[[3, 4]]", type: "List<Vector2>" }).out("value");
    graph.on(
      "OnStart",
      graph.print(
        graph.add("Length", { vector: graph.add("ListGet", { list: points }).out("item") }).out("length"),
      ),
    );
    expect((await play(graph)).prints).toEqual(["5"]);
  });

  test.each([
    [
      "enemies.1.speed",
      "number",
      'in "level.json", the field "enemies.1.speed" must be a number, but is the text "fast"',
    ],
    ["enemies", "List<Map<Vector2>>", 'the field "enemies.0.speed" must be a Vector2, but is 3'],
    ["enemies.0.at", "Vector3", "must be a Vector3, but is an array of 2 items"],
    ["", "List<any>", "the JSON must be a List<any>, but is an object"],
    ["boss", "string", "must be a string, but is null"],
    ["enemies.2", "any", 'the field "enemies" has no "2". It is an array of 2 items'],
    ["enemies.length", "any", 'has no "length"'],
    ["constructor", "any", 'the JSON has no "constructor". It has "name", "tint"'],
  ])("%s does not fit %s", async (field, type, message) =>
    expect(load(field, type)).rejects.toThrow(message),
  );

  test("a mistake in the file gives its line", async () => {
    await expect(load("", "any", "broken.json")).rejects.toThrow(
      'in "broken.json", the JSON has a mistake on line 3: a comma is missing',
    );
  });

  test.each(["numbr", "handle", "List<handle>", "List<T>"])("%s is refused before frame 0", (type) => {
    const graph = new GraphBuilder();
    graph.on("OnStart", graph.print(graph.add("ParseJson", { type }).out("value")));
    expect(analyse(graph).diagnostics).toMatchObject([{ code: "unknown-type", pin: "type" }]);
  });
});

test("changing a loaded list leaves the file's contents alone", async () => {
  const graph = new GraphBuilder();
  const list = graph
    .add("LoadJson", { path: "level.json", field: "enemies.0.at", type: "List<number>" })
    .out("value");
  graph.on("OnStart", graph.add("ListClear", { list }), graph.print(list));
  expect((await play(graph, { files })).prints).toEqual(["[1,2]"]);
});

test.each([
  ["1", ""],
  ["", "the JSON has a mistake: it is empty"],
  ["true", "the JSON must be a number, but is true"],
  ["[".repeat(100_000), "the JSON has a mistake on line 1: values nest deeper than the limit of 100"],
])("CheckJson tells without failing, case %#", async (text, problem) => {
  expect(await evaluate("CheckJson", { text, type: "number" }, { output: "problem" })).toBe(problem);
});

test("ToJson writes what JSON can hold, and refuses the rest", async () => {
  expect(await evaluate("ToJson", { value: { 'a"': [[1, 2]], b: "\n" } })).toBe('{"a\\"":[[1,2]],"b":"\\n"}');
  const failure = (make) => {
    const graph = new GraphBuilder();
    const clock = graph.add("CreateClock");
    graph.on("OnStart", clock, graph.print(graph.add("ToJson", { value: make(graph, clock) }).out("text")));
    return play(graph);
  };
  await expect(failure((_, clock) => clock.out("clock"))).rejects.toThrow("JSON cannot hold a clock");
  await expect(failure((graph) => graph.add("Divide").out("result"))).rejects.toThrow(
    "JSON cannot hold the number NaN",
  );
});

test("a misfit deep in some JSON still names the node", async () => {
  const inputs = { text: '[[[[["x"]]]]]', type: "List<List<List<List<List<number>>>>>" };
  await expect(evaluate("ParseJson", inputs)).rejects.toThrow(
    '(ParseJson) failed in frame 0: the field "0.0.0.0.0"',
  );
});
