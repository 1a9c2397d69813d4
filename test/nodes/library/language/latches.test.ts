import { expect, test } from "vitest";
import { chain, GraphBuilder } from "../../../support/graph-builder.ts";
import { play } from "../../../support/play.ts";

/** The frames, of the first ten, in which OnTick gets through a node. `at(n)` is true in frame n. */
async function framesThrough(type, inputs) {
  const graph = new GraphBuilder();
  const frame = graph.add("GetFrame").out("frame");
  const at = (number) => graph.add("Equal", { a: frame, b: number }).out("result");
  graph.on("OnTick", graph.add(type, inputs(at)), graph.print(frame));
  return (await play(graph, { frames: 10 })).prints.map(Number);
}

test("DoOnce passes again after a reset", async () => {
  expect(await framesThrough("DoOnce", (at) => ({ reset: at(4) }))).toEqual([0, 5]);
});

test("a Gate stays as it was last moved", async () => {
  expect(await framesThrough("Gate", (at) => ({ startOpen: true, close: at(2), open: at(7) }))).toEqual([
    0, 1, 7, 8, 9,
  ]);
});

test("a Cooldown counts whole frames, as Delay does", async () => {
  expect(await framesThrough("Cooldown", () => ({ seconds: 0.05 }))).toEqual([0, 3, 6, 9]);
});

test("a node's memory belongs to one object, and in a function to one call", async () => {
  const graph = new GraphBuilder();
  const crate = graph.object("Crate");
  crate.on("OnTick", crate.add("DoOnce"), crate.print("object"));
  const once = graph.function("Once");
  chain(once.start, once.add("DoOnce"), once.print("call"));
  graph.on(
    "OnStart",
    graph
      .add("ForLoop", { count: 2 })
      .exit("body", graph.add("Spawn", { of: "Crate" }), graph.add("Call", { of: "Once" })),
  );
  expect((await play(graph, { frames: 3 })).prints).toEqual(["call", "call", "object", "object"]);
});

test("Switch compares vectors by content, and ignores its spare case", async () => {
  const switching = async (value) => {
    const graph = new GraphBuilder();
    graph.on(
      "OnStart",
      graph
        .add("Switch", { value, case0: [1, 2] })
        .exit("case0", graph.print("case"))
        .exit("default", graph.print("default")),
    );
    return (await play(graph)).prints;
  };
  expect(await switching([1, 2])).toEqual(["case"]);
  expect(await switching([0, 0])).toEqual(["default"]);
});

test("Sequence takes its exits in the order of their numbers, gaps and all", async () => {
  const graph = new GraphBuilder();
  const sequence = graph.add("Sequence");
  for (const number of [100, 10, 2]) sequence.exit(`then${number}`, graph.print(number));
  graph.on("OnStart", sequence);
  expect((await play(graph)).prints).toEqual(["2", "10", "100"]);
});
