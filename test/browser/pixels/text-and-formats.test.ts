import { readdirSync, readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { rasterise, shareOff } from "../../support/pictures.ts";
import { openStage } from "../../support/stage.ts";

const stage = await openStage();
afterAll(() => stage.close());

test("every sample image is decoded as in Node", async () => {
  const folder = "test/runtime/graphics/codecs/samples";
  const files = Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`)]),
  );
  const graph = new GraphBuilder({ window: { width: 200, height: 90 } });
  const nodes = Object.keys(files).flatMap((path, index) => {
    const create = graph.add("CreateSprite", { texture: graph.add("LoadTexture", { path }).out("texture") });
    const transform = [1, 0, (index % 10) * 20, 0, 1, Math.floor(index / 10) * 14];
    return [create, graph.add("Draw", { drawable: create.out("sprite"), transform, blend: "none" })];
  });
  graph.on("OnDraw", ...nodes);
  await stage.load(graph, { files });
  const picture = await stage.step();
  expect(new Set(picture.pixels).size).toBeGreaterThan(100);
  expect(shareOff(picture, await rasterise(graph, { files }), 0)).toBe(0);
});

test("the text example is drawn as in Node", async () => {
  const graph = JSON.parse(readFileSync("graphs/text/text.graph.json", "utf8"));
  const files = { "assets/blocks.ttf": readFileSync("graphs/text/assets/blocks.ttf") };
  await stage.load(graph, { files });
  const picture = await stage.step(100, 50);
  expect(shareOff(picture, await rasterise(graph, { files, frames: 100 }), 4)).toBeLessThan(0.0005);
  expect(stage.complaints).toEqual([]);
});

test("on a dense screen, an edge is still at most one device pixel wide", async () => {
  const graph = new GraphBuilder({ window: { width: 60, height: 30 } });
  graph.on("OnDraw", graph.add("DrawText", { string: "HH", size: 20, position: [5.2, 0] }));
  await stage.load(graph);
  await stage.resize(180, 90);
  const { width, pixels } = await stage.step(2);
  const row = [...pixels.subarray(22 * width * 4, 23 * width * 4)].filter((_, at) => at % 4 === 0);
  expect(row.map((red) => (red === 0 ? " " : red === 255 ? "#" : "+")).join("")).toMatch(
    /^( +\+?#{4,}\+?){4} +$/,
  );
});
