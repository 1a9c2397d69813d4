// Maps that a graph makes for itself, from one sheet of tiles.
import { Fault } from "../../core/fault.ts";
import { packColor, WHITE } from "../../graphics/packed-color.ts";
import type { Texture } from "../../graphics/texture.ts";
import { Color } from "../../math/color.ts";
import { Rect } from "../../math/rect.ts";
import { Vector2 } from "../../math/vector2.ts";
import { checkCellCount, type MapPlan, type Marker, type TileKind } from "./plan.ts";

export interface Sheet {
  readonly texture: Texture | null;
  readonly tileSize: Vector2;
  readonly solid: readonly number[];
  readonly oneWay: readonly number[];
}

const PLAIN_COLORS = [0x6b7a99, 0xc98b4b, 0x5fae6b, 0x4f8fd6, 0xd95763, 0xe0c05a];

function kindIn({ texture, tileSize, solid, oneWay }: Sheet, tile: number): TileKind | undefined {
  const traits = {
    solid: oneWay.includes(tile) ? "oneWay" : solid.includes(tile) ? "yes" : "no",
    tag: "",
  } as const;
  if (!texture) {
    const rgb = PLAIN_COLORS[(tile - 1) % PLAIN_COLORS.length]!;
    const color = packColor(new Color(rgb >> 16, (rgb >> 8) & 255, rgb & 255));
    return { ...traits, image: null, source: new Rect(0, 0, tileSize.x, tileSize.y), color };
  }
  const columns = Math.floor(texture.width / tileSize.x);
  const row = Math.floor((tile - 1) / columns);
  if (!((row + 1) * tileSize.y <= texture.height)) return undefined;
  const source = new Rect(((tile - 1) % columns) * tileSize.x, row * tileSize.y, tileSize.x, tileSize.y);
  return { ...traits, image: texture, source };
}

export function emptyPlan(width: number, height: number, given: Sheet): MapPlan {
  const sheet = { ...given, solid: [...given.solid], oneWay: [...given.oneWay] };
  const [columns, rows] = [Math.floor(width), Math.floor(height)];
  const { tileSize } = sheet;
  if (!(columns >= 1 && rows >= 1))
    throw new Fault(`a map needs at least 1 x 1 tiles, but has ${width} x ${height}`);
  if (!(tileSize.x >= 1 && tileSize.y >= 1 && tileSize.x + tileSize.y < Infinity)) {
    throw new Fault(`a tile must be at least 1 x 1 pixels, but is ${tileSize.x} x ${tileSize.y}`);
  }
  checkCellCount(columns, rows, 1);
  const cells = new Uint32Array(columns * rows);
  const placement = { offset: new Vector2(0, 0), parallax: new Vector2(1, 1), depth: undefined };
  return {
    grid: new Rect(0, 0, columns, rows),
    tileSize,
    layers: [{ name: "", cells, pictures: [], visible: true, tint: WHITE, solid: "no", ...placement }],
    markers: [],
    kindOf: (tile) => kindIn(sheet, tile),
  };
}

export interface Legend {
  readonly texture: Texture | null;
  readonly tileSize: Vector2;
  /** The characters of the sheet's tiles, in order. */
  readonly tiles: string;
  readonly solid: string;
  readonly oneWay: string;
  /** Object types, by character. */
  readonly objects: ReadonlyMap<string, string>;
  /** The character whose tile lies under each marker. */
  readonly ground: string;
}

/** A character that is no tile, space or full stop is a marker. */
export function textPlan(text: string, legend: Legend): MapPlan {
  const lines = text
    .replace(/^\r?\n|(\r?\n)+$/g, "")
    .split(/\r?\n/)
    .map((line) => Array.from(line));
  const characters = Array.from(legend.tiles);
  const numberOf = (character: string): number => characters.indexOf(character) + 1;
  const [solid, oneWay] = [Array.from(legend.solid, numberOf), Array.from(legend.oneWay, numberOf)];
  const columns = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const plan = emptyPlan(columns, lines.length, { ...legend, solid, oneWay });

  const { x: width, y: height } = legend.tileSize;
  const markers: Marker[] = [];
  lines.forEach((line, row) =>
    line.forEach((name, column) => {
      const isMarker = numberOf(name) === 0 && name !== " " && name !== ".";
      plan.layers[0]!.cells![row * columns + column] = numberOf(isMarker ? legend.ground : name);
      if (!isMarker) return;
      const area = new Rect(column * width, row * height, width, height);
      const points = [new Vector2(area.left + width / 2, area.top + height / 2)];
      markers.push({
        name,
        type: legend.objects.get(name) ?? "",
        points,
        area,
        rotation: 0,
        properties: new Map(),
      });
    }),
  );
  return { ...plan, markers };
}
