import { expect, test } from "vitest";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";
import { at } from "../../support/scripted.ts";

const size = (graph) => graph.print(graph.add("GetWindowSize").out("size"));

test("OnStart knows the sizes that frame 0's input gives, and may then set its own", async () => {
  const graph = new GraphBuilder();
  const desktop = graph.print(graph.add("GetDesktopSize").out("size"));
  graph.on("OnStart", size(graph), desktop, graph.add("SetWindowSize", { size: [64.9, 48] }));
  graph.on("OnTick", size(graph));
  const events = [
    at(0, "Resized", { size: [300, 200] }),
    at(0, "DesktopChanged", { size: [1920, 1080] }),
    at(1, "Resized", { size: [5, 6] }),
  ];
  expect((await play(graph, { frames: 2, events })).prints).toEqual([
    "[300,200]",
    "[1920,1080]",
    "[64,48]",
    "[5,6]",
  ]);
});

test.each([
  ["SetWindowSize", { size: [0, 10] }, "sides must be 1 to 8192, but the size is [0,10]"],
  ["SetWindowSize", { size: [10, 8193] }, "sides must be 1 to 8192"],
  ["SetFrameRateLimit", { limit: -1 }, "at least 1, but is -1"],
  ["SetGamepadDeadZone", { size: 1 }, "below 1, but is 1"],
])("%s refuses %j", async (type, inputs, message) => {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add(type, inputs));
  await expect(play(graph)).rejects.toThrow(message);
});

test.each([[[]], [[at(0, "Closed")]]])(
  "CloseWindow ends the game after one OnClosed, given %j",
  async (events) => {
    const graph = new GraphBuilder();
    graph.on("OnTick", graph.add("CloseWindow"));
    graph.on("OnClosed", graph.print("closed"), graph.add("CloseWindow"));
    const { prints, game } = await play(graph, { frames: 3, events });
    expect([prints, game.ending]).toEqual([["closed"], { quit: 0 }]);
  },
);
