import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEFAULT_STATES } from "../../../../runtime/graphics/drawable.ts";
import { Graphics } from "../../../../runtime/graphics/graphics.ts";
import { MAX_PAGES } from "../../../../runtime/graphics/text/atlas.ts";
import { Text } from "../../../../runtime/graphics/text/text.ts";
import { DEJAVU_SANS, gameWithFont } from "../../../support/dejavu.ts";
import { GraphBuilder } from "../../../support/graph-builder.ts";
import { pixelAt, rasterise } from "../../../support/pictures.ts";
import { play, programOf } from "../../../support/play.ts";

const files = { "sans.ttf": DEJAVU_SANS, "blocks.ttf": readFileSync("graphs/text/assets/blocks.ttf") };

/** Draws one text, changed by the nodes that `change` gives, and prints its bounds. */
function scene(string, size, change = () => [], path = "sans.ttf") {
  const graph = new GraphBuilder({ window: { width: 240, height: 160 } });
  const font = graph.add("LoadFont", { path }).out("font");
  const create = graph.add("CreateText", { string, size, font });
  const text = create.out("text");
  const changes = change({ text, font }).map(([type, inputs]) => graph.add(type, inputs));
  graph.on(
    "OnStart",
    create,
    ...changes,
    graph.print(graph.add("GetGlobalBounds", { target: text }).out("bounds")),
  );
  graph.on("OnDraw", graph.add("Draw", { drawable: text }));
  return graph;
}

const draw = (...args) => rasterise(scene(...args), { files });
const reds = ({ pixels }) => [...pixels.filter((_, at) => at % 4 === 0)];
const rowOf = (picture, y) => reds(picture).slice(y * picture.width, (y + 1) * picture.width);
const greysIn = (values) => values.filter((value) => value > 30 && value < 225).length;

function inkBox(picture) {
  const lit = reds(picture).flatMap((red, at) => (red > 0 ? at : []));
  const [xs, ys] = [lit.map((at) => at % picture.width), lit.map((at) => Math.floor(at / picture.width))];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return [left, top, Math.max(...xs) + 1 - left, Math.max(...ys) + 1 - top];
}

test.each([
  ["plain", () => [], 0],
  ["bold", ({ text }) => [["SetTextStyle", { text, bold: true }]], 0],
  ["outlined", ({ text }) => [["SetOutline", { target: text, thickness: 3 }]], 0],
  ["spaced out", ({ text }) => [["SetLetterSpacing", { text, factor: 4 }]], 0],
  ["doubled", ({ text }) => [["SetScale", { target: text, factors: [2, 2] }]], 2],
  ["stretched", ({ text }) => [["SetScale", { target: text, factors: [1.7, 1.1] }]], 2],
])("%s, it fills its bounds on frame 0", async (_, change, slack) => {
  const graph = scene("HELD\nHIP", 24, (handles) => [
    ["SetPosition", { target: handles.text, position: [20, 10] }],
    ...change(handles),
  ]);
  const bounds = JSON.parse((await play(graph, { files })).prints[0]);
  const ink = inkBox(await rasterise(graph, { files }));
  expect(Math.max(...ink.map((value, at) => Math.abs(value - bounds[at])))).toBeLessThanOrEqual(slack);
});

test("at a small size and between pixels, stems are still one pixel wide", async () => {
  const picture = await draw("HIH", 11, ({ text }) => [
    ["SetPosition", { target: text, position: [10.5, 0.4] }],
  ]);
  const row = rowOf(picture, 4);
  expect([row.filter((red) => red >= 225).length, greysIn(row)]).toEqual([5, 0]);
});

test.each([8, 7.77])("magnified %d times, edges stay sharp", async (zoom) => {
  const picture = await draw("H", 16, ({ text }) => [["SetScale", { target: text, factors: [zoom, zoom] }]]);
  const row = rowOf(picture, 50);
  expect(row.filter((red) => red === 255).length).toBeGreaterThan(20);
  expect(greysIn(row)).toBeLessThanOrEqual(4);
});

test("a font that is not smooth is magnified into blocks", async () => {
  const blocky = ({ text, font }) => [
    ["SetSmooth", { target: font, smooth: false }],
    ["SetScale", { target: text, factors: [5.3, 5.3] }],
  ];
  expect(new Set(reds(await draw("B8", 8, blocky, "blocks.ttf")))).toEqual(new Set([0, 255]));
});

test("the fill lies over the outline, and lines run under and through", async () => {
  const picture = await draw("I I", 60, ({ text }) => [
    ["SetColor", { target: text, color: "#00ff00" }],
    ["SetOutline", { target: text, thickness: 3, color: "#ff0000" }],
    ["SetTextStyle", { text, underlined: true, strikeThrough: true }],
  ]);
  const at = (x, y) => pixelAt(picture, x, y).slice(0, 3).join();
  expect([at(9, 25), at(4, 25), at(27, 25)]).toEqual(["0,255,0", "255,0,0", "0,0,0"]);
  expect([at(27, 43), at(27, 65), at(27, 68)]).toEqual(["0,255,0", "0,255,0", "255,0,0"]);
});

test("each Draw shows the text as it was then, and DrawText draws the same", async () => {
  const [reused, labels] = [new GraphBuilder(), new GraphBuilder()];
  const create = reused.add("CreateText", { string: "one" });
  const text = create.out("text");
  const show = () => reused.add("Draw", { drawable: text });
  const changes = [
    reused.add("SetString", { text, string: 22 }),
    reused.add("SetColor", { target: text, color: "#ff8000" }),
    reused.add("Move", { target: text, offset: [0, 50] }),
  ];
  reused.on("OnDraw", create, show(), ...changes, show());
  const second = labels.add("DrawText", { string: 22, position: [0, 50], color: "#ff8000" });
  labels.on("OnDraw", labels.add("DrawText", { string: "one" }), second);
  const picture = await rasterise(reused);
  expect(inkBox(picture)[3]).toBeGreaterThan(60);
  expect(Buffer.compare(picture.pixels, (await rasterise(labels)).pixels)).toBe(0);
});

test("the display's density changes the glyphs in the atlas, and nothing that a graph can read", async () => {
  const results = [];
  for (const ratio of [1, 2.5]) {
    const { game, font } = await gameWithFont();
    game.use(Graphics).setPixelRatio(ratio);
    const text = new Text("Hill", font, 13);
    text.draw(game.use(Graphics).window, DEFAULT_STATES);
    const measures = JSON.stringify([text.getGlobalBounds(), text.findCharacterPosition(3)]);
    results.push({ measures, height: font.atlas.pages[0].shelves[0].height });
  }
  expect(results[1].measures).toBe(results[0].measures);
  expect(results[1].height).toBeGreaterThan(results[0].height * 1.8);
});

test("the atlas stays bounded while sizes keep changing, and a text whose page went is drawn again", async () => {
  const { game, font, step } = await gameWithFont();
  const { window, list } = game.use(Graphics);
  const [steady, changing] = [new Text("steady", font, 20), new Text("WM@", font)];
  const pages = new Set();
  for (let frame = 0; frame < 150; frame++) {
    step();
    changing.setCharacterSize(200 + frame * 2);
    window.draw(changing);
    window.draw(steady);
    for (const page of font.atlas.pages) pages.add(page);
    expect(font.atlas.pages.length).toBeLessThanOrEqual(MAX_PAGES + 1);
    const surfaces = font.atlas.pages.map(({ texture }) => texture.sampler.surface);
    expect(list.commands.at(-1).samplers.some(({ surface }) => surfaces.includes(surface))).toBe(true);
  }
  expect(pages.size).toBeGreaterThan(MAX_PAGES * 2);
});

test.each([0, 1e-9, 1e9, -3, NaN, Infinity])("a scale of %d takes little of the atlas", async (scale) => {
  const { game, font } = await gameWithFont();
  const text = new Text("The quick brown fox", font, 2048);
  text.setScale(scale, scale);
  game.use(Graphics).window.draw(text);
  expect(font.atlas.pages.length).toBeLessThanOrEqual(MAX_PAGES / 2);
});

test("a game carries the built-in font only if it may use it", () => {
  const plain = new GraphBuilder();
  plain.on("OnStart", plain.add("CreateText"));
  expect(programOf(plain).parts).toEqual(["builtInFont"]);
  expect(programOf(scene("a", 10), { files }).parts).toEqual([]);
});

test("a glyph that turns out to be damaged fails the node that needed it", async () => {
  const font = Buffer.from(files["blocks.ttf"]);
  const tableAt = (tag) => font.readUInt32BE(font.indexOf(tag) + 8);
  // Glyph 2 is "!", and its last two bytes move its last point.
  font.writeInt16BE(32000, tableAt("glyf") + font.readUInt32BE(tableAt("loca") + 3 * 4) - 2);
  const graph = new GraphBuilder();
  const loaded = graph.add("LoadFont", { path: "a.ttf" }).out("font");
  graph.on("OnDraw", graph.add("DrawText", { string: "!", font: loaded }));
  await expect(play(graph, { files: { "a.ttf": font } })).rejects.toThrow(
    'drawText1 (DrawText) failed in frame 0: the font "Blocks" is damaged (a glyph is far too large)',
  );
});
