import { expect, test } from "vitest";
import { readRecordingFile } from "../../../nodes/graph/recording-file.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { Vector2 } from "../../../runtime/math/vector2.ts";
import { Checkpoints, takeCheckpoint } from "../../../runtime/recording/checkpoint.ts";
import { compareCheckpoints } from "../../../runtime/recording/compare.ts";
import { writeRecording } from "../../../runtime/recording/recording.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { play, start } from "../../support/play.ts";

const withValue = (value) =>
  takeCheckpoint({ frame: 1, variables: { value }, population: { types: new Map() } });
const range = (length) => Array.from({ length }, (_, index) => index);

test.each([
  ["the sign of zero", 0, -0],
  ["the last bit", 0.1 + 0.2, 0.3],
  ["NaN and infinity", NaN, Infinity],
  ["the end of a long list", range(5000), [...range(4999), 0]],
  ["the end of a long text", `${"a".repeat(5000)}b`, `${"a".repeat(5000)}c`],
  ["a deep item", [[[[[[[1]]]]]]], [[[[[[[2]]]]]]]],
  ["a map's key", new Map([["a", 1]]), new Map([["__proto__", 1]])],
])("a checkpoint sees %s", (_, one, other) => {
  const written = JSON.parse(JSON.stringify(withValue(one)));
  expect(compareCheckpoints(written, withValue(one))).toEqual([]);
  expect(compareCheckpoints(written, withValue(other))).not.toEqual([]);
  expect(JSON.stringify(written).length).toBeLessThan(2000);
});

test("a list that holds itself, or a vast one many times over, stays small", () => {
  const vast = range(60).reduce((inner) => [inner, inner], [1]);
  vast.push(vast);
  expect(JSON.stringify(withValue(vast)).length).toBeLessThan(5000);
});

test("objects past the first 200 are counted and hashed", async () => {
  const crowd = async (count, last) => {
    const graph = new GraphBuilder();
    graph.object("Ant", { fields: { load: { type: "number" } } });
    const loop = graph.add("ForLoop", { count }).exit("body", graph.add("Spawn", { of: "Ant" }));
    chain(graph.add("OnStart"), loop, graph.add("Spawn", { of: "Ant", load: last }));
    return takeCheckpoint((await play(graph)).game);
  };
  const recorded = await crowd(299, 1);
  expect(compareCheckpoints(recorded, await crowd(300, 1))).toEqual([
    { name: "the count of Ant", recorded: "300", now: "301" },
  ]);
  expect(compareCheckpoints(recorded, await crowd(299, 2))).toMatchObject([
    { name: "the later objects of type Ant" },
  ]);
  expect(compareCheckpoints(await crowd(1, 1), await crowd(1, 2))).toEqual([
    { name: "Ant 2 of 2: field load", recorded: "1", now: "2" },
  ]);
});

test("a long play keeps few checkpoints, evenly spread", async () => {
  const { game } = await start(new GraphBuilder());
  const checkpoints = new Checkpoints();
  while (game.frame < 3601) {
    game.step();
    checkpoints.afterFrame(game);
  }
  expect(checkpoints.upTo(game).map(({ after }) => after)).toEqual([
    ...range(15).map((n) => 240 * (n + 1)),
    3601,
  ]);
});

test("events come back from a file to the bit", () => {
  const events = [
    { frame: 0, event: { type: "MouseMovedRaw", delta: new Vector2(-0, 0.1 + 0.2) } },
    { frame: 1, event: { type: "TextEntered", text: '\n"\ud800' } },
  ];
  const recording = { graph: "g.graph.json", seed: 5, frames: 2, events, checkpoints: [] };
  expect(readRecordingFile(writeRecording(recording), LIBRARY).recording).toEqual(recording);
});
