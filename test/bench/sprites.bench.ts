// A graph that moves, turns and draws tinted sprites from 4 textures, against a hand-written program
// with ordinary Pixi Sprites. Both run in one Chromium page and take turns frame by frame. A frame's
// cost is the processor time of its JavaScript, WebGL calls included, as Chromium's ScriptDuration counts
// it. The GPU's own work is waited for outside that time. Figures are medians.
import { GraphBuilder } from "../support/graph-builder.ts";
import { openStage } from "../support/stage.ts";
import { median, report } from "./measure.ts";

const WINDOW = { width: 800, height: 600 };
const SIDE = 4;

function spriteGraph(count) {
  const variables = { sprites: { type: "List<handle>" }, textures: { type: "List<handle>" } };
  const graph = new GraphBuilder({ window: WINDOW, variables });
  const image = graph.add("CreateImage", { size: [SIDE, SIDE], color: "#ffffff" });
  const texture = graph.add("CreateTextureFromImage", { image: image.out("image") });
  const keepTexture = graph.add("ListAppend", { list: graph.get("textures"), item: texture.out("texture") });

  const making = graph.add("ForLoop", { count });
  const index = graph.add("Modulo", { a: making.out("index"), b: 4 }).out("result");
  const sprite = graph.add("CreateSprite", {
    texture: graph.add("ListGet", { list: graph.get("textures"), index }).out("item"),
  });
  const target = sprite.out("sprite");
  const place = graph.add("RandomPointInRect", { rect: [0, 0, WINDOW.width, WINDOW.height] });
  const angle = graph.add("RandomNumber", { max: 360 });
  making.exit(
    "body",
    ...[sprite, place, angle],
    graph.add("SetPosition", { target, position: place.out("point") }),
    graph.add("SetRotation", { target, angle: angle.out("value") }),
    graph.add("SetColor", {
      target,
      color: graph.add("ColorFromHsv", { hue: angle.out("value") }).out("color"),
    }),
    graph.add("ListAppend", { list: graph.get("sprites"), item: target }),
  );
  graph.on("OnStart", image, graph.add("ForLoop", { count: 4 }).exit("body", texture, keepTexture), making);

  const moving = graph.add("ForEach", { list: graph.get("sprites") });
  const move = graph.add("Move", { target: moving.out("item"), offset: [0.25, 0.125] });
  graph.on(
    "OnTick",
    moving.exit("body", move, graph.add("Rotate", { target: moving.out("item"), angle: 2 })),
  );
  const drawing = graph.add("ForEach", { list: graph.get("sprites") });
  graph.on("OnDraw", drawing.exit("body", graph.add("Draw", { drawable: drawing.out("item") })));
  return graph;
}

const { page, load, close } = await openStage([], "test/bench/sprites-page.ts");

const session = await page.context().newCDPSession(page);
await session.send("Performance.enable", { timeDomain: "threadTicks" });

async function scriptTime() {
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "ScriptDuration").value * 1000;
}

/** One frame of the page's global of that name. */
async function cost(program) {
  const drawsBefore = await page.evaluate("stage.gpu.draws");
  const began = await scriptTime();
  await page.evaluate(`stage.runFrame(${program})`);
  const time = (await scriptTime()) - began;
  return {
    time,
    draws: (await page.evaluate(`stage.waitForGpu(${program}), stage.gpu.draws`)) - drawsBefore,
  };
}

async function measure(count, { withPixi, warmUps, rounds }) {
  await load(spriteGraph(count));
  await page.evaluate(
    async ([withPixi, ...scene]) => {
      globalThis.graph = { frame: () => stage.step(1), gl: stage.canvas.getContext("webgl2") };
      globalThis.pixi = withPixi && (await stage.handWritten(...scene));
    },
    [withPixi, count, WINDOW, SIDE],
  );
  const samples = [];
  for (let round = -warmUps; round < rounds; round++) {
    const { time, draws } = await cost("graph");
    const pixi = withPixi ? (await cost("pixi")).time : 0;
    if (round >= 0) samples.push({ graph: time, draws, pixi });
  }
  return Object.fromEntries(
    ["graph", "draws", "pixi"].map((key) => [key, median(samples.map((each) => each[key]))]),
  );
}

try {
  const few = await measure(20_000, { withPixi: true, warmUps: 20, rounds: 41 });
  const many = await measure(200_000, { withPixi: false, warmUps: 5, rounds: 15 });
  report("20,000 sprites, hand-written Pixi", few.pixi, "ms");
  report("20,000 sprites, graph", few.graph, "ms");
  report("200,000 sprites, graph", many.graph, "ms");
  report("20,000 sprites: graph / hand-written Pixi", few.graph / few.pixi, "x", { atMost: 0.5 });
  report("20,000 sprites: draw calls", few.draws, "", { atMost: 9 });
  report("200,000 sprites / 20,000 sprites", many.graph / few.graph, "x", { atMost: 12 });
} finally {
  await close();
}
