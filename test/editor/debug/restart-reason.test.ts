import { expect, test } from "vitest";
import { restartReason } from "../../../editor/debug/restart-reason.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { analyse, programOf } from "../../support/play.ts";

const SOUND = new Uint8Array(1);

function version({
  start = 1,
  tick = 1,
  seconds = 1,
  later = 1,
  spawn = 1,
  called = 1,
  width = 100,
  type = "Ant",
  sound = SOUND,
  extra,
} = {}) {
  const graph = new GraphBuilder({ window: { width } });
  const setUp = graph.function("SetUp");
  setUp.start.exit("then", setUp.print(called));
  const ant = graph.object(type);
  ant.on("OnSpawn", ant.print(spawn));
  graph.on(
    "OnStart",
    graph.print(graph.add("Add", { a: start }).out("result")),
    graph.add("Call", { of: "SetUp" }),
    graph.add("Delay"),
    graph.print(later),
  );
  graph.on(
    "OnStart",
    graph
      .add("Every", { seconds })
      .exit("body", graph.print(tick), graph.add("PlaySound", { path: "a.wav" })),
  );
  extra?.(graph);
  const options = { files: { "a.wav": sound } };
  return {
    analysis: analyse(graph, options),
    program: programOf(graph, options),
    files: new Map([["a.wav", sound]]),
  };
}

test.each([
  [{ start: 2 }, "On Start has already run, so the change at Add has not."],
  [{ called: 2 }, "On Start has already run, so the change at Print has not."],
  [
    { extra: (graph) => graph.on("OnStart", graph.print(1)) },
    "On Start has already run, so the change at Print has not.",
  ],
  [{ spawn: 2 }, "The change at Print reaches only objects that spawn from now on."],
  [{ width: 200 }, "The window's settings are read when the game starts."],
  [{ type: "Bee" }, "Objects that were spawned as Ant have lost their nodes."],
  [{ sound: new Uint8Array(2) }, "The game has already loaded a.wav."],
  [{ tick: 2 }, undefined],
  [{ later: 2 }, undefined],
  [{ seconds: 2 }, undefined],
  [{ extra: (graph) => graph.add("OnStart") }, undefined],
  [{ extra: (graph) => graph.on("OnTick", graph.add("Every")) }, undefined],
])("after the edit %o, the editor says: %s", (edit, text) => {
  expect(restartReason(version(), version(edit))?.text).toBe(text);
});
