import { game, js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";
import { entriesOf, isJsonObject, showJson } from "../../graph/json.ts";
import { didYouMean } from "../../graph/nearest.ts";
import { spawnerOf } from "./objects.ts";
import { OBJECT, POINT, record, WORLD } from "./pins.ts";

const MAP = handle({ name: "map", kinds: ["tile map"] });
const CELL: PinOptions = { type: "Vector2", help: "A column and a row, counted from 0." };
const LAYER: PinOptions = {
  type: "string",
  folded: true,
  help: "A layer's name. Empty means the top one that has a tile there.",
};
const SHEET = {
  texture: handle("texture", {
    optional: true,
    help: "A sheet of tiles, numbered along its rows from 1. Unwired, tiles are plain squares.",
  }),
  tileSize: { type: "Vector2", default: [32, 32] },
} as const;

function warnOfUnknownTypes(site: Site): void {
  const objects = site.node.values.get("objects");
  const types = site.document.objects;
  for (const [, type] of isJsonObject(objects) ? entriesOf(objects) : []) {
    if (typeof type !== "string" || types.has(type)) continue;
    const message = `there is no object type ${showJson(type)}`;
    site.report({
      severity: "warning",
      code: "unknown-label",
      pin: "objects",
      message,
      remedy: didYouMean(type, types.keys()),
    });
  }
}

export const TILE_MAPS = family("Tile maps", [
  defineAction({
    type: "LoadTileMap",
    help: "Puts a map from the Tiled editor in the world, with its tilesets and images. Draw World draws it, and Move And Slide stops at its solid tiles.",
    keywords: ["tiled", "level", "tmx", "tmj", "json"],
    inputs: {
      path: { type: "string", asset: "map" },
      solidLayer: {
        type: "string",
        help: 'The name of a layer whose tiles are all solid. Tiles and layers with the property "solid" are too.',
      },
    },
    outputs: { map: MAP },
    parts: () => ["tiled"],
    emit: ({ path, solidLayer }) =>
      js`new ${rt.TileMap}(${WORLD}, ${game}.assets.get(${rt.MAP_DECODER}, ${path}), ${solidLayer})`,
  }),
  defineAction({
    type: "CreateTileMap",
    help: "Puts a map in the world from a grid of characters. Spaces and full stops are empty, and other characters that are no tile are markers.",
    keywords: ["level", "grid", "text", "ascii", "maze"],
    inputs: {
      grid: { type: "string", control: "lines", default: "#####\n#...#\n#####" },
      ...SHEET,
      tiles: { type: "string", default: "#=", help: "One character for each tile of the sheet, in order." },
      solid: { type: "string", default: "#", help: "The characters of the solid tiles." },
      oneWay: {
        type: "string",
        default: "=",
        folded: true,
        help: "The characters of the tiles that are solid only from above.",
      },
      objects: {
        type: "Map<string>",
        folded: true,
        help: 'Object types by character, for Spawn Map Objects: {"P": "Player"}.',
      },
      ground: { type: "string", folded: true, help: "The character whose tile lies under each marker." },
    },
    outputs: { map: MAP },
    validate: warnOfUnknownTypes,
    emit: ({ grid, ...legend }) =>
      js`new ${rt.TileMap}(${WORLD}, ${rt.textPlan}(${grid}, ${record(Object.entries(legend))}))`,
  }),
  defineAction({
    type: "CreateEmptyTileMap",
    help: "Puts a map of empty cells in the world, to build with Fill Tiles and Set Tile.",
    keywords: ["level", "generate", "procedural", "arena"],
    inputs: {
      size: { type: "Vector2", default: [20, 15], help: "Columns and rows." },
      ...SHEET,
      solid: { type: "List<number>", help: "The numbers of the solid tiles." },
      oneWay: {
        type: "List<number>",
        folded: true,
        help: "The numbers of the tiles that are solid only from above.",
      },
    },
    outputs: { map: MAP },
    emit: ({ size, ...sheet }) =>
      js`new ${rt.TileMap}(${WORLD}, ${rt.emptyPlan}(${size.x}, ${size.y}, ${record(Object.entries(sheet))}))`,
  }),
  defineAction({
    type: "SpawnMapObjects",
    help: "Spawns an object for each marker of a map whose class or name is an object type. Its custom properties set the fields of the same names.",
    keywords: ["tiled", "spawn", "points", "layer", "populate"],
    inputs: { map: MAP },
    outputs: { objects: { ...OBJECT, type: "List<handle>" } },
    reenters: true,
    emit: ({ map }, { site }) => js`${rt.spawnMarkers}(${map}, ${spawnerOf(site.document)})`,
  }),
  definePure({
    type: "FindMarkers",
    help: "The places marked on a map: objects of Tiled's object layers by name or class, or a character of a text grid.",
    keywords: ["spawn", "points", "tiled", "path", "waypoints"],
    inputs: { map: MAP, name: "string" },
    outputs: {
      point: { type: "Vector2", help: "The first of them." },
      points: { type: "List<Vector2>", help: "Their centres, or the points of a line or polygon." },
      found: { type: "boolean", folded: true },
      area: { type: "Rect", folded: true, help: "That of the first." },
    },
    emit: ({ map, name }) => js`${rt.findMarkers}(${map}, ${name})`,
  }),
  definePure({
    type: "GetTile",
    help: "What is in a cell of a map. Outside the map, cells are empty.",
    inputs: { map: MAP, cell: CELL, layer: LAYER },
    outputs: {
      tile: { type: "number", help: "0 for an empty cell." },
      solid: { type: "boolean", help: "Whether any layer is solid there." },
      tag: { type: "string", help: "The tile's class in Tiled." },
    },
    emit: ({ map, cell, layer }) => js`${map}.getTile(${cell.x}, ${cell.y}, ${layer})`,
  }),
  defineAction({
    type: "SetTile",
    help: "Changes a cell of a map. Drawing and collisions follow at once.",
    keywords: ["dig", "break", "place", "block"],
    inputs: {
      map: MAP,
      cell: CELL,
      tile: { type: "number", help: "From 1. 0 empties the cell." },
      layer: LAYER,
    },
    emit: ({ map, cell, tile, layer }) => js`${map}.setTile(${cell.x}, ${cell.y}, ${tile}, ${layer})`,
  }),
  defineAction({
    type: "FillTiles",
    help: "Sets a rectangle of cells, each to one of some tiles, chosen at random.",
    keywords: ["floor", "walls", "generate", "paint"],
    inputs: {
      map: MAP,
      cells: { type: "Rect", help: "In columns and rows. Empty means the whole map." },
      tiles: { type: "List<number>", default: [1], help: "Repeat a tile to make it more common." },
      layer: LAYER,
    },
    emit: ({ map, cells, tiles, layer }) => js`${map}.fill(${cells}, ${tiles}, ${layer})`,
  }),
  definePure({
    type: "GetCellAt",
    help: "The cell of a map that a point is in.",
    keywords: ["tile", "position", "world", "grid"],
    inputs: { map: MAP, point: POINT },
    outputs: { cell: "Vector2" },
    emit: ({ map, point }) => js`${map}.cellAt(${point.x}, ${point.y})`,
  }),
  definePure({
    type: "GetCellCenter",
    help: "The middle of a cell, in the world's coordinates.",
    keywords: ["tile", "position", "world", "grid"],
    inputs: { map: MAP, cell: CELL },
    outputs: { point: "Vector2" },
    emit: ({ map, cell }) => js`${map}.centerOf(${cell.x}, ${cell.y})`,
  }),
  defineAction({
    type: "SetMapLayerVisible",
    help: "Shows or hides one layer of a map. A hidden layer still collides.",
    keywords: ["tiled", "roof", "secret"],
    inputs: { map: MAP, layer: "string", visible: "boolean" },
    emit: ({ map, layer, visible }) => js`${map}.setLayerVisible(${layer}, ${visible})`,
  }),
]);
