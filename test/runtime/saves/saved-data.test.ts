import fc from "fast-check";
import { expect, test } from "vitest";
import { Vector2 } from "../../../runtime/math/vector2.ts";
import { SavedData, savedDataEvent } from "../../../runtime/saves/saved-data.ts";
import { MAX_SAVED_LENGTH } from "../../../runtime/saves/saved-value.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";

function reloaded(saved) {
  const next = new SavedData();
  next.receive(savedDataEvent(saved.takeChanges()));
  return next;
}

test.each([
  ["number", 1.5, "1.5"],
  ["boolean", true, "true"],
  ["string", "é\n😀", "é\n😀"],
  ["Vector3", [1, 2, 3], "[1,2,3]"],
  ["Rect", [1, 2, 3, 4], "[1,2,3,4]"],
  ["Color", "#01020304", "[1,2,3,4]"],
  ["Transform", [1, 2, 3, 4, 5, 6], "[1,2,3,4,5,6]"],
  ["List<number>", [1, 2], "[1,2]"],
  ["Map<List<Vector2>>", { b: [[1, 2]], a: [] }, '{"b":[[1,2]],"a":[]}'],
])("a %s comes back in the next game's OnStart", async (type, value, printed) => {
  const graph = new GraphBuilder({ variables: { value: { type, value }, zero: { type } } });
  const load = graph.add("LoadValue", { key: "k", fallback: graph.get("zero") });
  graph.on(
    "OnStart",
    graph.print(load.out("value")),
    graph.add("SaveValue", { key: "k", value: graph.get("value") }),
  );
  const first = await play(graph);
  const second = await play(graph, {
    events: [{ frame: 0, ...savedDataEvent(first.game.find(SavedData).takeChanges()) }],
  });
  expect(first.prints).not.toEqual([printed]);
  expect(second.prints).toEqual([printed]);
});

test("what OnStart saves is not undone by the data that came before it", async () => {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add("SaveValue", { key: "runs", value: 2 }));
  const { game } = await play(graph, {
    events: [{ frame: 0, ...savedDataEvent('{"runs": 1, "other": [1]}') }],
  });
  expect(JSON.parse(game.find(SavedData).takeChanges())).toEqual({ other: [1], runs: 2 });
});

test("every number and key survives to the bit", () => {
  const key = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("__proto__", "constructor", ""));
  const number = fc.oneof(fc.double(), fc.constantFrom(-0, NaN, Infinity, -Infinity));
  fc.assert(
    fc.property(key, number, (name, x) => {
      const saved = new SavedData();
      const value = new Map([[name, new Vector2(x, 1)]]);
      saved.save(name, value);
      expect(reloaded(saved).load(name, "Map<Vector2>", null)).toEqual(value);
    }),
    { seed: 1 },
  );
});

test("a value is copied both ways, and one of another type gives the fallback", () => {
  const saved = new SavedData();
  const list = [1, 2, 3];
  saved.save("k", list);
  list.pop();
  saved.load("k", "List<number>", null).pop();
  expect(saved.load("k", "List<number>", null)).toEqual([1, 2, 3]);
  for (const type of ["number", "Vector2", "List<string>", "Map<number>"])
    expect(saved.load("k", type, "no")).toBe("no");
});

test("only real changes are handed to the host", () => {
  const saved = new SavedData();
  saved.save("a", 1);
  saved.takeChanges();
  saved.save("a", 1);
  saved.delete("b");
  expect(saved.takeChanges()).toBeUndefined();
  saved.clear();
  expect(JSON.parse(saved.takeChanges())).toEqual({});
});

test("the most that can be saved can be loaded, and more is refused with the limit", () => {
  const saved = new SavedData();
  saved.save("k", "x".repeat(MAX_SAVED_LENGTH - 11));
  expect(() => saved.save("l", 1)).toThrow("the limit is 1000000");
  expect(reloaded(saved).keys()).toEqual(["k"]);
});

test("handles, and values that hold themselves, are refused", () => {
  const loop = [];
  loop.push(loop, loop);
  expect(() => new SavedData().save("k", [null])).toThrow("a handle cannot be saved");
  expect(() => new SavedData().save("k", loop)).toThrow("holds itself");
});

test("a list that holds another many times over is refused before it is written out", () => {
  let list = [1];
  for (let depth = 0; depth < 30; depth++) list = [list, list];
  expect(() => new SavedData().save("k", list)).toThrow("the limit is 1000000");
});

test.each([
  ['{"a": 1', "not valid JSON"],
  ["[1]", "must be a JSON object"],
  [`{"a":${"[".repeat(5000)}${"]".repeat(5000)}}`, "nests more than 32 deep"],
])("damaged data is named as such (%#)", (data, message) => {
  expect(() => savedDataEvent(data)).toThrow(message);
});
