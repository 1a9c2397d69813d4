import fc from "fast-check";
import { expect, test } from "vitest";
import { Graphics } from "../../../runtime/graphics/graphics.ts";
import { debugGraph, travel } from "../../support/debugged.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";

const LAYERS = [0, 1, 2];
const KEYS = ["A", "B", "C", "D"];

/**
 * Three render textures, shown side by side before and after each frame's work. A step of that work is
 * `[key, what, into, from]`. It runs while the key is not held, or in every frame if there is none.
 */
function painter(steps) {
  const graph = new GraphBuilder({ window: { width: 24, height: 16 } });
  const layers = LAYERS.map(() => graph.add("CreateRenderTexture", { size: [8, 8] }));
  const textureOf = (layer) =>
    graph.add("GetTexture", { source: layers[layer].out("target") }).out("texture");
  const sprites = LAYERS.map((layer) => graph.add("CreateSprite", { texture: textureOf(layer) }));
  const dot = graph.add("CreateRectangle", { size: [1, 1] });
  const drawAt = (drawable, position, more) => [
    graph.add("SetPosition", { target: drawable, position }),
    graph.add("Draw", { drawable, ...more }),
  ];
  const show = (y) => LAYERS.flatMap((layer) => drawAt(sprites[layer].out("sprite"), [layer * 8, y]));
  const nodesOf = (what, into, from) => {
    const target = layers[into].out("target");
    if (what === "clear") return [graph.add("Clear", { target, color: "#00000000" })];
    if (what === "copy") return drawAt(sprites[(into + from) % 3].out("sprite"), [1, 0], { target });
    const [x, y] = [0, 1].map(() => graph.add("RandomNumber", { max: 8 }));
    const position = graph.add("MakeVector2", { x: x.out("value"), y: y.out("value") }).out("vector");
    return [x, y, ...drawAt(dot.out("shape"), position, { target })];
  };
  graph.on("OnStart", ...layers, ...sprites, dot);
  graph.on("OnTick", ...show(0));
  for (const [key, ...step] of steps) {
    const condition = key ? graph.add("IsKeyPressed", { key }).out("pressed") : false;
    graph.on("OnTick", graph.add("Branch", { condition }).exit("false", ...nodesOf(...step)));
  }
  graph.on("OnDraw", ...show(8));
  return graph;
}

/** Plays with the keys that are held in each frame, and returns the picture after each. */
function playHolding(session, held) {
  return held.map((keys) => {
    for (const key of KEYS)
      session.timeline.post({ type: keys.includes(key) ? "KeyPressed" : "KeyReleased", key });
    session.run();
    return Buffer.from(session.picture().pixels).toString("hex");
  });
}

/** The frames that a replay from the start leaves out of its textures. */
function skippedOnTheWayTo({ debug }, frame) {
  const skipped = [];
  for (const journey = debug.seek(frame); !journey.next().done;)
    if (debug.game.use(Graphics).list.isSkipped) skipped.push(debug.game.frame - 1);
  return skipped;
}

const POST_EFFECT = [
  ["A", "clear", 0],
  ["A", "dot", 0],
];

test("a replay leaves out a texture that is redrawn in every frame, but for the picture that stays", async () => {
  const session = await debugGraph(painter(POST_EFFECT));
  playHolding(session, [[], [], [], ["A"], ["A"], [], [], [], [], [], [], [], []]);
  expect(skippedOnTheWayTo(session, 12)).toEqual([0, 1, 3, 4, 5, 6, 7, 8]);
});

test.each([
  ["builds up", [[undefined, "dot", 0]]],
  ["is stamped onto one that builds up", [...POST_EFFECT, [undefined, "copy", 1, 2]]],
  ["is read in the next frame", [[undefined, "clear", 1], [undefined, "copy", 1, 2], ...POST_EFFECT]],
])("it draws all of a texture that %s", async (_, steps) => {
  const session = await debugGraph(painter(steps));
  playHolding(session, Array(12).fill([]));
  expect(skippedOnTheWayTo(session, 11)).toEqual([]);
});

test.each([
  ["once if it guesses right", POST_EFFECT, [], 1],
  ["twice to find a picture that stays", POST_EFFECT, ["A"], 2],
  [
    "twice where textures feed each other",
    [...POST_EFFECT, [undefined, "copy", 0, 1], [undefined, "clear", 1], [undefined, "copy", 1, 2]],
    [],
    2,
  ],
])("on frames that were never drawn, it runs the play %s", async (_, steps, held, runs) => {
  const session = await debugGraph(painter(steps));
  playHolding(session, [...Array(10).fill([]), ...Array(10).fill(held)]);
  session.timeline.forgetEdits();
  const guessed = new Map();
  for (const journey = session.debug.seek(20); !journey.next().done;) {
    const { game } = session.debug;
    guessed.set(game, guessed.get(game) || game.use(Graphics).list.skipped !== undefined);
  }
  expect([guessed.size, [...guessed.values()][0]]).toEqual([runs, true]);
});

test("and it never guesses at a texture that is drawn just once", async () => {
  const session = await debugGraph(painter(POST_EFFECT));
  playHolding(session, [[], ...Array(19).fill(["A"])]);
  session.timeline.forgetEdits();
  expect(travel(session.debug.seek(20))).toBe(19);
});

test("whatever is drawn into what, and however the play branches, a jump finds the picture of that frame", async () => {
  const step = fc.tuple(
    fc.constantFrom(undefined, ...KEYS),
    fc.constantFrom("clear", "dot", "copy"),
    fc.nat(2),
    fc.constantFrom(1, 2),
  );
  const stretch = fc.tuple(fc.subarray(KEYS), fc.integer({ min: 1, max: 6 }));
  const holding = fc
    .array(stretch, { minLength: 3, maxLength: 6 })
    .map((all) => all.flatMap(([keys, frames]) => Array(frames).fill(keys)));
  let skips = 0;
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 5 }),
    fc.tuple(holding, fc.nat(), holding),
    async (steps, [first, back, second]) => {
      const session = await debugGraph(painter([...POST_EFFECT, ...steps]));
      const pictures = playHolding(session, first).slice(0, 1 + (back % first.length));
      travel(session.debug.seek(pictures.length));
      session.timeline.branch();
      pictures.push(...playHolding(session, second));
      for (const isKnown of [true, false]) {
        for (let frame = pictures.length; frame > 0; frame--) {
          if (!isKnown) session.timeline.forgetEdits();
          // A jump that is given up half-way must leave nothing wrong behind.
          const givenUp = session.debug.seek(pictures.length);
          for (let steps = back % 7; steps > 0; steps--) givenUp.next();
          skips += skippedOnTheWayTo(session, frame).length;
          expect(Buffer.from(session.picture().pixels).toString("hex")).toBe(pictures[frame - 1]);
        }
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 60 });
  expect(skips).toBeGreaterThan(1000);
});
