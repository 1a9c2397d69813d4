import fc from "fast-check";
import { expect, test } from "vitest";
import { Profiler } from "../../../runtime/debug/profiler.ts";
import { makeRecording } from "../../../runtime/debug/timeline/make-recording.ts";
import { DRAWN_FRAMES } from "../../../runtime/debug/timeline/runner.ts";
import { LEAST_SPACING } from "../../../runtime/debug/timeline/spares.ts";
import { Shaders } from "../../../runtime/graphics/shader.ts";
import { debugGraph, texts, travel } from "../../support/debugged.ts";
import { chain, GraphBuilder } from "../../support/graph-builder.ts";
import { pixelAt } from "../../support/pictures.ts";
import { encodePng } from "../../../cli/screenshot/png.ts";
import { stamps } from "../../support/stamps.ts";

/** Adds `speed` to a variable in each frame that Right is held. */
function walker(speed, name = "x") {
  const graph = new GraphBuilder({ variables: { [name]: { type: "number" } } });
  const condition = graph.add("IsKeyPressed", { key: "Right" }).out("pressed");
  graph.on(
    "OnTick",
    graph
      .add("Branch", { condition })
      .exit("true", graph.set(name, graph.add("Add", { a: graph.get(name), b: speed }).out("result"))),
  );
  return graph;
}

/** Ten frames at speed 1, and then ten at speed 100. */
async function editedWalk() {
  const session = await debugGraph(walker(1));
  session.timeline.post({ type: "KeyPressed", key: "Right" });
  session.run(10);
  await session.edit(walker(100));
  session.run(10);
  const at = (frame) => (travel(session.debug.seek(frame)), session.debug.game.variables.x);
  return { ...session, at };
}

test("going back shows the game as it was, with the edits of that time", async () => {
  const { at, timeline } = await editedWalk();
  expect([5, 12, 10, 20, 999].map(at)).toEqual([5, 210, 10, 1010, 1010]);
  timeline.forgetEdits();
  expect([at(20), timeline.isEdited]).toEqual([2000, false]);
});

test("going forward does not start again", async () => {
  const { at, debug } = await editedWalk();
  at(5);
  const { game } = debug;
  at(15);
  expect(debug.game).toBe(game);
});

test("the games of one play share the classes of their records, and none of their values", async () => {
  const { at, debug } = await editedWalk();
  const last = debug.game.variables;
  expect([at(5), last.x]).toEqual([5, 1010]);
  expect(debug.game.variables.constructor).toBe(last.constructor);
});

test("playing on from the past drops what came after, lets go of keys, and uses the latest graph", async () => {
  const { at, timeline, run, debug } = await editedWalk();
  at(5);
  timeline.post({ type: "KeyPressed", key: "Up" });
  timeline.branch();
  run(2);
  expect(debug.game.variables.x).toBe(5);
  timeline.post({ type: "KeyPressed", key: "Right" });
  run(1);
  expect([timeline.length, debug.game.variables.x, at(3), at(8)]).toEqual([8, 105, 3, 105]);
  expect(timeline.events.map(({ frame, event }) => `${frame} ${event.type}`)).toEqual([
    "0 KeyPressed",
    "5 KeyReleased",
    "7 KeyPressed",
  ]);
});

test("any run of jumps finds the game and its textures as they were, and a prepared jump is short", async () => {
  const session = await debugGraph(stamps("#ff0000"));
  const { debug, timeline, run, edit } = session;
  const stateNow = () => [
    debug.game.frame,
    debug.game.variables.x,
    Buffer.from(session.picture().pixels).toString("base64"),
  ];
  const states = new Map();
  const playOn = (frames) => {
    for (let count = 0; count < frames; count++) {
      run();
      if (debug.game.frame % 50 < 2 || debug.game.frame % LEAST_SPACING < 3)
        states.set(debug.game.frame, stateNow());
      let budget = 2;
      timeline.prepare(() => --budget > 0);
    }
  };
  playOn(1200);
  await edit(stamps("#00ff00"));
  playOn(1300);
  travel(debug.seek(1400));
  await edit(stamps("#0000ff"));
  timeline.branch();
  playOn(1600);

  const jumps = fc.array(fc.tuple(fc.constantFrom(...states.keys()), fc.constantFrom(0, 300, Infinity)), {
    minLength: 3,
  });
  const property = fc.property(jumps, (all) => {
    for (const [frame, idle] of all) {
      let budget = idle;
      timeline.prepare(() => --budget > 0);
      const length = travel(debug.seek(frame));
      expect(stateNow()).toEqual(states.get(frame));
      if (idle === Infinity) expect(length).toBeLessThan(LEAST_SPACING + DRAWN_FRAMES - 1);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 10, endOnFailure: true });
});

test("on a new graph that quits early, a jump ends there with its picture, and the input is kept", async () => {
  const session = await debugGraph(stamps("#ff0000"));
  const { debug, timeline, run, edit } = session;
  run(700);
  const before = session.picture().pixels.slice();
  run(1000);
  await edit(stamps("#ff0000", 700));
  timeline.forgetEdits();
  timeline.prepare(() => true);
  travel(debug.seek(1700));
  expect([debug.game.frame, debug.game.ending, timeline.length]).toEqual([701, { quit: 0 }, 1700]);
  expect(session.picture().pixels).toEqual(before);
});

test("a test is made on the latest graph alone", async () => {
  const { timeline } = await editedWalk();
  const work = makeRecording(timeline.latest, { seed: 0, events: timeline.events, frames: 20 }, false);
  let step;
  while (!(step = work.next()).done);
  expect(step.value.recording.checkpoints).toEqual([{ after: 20, variables: { x: 2000 }, objects: {} }]);
});

test("a renamed variable keeps its value, and its old name is not shown", async () => {
  const { edit, debug } = await editedWalk();
  await edit(walker(100, "distance"));
  expect(texts(debug.state.variables)).toEqual({ distance: "1010" });
});

const plain = (side, color) =>
  encodePng({
    width: side,
    height: side,
    pixels: Uint8Array.from({ length: side * side * 4 }, (_, at) => color[at % 4]),
  });

function crates(setup = {}, part = {}) {
  const graph = new GraphBuilder({ window: { width: 40, height: 20 } });
  graph.object("Crate", { parts: [{ kind: "sprite", texture: "a.png", ...part }], ...setup });
  const second = graph.add("Spawn", { of: "Crate", position: [30, 10] });
  graph.on(
    "OnStart",
    graph.add("Spawn", { of: "Crate", position: [10, 10] }),
    second,
    graph.add("SetLayer", { target: second.out("object"), layer: 7 }),
  );
  graph.on("OnDraw", graph.add("DrawWorld"));
  return graph;
}

test("an image and an object type change in place, and come back with the past", async () => {
  const files = { "a.png": plain(4, [255, 0, 0, 255]) };
  const session = await debugGraph(crates(), { files });
  const { run, edit, debug } = session;
  const colors = () => [10, 13].map((x) => pixelAt(session.picture(), x, 10).slice(0, 3).join());
  run(2);
  await edit(crates(), { "a.png": plain(4, [255, 255, 255, 255]) });
  run();
  expect(colors()).toEqual(["255,255,255", "0,0,0"]);
  await edit(crates({ layer: 2 }, { color: "#00ff00", scale: [2, 2] }));
  run();
  expect(colors()).toEqual(["0,255,0", "0,255,0"]);
  expect(debug.game.population.all.map(({ traits }) => traits.layer)).toEqual([2, 7]);
  await edit(crates({ parts: [{ kind: "rectangle", size: [2, 2], color: "#0000ff" }] }));
  run();
  expect(colors()).toEqual(["0,0,255", "0,0,0"]);
  travel(debug.seek(2));
  expect(colors()).toEqual(["255,0,0", "0,0,0"]);
  await expect(edit(crates(), { "a.png": "no picture" })).rejects.toThrow(/a.png: it is/);
});

test("a shader keeps its uniforms through an edit, and a broken one is refused", async () => {
  const shader = (more) => `uniform float glow; ${more} void main() { gl_FragColor = vec4(glow); }`;
  const graph = new GraphBuilder();
  graph.on(
    "OnStart",
    graph.add("SetUniform", {
      shader: graph.add("LoadShader", { fragment: "a.frag" }).out("shader"),
      name: "glow",
      value: 0.5,
    }),
  );
  const { run, edit, debug } = await debugGraph(graph, { files: { "a.frag": shader("") } });
  run();
  const loaded = debug.game.use(Shaders).load("a.frag", "");
  await edit(graph, { "a.frag": shader("uniform float extra;") });
  await expect(edit(graph, { "a.frag": "#if" })).rejects.toThrow(/a.frag/);
  expect([loaded.getUniform("glow").numbers, loaded.hasUniform("extra"), debug.game.ending]).toEqual([
    [0.5],
    true,
    undefined,
  ]);
});

test("a click finds the object under it through the view that drew it", async () => {
  const graph = crates();
  const view = graph.add("CreateView", { rect: [20, 5, 20, 10] });
  chain(graph.add("OnTick"), view, graph.add("SetView", { view: view.out("view") }));
  const { run, debug } = await debugGraph(graph, { files: { "a.png": plain(4, [9, 9, 9, 255]) } });
  run();
  expect([debug.scenery.pick(0.5, 0.5)?.serial, debug.scenery.pick(0.25, 0.5)]).toEqual([1, undefined]);
  for (const outlines of [debug.scenery.bounds(), debug.scenery.colliders()])
    expect(outlines.map(([{ x, y }]) => [x, y])).toEqual([[expect.closeTo(0.4), expect.closeTo(0.3)]]);
});

test("the profiler charges time to the function, its callers, the type and the node", async () => {
  const graph = new GraphBuilder();
  const slow = graph.function("Slow");
  chain(slow.start, slow.print(7));
  const ant = graph.object("Ant");
  ant.on("OnTick", ant.print(1), ant.add("Call", { of: "Slow" }));
  graph.on(
    "OnStart",
    graph.add("Spawn", { of: "Ant" }),
    graph.add("Spawn", { of: "Ant" }),
    graph.add("NextFrame"),
    graph.print(100),
  );
  const { run, debug, prints } = await debugGraph(graph);
  // Printing a number takes that long, and nothing else takes any time.
  debug.profiler = new Profiler(() => prints().reduce((sum, text) => sum + Number(text), 0));
  run(3);
  const { routines, types, heat, time, builtIn, recent } = debug.profiler.profile(debug.game, "object Ant");
  expect(routines).toEqual([
    { graph: "main", start: "onStart1", calls: 1, own: 100, total: 100 },
    { graph: "object Ant", start: "onTick1", calls: 6, own: 6, total: 48 },
    { graph: "function Slow", start: "functionStart1", calls: 6, own: 42, total: 42 },
  ]);
  expect(types).toMatchObject([{ name: "Ant", living: 2, calls: 6, total: 48 }]);
  expect([Object.fromEntries(heat), time, builtIn]).toEqual([{ print1: 6, call1: 42 }, 148, 0]);
  expect(recent.map((each) => [each.time, each.objects])).toEqual([
    [16, 2],
    [116, 2],
    [16, 2],
  ]);
});
