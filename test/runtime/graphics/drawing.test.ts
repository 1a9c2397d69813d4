import { describe, expect, test, vi } from "vitest";
import { Graphics } from "../../../runtime/graphics/graphics.ts";
import { Rasteriser } from "../../../runtime/graphics/raster/rasteriser.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { pixelAt, rasterise } from "../../support/pictures.ts";
import { play } from "../../support/play.ts";
import { litPixels, TIES, tieScene } from "../../support/ties.ts";

/** A graph whose OnDraw runs the actions that `build` adds with `act`. */
function drawing(build, window = {}) {
  const graph = new GraphBuilder({ window: { width: 16, height: 16, ...window } });
  const steps = [];
  const act = (type, inputs) => steps[steps.push(graph.add(type, inputs)) - 1];
  const box = (size, color) => {
    const shape = act("CreateRectangle", { size }).out("shape");
    act("SetColor", { target: shape, color });
    return shape;
  };
  build({ graph, act, box });
  graph.on("OnDraw", ...steps);
  return graph;
}

test.for(TIES)("$primitive through $points light the pixels that SFML does", async (tie) => {
  expect(litPixels(await rasterise(tieScene(tie)))).toBe(tie.lit);
});

test.for([
  ["alpha", [150, 100, 50]],
  ["add", [200, 150, 100]],
  ["multiply", [78, 39, 0]],
  ["none", [200, 100, 0]],
  ["min", [100, 100, 0]],
  ["max", [200, 100, 100]],
  ["premultiplied", [250, 150, 50]],
  ["subtract", [0, 50, 100]],
  ["erase", [100, 100, 100]],
])("the blend mode %s, on a window that stays opaque", async ([blend, expected]) => {
  const paint = ({ act, box }) => act("Draw", { drawable: box([4, 4], [200, 100, 0, 128]), blend });
  expect(pixelAt(await rasterise(drawing(paint, { background: "#646464" })), 1, 1)).toEqual(
    [expected, 255].flat(),
  );
});

test("antialias covers part of a pixel", async () => {
  const paint = ({ act, box }) => act("Draw", { drawable: box([2.5, 4], "#ffffff") });
  const picture = await rasterise(drawing(paint, { antialias: true }));
  expect([1, 2, 3].map((x) => pixelAt(picture, x, 1)[0])).toEqual([255, 128, 0]);
});

test("the edge between two magnified texture pixels stays just past a pixel's centre", async () => {
  const graph = new GraphBuilder({ window: { width: 40, height: 1 } });
  const made = graph.add("CreateTexture", { size: [2, 1] });
  const texture = made.out("texture");
  const sprite = graph.add("CreateSprite", { texture });
  const target = sprite.out("sprite");
  graph.on(
    "OnDraw",
    ...[made, sprite],
    graph.add("UpdateTextureFromPixels", { texture, pixels: ["#ff0000", "#0000ff"] }),
    graph.add("SetScale", { target, factors: [20.52, 1] }),
    graph.add("Draw", { drawable: target }),
  );
  const picture = await rasterise(graph);
  expect([pixelAt(picture, 20, 0), pixelAt(picture, 21, 0)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test("a shape that changes between two draws is drawn both ways", async () => {
  const picture = await rasterise(
    drawing(({ act, box }) => {
      const shape = box([8, 2], "#ff0000");
      act("Draw", { drawable: shape });
      act("SetSize", { target: shape, size: [2, 8] });
      act("SetColor", { target: shape, color: "#0000ff" });
      act("Draw", { drawable: shape });
    }),
  );
  expect([pixelAt(picture, 6, 1), pixelAt(picture, 1, 6)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test.for([
  [
    [
      [0, 0],
      [4, 0],
      [0, 3],
    ],
  ],
  [
    [
      [0, 3],
      [4, 0],
      [0, 0],
    ],
  ],
])("an outline grows outwards whichever way the points go", async ([points]) => {
  const { prints } = await play(
    drawing(({ graph, act }) => {
      const target = act("CreateConvex", { points }).out("shape");
      act("SetOutline", { target, thickness: 1 });
      act("Print", { value: graph.add("GetLocalBounds", { target }).out("bounds") });
    }),
  );
  expect(JSON.parse(prints[0])).toEqual([-1, -1, 8, 6].map((number) => expect.closeTo(number)));
});

test("when Quit cuts a frame short before it has drawn, the picture is the last whole frame", async () => {
  const graph = drawing(({ act, box }) => act("Draw", { drawable: box([4, 4], "#00ff00") }));
  graph.on("OnStart", graph.add("Delay", { seconds: 0.1 }), graph.add("Quit"));
  expect(pixelAt(await rasterise(graph, { frames: 60 }), 1, 1)).toEqual([0, 255, 0, 255]);
});

test("a frame that draws nothing is the background, at the window's new size", async () => {
  const graph = new GraphBuilder({ window: { width: 16, height: 16 } });
  graph.on(
    "OnStart",
    graph.add("SetWindowSize", { size: [5, 7] }),
    graph.add("SetBackground", { color: "#010203" }),
  );
  const picture = await rasterise(graph);
  expect([picture.width, picture.height, ...pixelAt(picture, 4, 6)]).toEqual([5, 7, 1, 2, 3, 255]);
});

test("sprites from eight textures share a draw call, and the ninth starts another", async () => {
  const batches = async (count) => {
    const { game } = await play(
      drawing(({ act }) => {
        const sprites = Array.from({ length: count }, () =>
          act("CreateSprite", { texture: act("CreateTexture").out("texture") }),
        );
        for (const sprite of [...sprites, sprites.at(-1), ...sprites.slice(0, 7)])
          act("Draw", { drawable: sprite.out("sprite") });
      }),
    );
    return game.use(Graphics).list.commands.filter(({ kind }) => kind === "batch").length;
  };
  expect([await batches(8), await batches(9)]).toEqual([1, 2]);
});

describe("the cost of rasterising", () => {
  const postEffect = () =>
    drawing(({ graph, act, box }) => {
      const canvas = graph.add("CreateRenderTexture", { size: [16, 16] });
      const target = canvas.out("target");
      graph.on("OnStart", canvas);
      act("Clear", { target });
      act("Draw", { drawable: box([4, 4], "#ff0000"), target });
      const texture = graph.add("GetTexture", { source: target }).out("texture");
      act("Draw", { drawable: act("CreateSprite", { texture }).out("sprite") });
    });

  async function commandsRasterised(work) {
    const run = vi.spyOn(Rasteriser.prototype, "run");
    await work();
    const count = run.mock.calls.reduce((sum, [{ commands }]) => sum + commands.length, 0);
    run.mockRestore();
    return count;
  }

  test("is nothing without a screenshot", async () => {
    expect(await commandsRasterised(() => play(postEffect(), { frames: 100 }))).toBe(0);
  });

  test("is one frame's, however many frames came before a screenshot", async () => {
    expect(await commandsRasterised(() => rasterise(postEffect(), { frames: 20_000 }))).toBe(4);
  });
});

test.for([
  [
    "a render texture cannot be drawn into itself",
    ({ graph, act }) => {
      const target = act("CreateRenderTexture", { size: [4, 4] }).out("target");
      const sprite = act("CreateSprite", {
        texture: graph.add("GetTexture", { source: target }).out("texture"),
      });
      act("Draw", { drawable: sprite.out("sprite"), target });
    },
  ],
  [
    "cannot be 9000 x 0 pixels: each side must be from 1 to 8192",
    ({ act }) => act("CreateRenderTexture", { size: [9000, 0] }),
  ],
  ["a shape cannot have 1000000000 points", ({ act }) => act("CreateCircle", { points: 1e9 })],
  [
    "a vertex array cannot have -1 vertices",
    ({ act }) => act("ResizeVertices", { vertices: act("CreateVertexArray").out("vertices"), count: -1 }),
  ],
  [
    "index 0 is outside the vertex array, which has 0 vertices",
    ({ act }) => act("SetVertex", { vertices: act("CreateVertexArray").out("vertices") }),
  ],
  [
    "16 x 16 pixels at [0,0] do not fit in the texture, which is 8 x 8",
    ({ act }) =>
      act("UpdateTextureFromWindow", { texture: act("CreateTexture", { size: [8, 8] }).out("texture") }),
  ],
  [
    "the area [20,0,4,4] has no pixels of the image, which is 16 x 16",
    ({ act }) =>
      act("CreateTextureFromImage", { image: act("CreateImage").out("image"), area: [20, 0, 4, 4] }),
  ],
  [
    "the viewport [0,0,400,300] is not in fractions",
    ({ act }) => act("SetViewport", { view: act("CreateView").out("view"), viewport: [0, 0, 400, 300] }),
  ],
  [
    '"dodge" is no blend mode',
    ({ graph, act, box }) =>
      act("Draw", {
        drawable: box([1, 1], "#ffffff"),
        blend: graph.add("Concat", { a: "dodge", b: "" }).out("text"),
      }),
  ],
  [
    "more than 2000000 sprites, glyphs and triangles",
    ({ graph, act }) => {
      const drawable = act("CreateCircle", { points: 100_000 }).out("shape");
      act("ForLoop", { count: 1e6 }).exit("body", graph.add("Draw", { drawable }));
    },
  ],
])("refuses with: %s", async ([message, build]) => {
  await expect(play(drawing(build))).rejects.toThrow(message);
});
