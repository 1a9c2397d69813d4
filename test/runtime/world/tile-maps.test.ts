import { gzipSync, zlibSync } from "fflate";
import { expect, test } from "vitest";
import { encodePng } from "../../../cli/screenshot/png.ts";
import { findMarkers, TileMap } from "../../../runtime/api.ts";
import { withLinkedFiles } from "../../../runtime/assets/load.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { pixelAt, rasterise } from "../../support/pictures.ts";
import { programOf } from "../../support/play.ts";
import { box, startWorld } from "../../support/world.ts";

const COLORS = {
  r: [255, 0, 0],
  g: [0, 255, 0],
  b: [0, 0, 255],
  w: [255, 255, 255],
  y: [255, 255, 0],
  ".": [0, 0, 0],
};
const png = (...rows) =>
  encodePng({
    width: rows[0].length,
    height: rows.length,
    pixels: Uint8Array.from(
      rows
        .join("")
        .split("")
        .flatMap((key) => [...COLORS[key], 255]),
    ),
  });
const letters = (picture) =>
  Array.from({ length: picture.height }, (_, y) =>
    Array.from(
      { length: picture.width },
      (_, x) =>
        Object.keys(COLORS).find((key) => `${COLORS[key].join()},255` === pixelAt(picture, x, y).join()) ??
        "?",
    ).join(""),
  );

const SHEET = png("rgyy", "bwyy");
const TILESET = {
  name: "t",
  image: "../art/sheet.png",
  tilewidth: 2,
  tileheight: 2,
  columns: 2,
  tilecount: 2,
};
const layerOf = (data, more) => ({
  type: "tilelayer",
  name: "ground",
  width: 2,
  height: 1,
  x: 0,
  y: 0,
  data,
  ...more,
});
const mapOf = (more) => ({
  ...{ orientation: "orthogonal", width: 2, height: 1, tilewidth: 2, tileheight: 2 },
  ...{ tilesets: [{ firstgid: 1, ...TILESET }], layers: [layerOf([1, 2])], ...more },
});
const base64 = (cells, pack = (bytes) => bytes) =>
  Buffer.from(pack(new Uint8Array(Uint32Array.from(cells).buffer))).toString("base64");

function project(map, more = {}, top = {}) {
  const graph = new GraphBuilder({ window: { width: 4, height: 2 }, ...top });
  const load = graph.add("LoadTileMap", { path: "maps/level" });
  graph.on("OnStart", load, graph.add("SpawnMapObjects", { map: load.out("map") }));
  graph.on("OnDraw", graph.add("DrawWorld"));
  const texts = Object.entries({ "maps/level": map, ...more }).map(([path, file]) => [
    path,
    file.constructor === Object ? JSON.stringify(file) : file,
  ]);
  return [graph, { files: { "art/sheet.png": SHEET, ...Object.fromEntries(texts) } }];
}

async function loaded(...args) {
  const session = await startWorld(...project(...args));
  session.step();
  return { ...session, map: session.world.residents.find((each) => each instanceof TileMap) };
}

const TSX = `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="7" tilewidth="2" tileheight="2" tilecount="2" columns="2">
 <image source="sheet.png" width="4" height="2"/>
 <tile id="1" type="Coin"><properties><property name="solid" type="bool" value="true"/></properties></tile>
</tileset>`;
const tmx = (
  data,
) => `<map orientation="orthogonal" width="2" height="1" tilewidth="2" tileheight="2" infinite="0">
 <tileset firstgid="1" source="../art/t.tsx"/><group name="g"><layer name="a" width="2" height="1">${data}</layer></group></map>`;

test.each([
  ["plain JSON", mapOf()],
  ["base64", mapOf({ layers: [layerOf(base64([1, 2]), { encoding: "base64", compression: "" })] })],
  ["zlib", mapOf({ layers: [layerOf(base64([1, 2], zlibSync), { compression: "zlib" })] })],
  ["gzip", mapOf({ layers: [layerOf(base64([1, 2], gzipSync), { compression: "gzip" })] })],
  ["a JSON tileset", mapOf({ tilesets: [{ firstgid: 1, source: "t.tsj" }] }), { "maps/t.tsj": TILESET }],
  [
    "an XML tileset in another folder",
    mapOf({ tilesets: [{ firstgid: 1, source: "..\\art\\t.tsx" }] }),
    { "art/t.tsx": TSX },
  ],
  [
    "two tilesets",
    mapOf({ tilesets: [1, 3].map((firstgid) => ({ firstgid, ...TILESET })), layers: [layerOf([3, 2])] }),
  ],
  [
    "a margin and spacing",
    mapOf({ tilesets: [{ firstgid: 1, ...TILESET, image: "m.png", margin: 1, spacing: 1 }] }),
    { "maps/m.png": png(".......", ".rg.yy.", ".bw.yy.", ".......") },
  ],
  [
    "a collection of images",
    mapOf({
      tilesets: [{ firstgid: 1, tilewidth: 4, tileheight: 2, tiles: [{ id: 5, image: "../art/sheet.png" }] }],
      layers: [layerOf([6, 0])],
    }),
  ],
  [
    "an image layer",
    mapOf({ layers: [{ type: "imagelayer", image: "../art/sheet.png", repeatx: true, offsetx: -8 }] }),
  ],
  [
    "tile objects",
    mapOf({
      layers: [
        {
          type: "objectgroup",
          objects: [1, 2].map((gid) => ({ gid, x: gid * 2 - 2, y: 2, width: 2, height: 2 })),
        },
      ],
    }),
  ],
  [
    "groups with offsets, and hidden ones",
    mapOf({
      layers: [
        { type: "group", offsetx: 3, layers: [layerOf([1, 2], { offsetx: -3 })] },
        { type: "group", visible: false, layers: [layerOf([2, 1])] },
      ],
    }),
  ],
  [
    "a foreground layer",
    mapOf({
      layers: [layerOf([1, 0], { properties: [{ name: "layer", type: "int", value: 1 }] }), layerOf([2, 2])],
    }),
  ],
  [
    "infinite chunks",
    mapOf({
      infinite: true,
      layers: [
        {
          type: "tilelayer",
          chunks: [
            { x: -2, y: -1, width: 3, height: 2, data: [2, 2, 2, 2, 2, 1] },
            { x: 1, y: 0, width: 1, height: 1, data: [2] },
          ],
        },
        { type: "tilelayer", chunks: [] },
      ],
    }),
  ],
  ["a byte-order mark", `\ufeff${JSON.stringify(mapOf())}`],
  ["TMX with CSV", tmx('<data encoding="csv">\n1,2\n</data>'), { "art/t.tsx": TSX }],
  [
    "TMX with zlib",
    tmx(`<data encoding="base64" compression="zlib">\n ${base64([1, 2], zlibSync)}\n</data>`),
    { "art/t.tsx": TSX },
  ],
])("a map saved with %s is drawn", async (_, map, files) => {
  expect(letters(await rasterise(...project(map, files)))).toEqual(["rgyy", "bwyy"]);
});

test.each([
  [0x8, "gr", "wb"],
  [0x4, "bw", "rg"],
  [0xc, "wb", "gr"],
  [0x2, "rb", "gw"],
  [0xa, "br", "wg"],
  [0x6, "gw", "rb"],
  [0xe, "wg", "br"],
])("the flags %i flip a tile as Tiled does", async (flags, ...rows) => {
  const picture = await rasterise(...project(mapOf({ layers: [layerOf([flags * 0x1000_0000 + 1, 0])] })));
  expect(letters(picture)).toEqual(rows.map((row) => `${row}..`));
});

test("an animated tile changes on time", async () => {
  const animation = [1, 0].map((tileid) => ({ tileid, duration: 100 }));
  const [graph, { files }] = project(
    mapOf({ tilesets: [{ firstgid: 1, ...TILESET, tiles: [{ id: 0, animation }] }] }),
  );
  const rowAfter = async (frames) => letters(await rasterise(graph, { files, frames }))[0];
  expect([await rowAfter(6), await rowAfter(7), await rowAfter(13)]).toEqual(["yyyy", "rgyy", "yyyy"]);
});

test.each([
  ["is isometric", mapOf({ orientation: "isometric" }), 'the map is "isometric", and only orthogonal'],
  [
    "uses zstd",
    mapOf({ layers: [layerOf("AAAA", { compression: "zstd" })] }),
    /layer "ground".*zstd.*CSV or zlib/,
  ],
  ["has damaged data", mapOf({ layers: [layerOf("AAAA", { compression: "zlib" })] }), "not valid zlib"],
  ["has too few tiles", mapOf({ layers: [layerOf([1])] }), "needs 2 x 1 tiles, but has 1"],
  [
    "unpacks to too much",
    mapOf({ layers: [layerOf(base64(new Uint32Array(1e5), zlibSync), { compression: "zlib" })] }),
    /its tiles are damaged|but has more/,
  ],
  ["is huge", mapOf({ layers: [layerOf([], { width: 1e6, height: 1e6 })] }), "limit of 16777216 cells"],
  [
    "uses an unknown tile",
    mapOf({ layers: [layerOf([1, 9])] }),
    "tile 9, which none of the map's tilesets has",
  ],
  [
    "lacks its tileset",
    mapOf({ tilesets: [{ firstgid: 1, source: "gone.tsx" }] }),
    'it needs "maps/gone.tsx"',
  ],
  ["lacks its image", mapOf({ tilesets: [{ firstgid: 1, ...TILESET, image: "gone.png" }] }), "maps/gone.png"],
  [
    "leaves the folder",
    mapOf({ tilesets: [{ firstgid: 1, source: "../../t.tsx" }] }),
    "outside the graph's folder",
  ],
  [
    "names an absolute path",
    mapOf({ tilesets: [{ firstgid: 1, ...TILESET, image: "C:/art/a.png" }] }),
    "outside the graph's folder",
  ],
  ["has a wrong value", mapOf({ tilewidth: "2" }), '"tilewidth" is "2", but must be a number'],
  ["is a tileset", TILESET, "it is a tileset, not a map"],
  ["is cut off", "<map><layer>", "its XML is damaged"],
  ["is something else", "hello", 'line 1: "hello" is not JSON'],
  ["is empty", "", "the file is empty"],
  ["is half merged", "<map>\n<<<<<<< HEAD\n</map>", "line 2: this is a git conflict marker"],
  ["has a strange layer", mapOf({ layers: [layerOf([1, 1], { type: "Tiles" })] }), `"type" is "Tiles"`],
])("a map that %s is refused before frame 0", async (_, map, message) => {
  const [graph, { files }] = project(map);
  const strict = new Proxy(files, {
    get(all, path) {
      if (!(path in all)) throw new Error("there is no such file");
      return all[path];
    },
  });
  await expect(startWorld(graph, { files: strict })).rejects.toThrow(message);
});

test("the files that a map names are listed for shipping", async () => {
  const [graph, { files }] = project(tmx('<data encoding="csv">1,2</data>'), {
    "art/t.tsx": TSX,
    "art/unused.png": SHEET,
  });
  const { assets } = await withLinkedFiles(programOf(graph, { files }), (path) => Buffer.from(files[path]));
  expect(assets.map(({ path }) => path)).toEqual(["maps/level", "art/t.tsx", "art/sheet.png"]);
});

test("object layers spawn types by class, name, tile or template, with their properties", async () => {
  const property = (name, value, type) => ({ name, value, type });
  const objects = [
    {
      type: "Coin",
      x: 10,
      y: 20,
      width: 4,
      height: 8,
      properties: [property("worth", 5), property("tint", "#80ff0000", "color"), property("drift", "1, -2")],
    },
    { name: "Coin", x: 1, y: 2, point: true },
    { gid: 2, x: 30, y: 30, width: 2, height: 2 },
    { template: "coin.tx", x: 40, y: 40 },
    {
      name: "path",
      x: 5,
      y: 5,
      polyline: [
        { x: 0, y: 0 },
        { x: 3, y: 4 },
      ],
    },
  ];
  const template = `<template><tileset firstgid="7" source="../art/t.tsx"/><object gid="8" width="2" height="2">
    <properties><property name="worth" type="int" value="9"/></properties></object></template>`;
  const fields = { worth: { type: "number", value: 1 }, tint: { type: "Color" }, drift: { type: "Vector2" } };
  const { game, map } = await loaded(
    mapOf({
      tilesets: [{ firstgid: 1, source: "../art/t.tsx" }],
      layers: [layerOf([1, 2]), { type: "objectgroup", offsetx: 100, objects }],
    }),
    { "art/t.tsx": TSX, "maps/coin.tx": template },
    { objects: { Coin: { fields } } },
  );
  const [first] = game.population.all;
  expect(game.population.all.map(({ x, y, fields }) => [x, y, fields.worth])).toEqual([
    [112, 24, 5],
    [101, 2, 1],
    [131, 29, 1],
    [141, 39, 9],
  ]);
  expect(
    [first.fields.tint, first.fields.drift, first.traits.colliderArea].map((value) => value.toJSON()),
  ).toEqual([
    [255, 0, 0, 128],
    [1, -2],
    [-2, -4, 4, 8],
  ]);
  expect(JSON.stringify(findMarkers(map, "path").points)).toBe("[[105,5],[108,9]]");
  expect([0, 1, 2].map((column) => Object.values(map.getTile(column, 0, "")))).toEqual([
    [1, false, ""],
    [2, true, "Coin"],
    [0, false, ""],
  ]);
  expect(() => map.setTile(2, 0, 1, "")).toThrow(
    "cell [2,0] is outside the map, which goes from [0,0] to [1,0]",
  );
  expect(() => map.setTile(0, 0, 1, "sky")).toThrow('no tile layer "sky". It has "ground"');
});

test("a triangle in a tile's collision editor is a slope, which flips with the tile", async () => {
  const polygon = [
    { x: 0, y: 0 },
    { x: 2, y: -2 },
    { x: 2, y: 0 },
  ];
  const tiles = [
    { id: 0, objectgroup: { objects: [{ x: 0, y: 2, polygon }] } },
    { id: 1, class: "solid" },
  ];
  const down = 0x8000_0001;
  const data = [
    [0, 0, 1, 2, down, 0, 0],
    [0, 1, 2, 2, 2, down, 0],
    [2, 2, 2, 2, 2, 2, 2],
  ].flat();
  const { map, spawn, slider } = await loaded(
    mapOf({
      tilesets: [{ firstgid: 1, ...TILESET, tiles }],
      layers: [layerOf(data, { width: 7, height: 3 })],
    }),
    {},
    { objects: { Hero: box(10, 10) } },
  );
  map.setScale(8, 8);
  const hero = spawn("Hero", 6, 27);
  const heights = Array.from({ length: 80 }, () => {
    const { onFloor, onWall } = slider.moveAndSlide(hero, 75, 0, { gravity: 900 });
    expect([onFloor, onWall], `at ${hero.x}, ${hero.y}`).toEqual([true, false]);
    return hero.y;
  });
  expect([Math.min(...heights), hero.x, hero.y]).toEqual([-5, 106, 27]);
});

test.each([false, true])("no seam shows at any zoom, turn or offset (smooth: %s)", async (smooth) => {
  for (const [rect, angle] of [
    [[10.25, 10.5, 32, 32], 0],
    [[7.3, 5.9, 61.7, 59.1], 0],
    [[28, 28, 8, 8], 0],
    [[20, 20, 37, 37], 31],
  ]) {
    const graph = new GraphBuilder({ window: { width: 64, height: 64 } });
    const texture = graph.add("LoadTexture", { path: "sheet.png" }).out("texture");
    const map = graph.add("CreateTileMap", {
      grid: `${"5".repeat(40)}\n`.repeat(40),
      tiles: "12345",
      texture,
      tileSize: [2, 2],
    });
    const view = graph.add("CreateView", { rect });
    graph.on(
      "OnStart",
      graph.add("SetSmooth", { target: texture, smooth }),
      map,
      view,
      graph.add("Rotate", { target: view.out("view"), angle }),
    );
    graph.on("OnDraw", graph.add("SetView", { view: view.out("view") }), graph.add("DrawWorld"));
    const sheet = png("rrrrrr", "rrrrrr", "rrggrr", "rrggrr", "rrrrrr", "rrrrrr");
    expect(new Set(letters(await rasterise(graph, { files: { "sheet.png": sheet } })).join(""))).toEqual(
      new Set("g"),
    );
  }
});

test("a tile that is set after the map was drawn shows in the next frame", async () => {
  const graph = new GraphBuilder({ window: { width: 4, height: 2 } });
  const texture = graph.add("LoadTexture", { path: "sheet.png" }).out("texture");
  const map = graph.add("CreateTileMap", { grid: "#", texture, tileSize: [2, 2] });
  graph.on("OnStart", map, graph.add("Delay"), graph.add("SetTile", { map: map.out("map"), tile: 2 }));
  graph.on("OnDraw", graph.add("Draw", { drawable: map.out("map") }));
  expect(letters(await rasterise(graph, { files: { "sheet.png": SHEET }, frames: 2 }))).toEqual([
    "yy..",
    "yy..",
  ]);
});
