// A graph that moves, turns and draws tinted sprites from 4 textures, against a hand-written program
// with ordinary Pixi Sprites. Both run in one Chromium page and take turns frame by frame. A frame's
// time is its JavaScript, from the first move until the last WebGL call returns; the GPU's own work
// is waited for outside that time. Figures are medians.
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

async function measure(count, { withPixi, warmUps, rounds }) {
  await load(spriteGraph(count));
  const samples = await page.evaluate(
    async ([count, size, side, withPixi, warmUps, rounds]) => {
      const graph = { frame: () => stage.step(1), gl: stage.canvas.getContext("webgl2") };
      const pixi = withPixi && (await stage.handWritten(count, size, side));
      const samples = [];
      for (let round = -warmUps; round < rounds; round++) {
        await new Promise(requestAnimationFrame);
        const before = stage.gpu.draws;
        const sample = {
          graph: stage.time(graph),
          draws: stage.gpu.draws - before,
          pixi: pixi && stage.time(pixi),
        };
        if (round >= 0) samples.push(sample);
      }
      return samples;
    },
    [count, WINDOW, SIDE, withPixi, warmUps, rounds],
  );
  return Object.fromEntries(
    ["graph", "draws", "pixi"].map((key) => [key, median(samples.map((each) => each[key]))]),
  );
}

try {
  const few = await measure(20_000, { withPixi: true, warmUps: 20, rounds: 61 });
  const many = await measure(200_000, { withPixi: false, warmUps: 5, rounds: 21 });
  report("20,000 sprites, hand-written Pixi", few.pixi, "ms");
  report("20,000 sprites, graph", few.graph, "ms");
  report("200,000 sprites, graph", many.graph, "ms");
  report("20,000 sprites: graph / hand-written Pixi", few.graph / few.pixi, "x", { atMost: 0.5 });
  report("20,000 sprites: draw calls", few.draws, "", { atMost: 9 });
  report("200,000 sprites / 20,000 sprites", many.graph / few.graph, "x", { atMost: 12 });
} finally {
  await close();
}
