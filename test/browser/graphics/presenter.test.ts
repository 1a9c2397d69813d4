import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { pixelAt, rasterise, shareOff } from "../../support/pictures.ts";
import { play } from "../../support/play.ts";
import { randomScene, SCENE_FILES as files } from "../../support/random-scene.ts";
import { openStage } from "../../support/stage.ts";
import { litPixels, TIES, tieScene } from "../../support/ties.ts";

let stage;
beforeAll(
  async () => void (stage = await openStage(["--js-flags=--expose-gc", "--enable-precise-memory-info"])),
);
afterAll(() => stage.close());

const SMALL = { window: { width: 64, height: 16 } };

/** Each frame adds one white pixel to a render texture that is never cleared, and draws a label. */
function trail({ antialias = false } = {}) {
  const graph = new GraphBuilder(SMALL);
  const canvas = graph.add("CreateRenderTexture", { size: [64, 16], antialias });
  const dot = graph.add("CreateRectangle", { size: [1, 1] });
  const sprite = graph.add("CreateSprite", {
    texture: graph.add("GetTexture", { source: canvas.out("target") }).out("texture"),
  });
  const label = graph.add("CreateText", { string: "Hi", size: 12 });
  const frame = graph.add("GetFrame").out("frame");
  const position = graph.add("MakeVector2", {
    x: graph.add("Modulo", { a: frame, b: 64 }).out("result"),
    y: graph.add("Floor", { value: graph.add("Divide", { a: frame, b: 640 }).out("result") }).out("result"),
  });
  graph.on("OnStart", canvas, dot, sprite, label);
  graph.on(
    "OnDraw",
    graph.add("SetPosition", { target: dot.out("shape"), position: position.out("vector") }),
    graph.add("Draw", { drawable: dot.out("shape"), target: canvas.out("target") }),
    graph.add("Draw", { drawable: sprite.out("sprite") }),
    graph.add("Draw", { drawable: label.out("text") }),
  );
  return graph;
}

describe("Pixi and the rasteriser agree", () => {
  test.for([false, true])("on random scenes, with antialias %s", async (antialias) => {
    const shares = [];
    for (let seed = 1; seed <= (antialias ? 6 : 24); seed++) {
      const graph = randomScene(seed, { antialias });
      await stage.load(graph, { files });
      const [gpu, software] = [await stage.step(), await rasterise(graph, { files })];
      expect(new Set(new Int32Array(software.pixels.buffer)).size, "colours in the scene").toBeGreaterThan(
        100,
      );
      shares.push(shareOff(gpu, software, 12));
    }
    expect(Math.max(...shares)).toBeLessThan(0.01);
  });

  test("on geometry that falls exactly between pixels", async () => {
    for (const tie of TIES) {
      await stage.load(tieScene(tie));
      expect(litPixels(await stage.step()), tie.points).toBe(tie.lit);
    }
  });

  test("on textures that change between draws, and on copies of the window", async () => {
    const graph = new GraphBuilder(SMALL);
    const made = graph.add("CreateTexture", { size: [64, 16] });
    const texture = made.out("texture");
    const canvas = graph.add("CreateRenderTexture", { size: [8, 8] });
    const canvasTexture = graph.add("GetTexture", { source: canvas.out("target") }).out("texture");
    const sprite = graph.add("CreateSprite", { texture });
    const paint = (target, color) =>
      graph.add("UpdateTextureFromPixels", { texture: target, pixels: [color, color], area: [1, 2, 2, 1] });
    const show = () => graph.add("Draw", { drawable: sprite.out("sprite") });
    const shift = (x, y) => graph.add("Move", { target: sprite.out("sprite"), offset: [x, y] });
    graph.on(
      "OnDraw",
      ...[
        made,
        canvas,
        sprite,
        paint(texture, "#ff0000"),
        show(),
        paint(texture, "#00ff00"),
        shift(4, 1),
        show(),
      ],
      paint(canvasTexture, "#0000ff"),
      graph.add("UpdateTextureFromWindow", { texture }),
      graph.add("UpdateTextureFromTexture", { texture, source: canvasTexture, position: [20, 3] }),
      ...[shift(6, 4), show()],
    );
    await stage.load(graph);
    const picture = await stage.step(3, 3);
    const places = [
      [1, 2],
      [5, 3],
      [11, 7],
      [15, 8],
      [31, 10],
    ];
    expect(places.map(([x, y]) => pixelAt(picture, x, y).slice(0, 3).join())).toEqual([
      "255,0,0",
      "0,255,0",
      "255,0,0",
      "0,255,0",
      "0,0,255",
    ]);
    expect(shareOff(picture, await rasterise(graph), 0)).toBe(0);
  });
});

test("reading back gives the same bits as in Node, on a dense display too", async () => {
  const graph = randomScene(7);
  const capture = graph.add("CaptureWindow");
  const image = graph.add("CopyTextureToImage", { texture: capture.out("texture") });
  graph.on(
    "OnTick",
    capture,
    image,
    graph.print(graph.add("GetPixels", { image: image.out("image") }).out("pixels")),
  );
  await stage.load(graph, { files });
  await stage.resize(600, 450);
  await stage.step(2);
  const { prints } = await play(graph, { files, frames: 2 });
  expect(prints[1]).not.toBe(prints[0]);
  expect((await stage.page.evaluate("stage.prints"))[1] === prints[1]).toBe(true);
});

test("frames that are never shown still draw into render textures", async () => {
  await stage.load(trail());
  const picture = await stage.step(50, 17);
  expect([pixelAt(picture, 49, 0)[0], pixelAt(picture, 50, 0)[0]]).toEqual([255, 0]);
  expect(shareOff(picture, await rasterise(trail(), { frames: 50 }), 2)).toBe(0);
});

test("a resized canvas is redrawn at once, in its own pixels", async () => {
  await stage.load(trail());
  await stage.step(40);
  const picture = await stage.resize(192, 48);
  expect([picture.width, picture.height]).toEqual([192, 48]);
  expect(
    [
      [119, 2],
      [120, 2],
      [119, 3],
    ].map(([x, y]) => pixelAt(picture, x, y)[0]),
  ).toEqual([255, 0, 0]);
});

test.for([
  { frames: 30, antialias: false },
  { frames: 9000, antialias: false },
  { frames: 9000, antialias: true },
])("the picture comes back after a lost context: %o", async ({ frames, antialias }) => {
  const graph = trail({ antialias });
  await stage.load(graph);
  const before = await stage.step(frames, 100);
  await stage.loseContext();
  expect(shareOff(await stage.restoreContext(), before, 0)).toBe(0);

  await stage.loseContext();
  await stage.page.evaluate("stage.step(10)");
  await stage.restoreContext();
  expect(shareOff(await stage.step(5), await rasterise(graph, { frames: frames + 15 }), 2)).toBe(0);
});

test("memory and GPU objects level off over 10,000 frames that make new things", async () => {
  const graph = new GraphBuilder(SMALL);
  const keeper = graph.add("CreateRenderTexture", { size: [8, 8] });
  const mark = graph.add("CreateRectangle", { size: [8, 8] });
  const once = graph.add("Draw", { drawable: mark.out("shape"), target: keeper.out("target") });
  const trails = graph.add("CreateRenderTexture", { size: [8, 8] });
  graph.on("OnStart", keeper, mark, once, trails);

  const image = graph.add("CreateImage", { size: [32, 32], color: "#204060" });
  const texture = graph.add("CreateTextureFromImage", { image: image.out("image") });
  const sprite = graph.add("CreateSprite", { texture: texture.out("texture") });
  const canvas = graph.add("CreateRenderTexture", { size: [16, 16] });
  const shape = graph.add("CreateCircle", { radius: 4 });
  const text = graph.add("CreateText", { size: 10 });
  const frame = graph.add("GetFrame").out("frame");
  const kept = graph.add("CreateSprite", {
    texture: graph.add("GetTexture", { source: keeper.out("target") }).out("texture"),
  });
  const isLast = graph.add("Branch", { condition: graph.add("Equal", { a: frame, b: 9999 }).out("result") });
  graph.on(
    "OnDraw",
    ...[image, texture, sprite, canvas, shape, text],
    graph.add("SetString", { text: text.out("text"), string: frame }),
    graph.add("Draw", { drawable: sprite.out("sprite"), target: trails.out("target") }),
    graph.add("Draw", { drawable: shape.out("shape"), target: canvas.out("target") }),
    ...[sprite.out("sprite"), shape.out("shape"), text.out("text")].map((drawable) =>
      graph.add("Draw", { drawable }),
    ),
    isLast.exit("true", kept, graph.add("Draw", { drawable: kept.out("sprite") })),
  );
  await stage.load(graph);

  const peaks = [];
  for (let part = 0; part < 4; part++) {
    const peak = await stage.page.evaluate(() => {
      let objects = 0;
      for (let round = 0; round < 250; round++) {
        stage.step(10, 5);
        objects = Math.max(objects, stage.gpu.objects.size);
      }
      gc();
      return { objects, bytes: performance.memory.usedJSHeapSize };
    });
    peaks.push(peak);
  }
  expect(peaks[3].objects).toBeLessThan(peaks[0].objects * 1.1);
  expect(peaks[3].bytes - peaks[1].bytes).toBeLessThan(3e6);
  // The render texture that was idle all along was freed, and has come back.
  expect(pixelAt(await stage.resize(128, 32), 1, 1)).toEqual([255, 255, 255, 255]);
});

test("Pixi and WebGL had nothing to complain of", () => {
  expect(stage.complaints).toEqual([]);
});
