import { expect, test } from "vitest";
import { Scenes } from "../../../runtime/api.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { play } from "../../support/play.ts";
import { box, startWorld, textMap } from "../../support/world.ts";

const frameOf = (canvas, text) =>
  canvas.print(canvas.add("Concat", { a: text, b: canvas.add("GetFrame").out("frame") }).out("text"));

test("leaving a scene removes what it spawned and ends its waits, but not those from before it", async () => {
  const graph = new GraphBuilder();
  const type = graph.object("Thing");
  type.on("OnSpawn", type.add("Delay", { seconds: 1 }), type.print("thing"));
  type.on("OnDestroy", type.print("destroyed"));
  graph.on(
    "OnStart",
    graph.add("GoToScene", { scene: "a" }),
    graph.add("Delay", { seconds: 1 }),
    graph.print("start"),
  );
  graph
    .add("OnSceneEnter", { scene: "a" })
    .exit("then", graph.add("Delay", { seconds: 1 }), graph.print("entered"));
  graph.on("OnKeyPressed", graph.add("Delay", { seconds: 1 }), graph.print("key"));
  const leave = graph.add("OnSceneLeave");
  leave.exit("then", graph.print(leave.out("scene")), graph.print(graph.add("CountObjects").out("count")));
  const { spawn, step, prints, game, world } = await startWorld(graph, {
    events: [{ frame: 1, type: "KeyPressed", key: "A" }],
  });
  const before = spawn("Thing");
  step(2);
  const [doomed, kept, part, map] = [spawn("Thing"), spawn("Thing"), spawn("Thing"), textMap(world, "#")];
  kept.attach(part);
  game.use(Scenes).keep(kept);
  game.use(Scenes).goTo("b");
  step(100);
  expect([before, doomed, kept, part, map].map(({ alive }) => alive)).toEqual([
    true,
    false,
    true,
    true,
    false,
  ]);
  expect(prints).toEqual(["a", "4", "thing", "start", "thing", "thing"]);
});

test("a change waits for the end of OnTick, so one key press moves on by one scene", async () => {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add("GoToScene", { scene: "a" }));
  for (const [from, to] of ["ab", "bc"]) {
    const branch = graph.add("Branch", { condition: graph.add("IsInScene", { scene: from }).out("result") });
    graph.on("OnKeyPressed", branch.exit("true", graph.add("GoToScene", { scene: to })));
  }
  graph.add("OnSceneTick", { scene: "b" }).exit("then", frameOf(graph, "tick "));
  graph.add("OnSceneDraw", { scene: "b" }).exit("then", frameOf(graph, "draw "));
  const { prints } = await play(graph, { frames: 4, events: [{ frame: 2, type: "KeyPressed", key: "A" }] });
  expect(prints).toEqual(["draw 2", "tick 3", "draw 3"]);
});

test("scenes that lead to each other for ever are an error", async () => {
  const graph = new GraphBuilder();
  for (const event of ["OnStart", "OnSceneEnter"]) graph.on(event, graph.add("GoToScene", { scene: "a" }));
  await expect(play(graph)).rejects.toThrow("the scene changed 100 times in one frame");
});

test("a pause stops objects, and waits and tweens that have begun, for exactly its length", async () => {
  const graph = new GraphBuilder();
  for (const [name, pausable] of [
    ["Foe", true],
    ["Menu", false],
  ]) {
    const type = graph.object(name, box(1, 1, { pausable }));
    type.on("OnTick", type.add("Move", { offset: [1, 0] }));
    type.on("OnSpawn", type.add("Delay", { seconds: 0.5 }), frameOf(type, `${name} waited `));
    type.on("OnSpawn", type.add("TweenScale", { seconds: 1 }), frameOf(type, `${name} tweened `));
  }
  graph.on("OnStart", graph.add("Delay", { seconds: 0.75 }), frameOf(graph, "main "));
  graph.on(
    "OnKeyPressed",
    graph.add("SetWorldPaused"),
    graph.add("Delay", { seconds: 2 }),
    graph.add("SetWorldPaused", { paused: false }),
  );
  const { spawn, step, prints } = await startWorld(graph, {
    events: [{ frame: 10, type: "KeyPressed", key: "P" }],
  });
  const [foe, menu] = [spawn("Foe"), spawn("Menu")];
  step(200);
  expect([foe.x, menu.x]).toEqual([80, 200]);
  expect(prints).toEqual([
    "Menu waited 30",
    "Menu tweened 60",
    "Foe waited 150",
    "main 165",
    "Foe tweened 180",
  ]);
});
