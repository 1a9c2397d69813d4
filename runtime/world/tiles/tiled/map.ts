// Reads an orthogonal map of the Tiled editor, with the tilesets and templates that it names.
import type { Links, PartLoader } from "../../../assets/assets.ts";
import { Fault } from "../../../core/fault.ts";
import { packColor } from "../../../graphics/packed-color.ts";
import { Color, parseColor } from "../../../math/color.ts";
import { Rect } from "../../../math/rect.ts";
import { Vector2 } from "../../../math/vector2.ts";
import {
  checkCellCount,
  type LayerPlan,
  type MapPlan,
  type Marker,
  type Picture,
  TILE_NUMBER,
} from "../plan.ts";
import { blocksOf, readCells } from "./cells.ts";
import { alphaLast, type Element, inside } from "./element.ts";
import { TiledFile } from "./files.ts";
import { readObject, withTemplate } from "./objects.ts";
import { requireKind, solidityIn, Tileset, tilesetOf } from "./tileset.ts";

const MAX_GROUP_DEPTH = 100;
const LAYER_TYPES = ["tilelayer", "objectgroup", "imagelayer", "group"];

/** What a group hands down to its layers. */
type Style = Pick<LayerPlan, "visible" | "offset" | "parallax" | "solid" | "depth"> & {
  readonly color: Color;
};

function styleOf(layer: Element, outer: Style): Style {
  const { r, g, b, a } = outer.color;
  const tint = parseColor(alphaLast(layer.text("tintcolor"))) ?? new Color(255, 255, 255);
  const depth = layer.properties.get("layer");
  return {
    visible: outer.visible && layer.flag("visible", true),
    color: new Color(
      (r * tint.r) / 255,
      (g * tint.g) / 255,
      (b * tint.b) / 255,
      ((a * tint.a) / 255) * layer.number("opacity", 1),
    ),
    offset: new Vector2(
      outer.offset.x + layer.number("offsetx", 0),
      outer.offset.y + layer.number("offsety", 0),
    ),
    parallax: new Vector2(
      outer.parallax.x * layer.number("parallaxx", 1),
      outer.parallax.y * layer.number("parallaxy", 1),
    ),
    solid: solidityIn(layer) ?? outer.solid,
    depth: typeof depth === "number" ? depth : outer.depth,
  };
}

function flatten(parent: Element, outer: Style, depth: number): [Element, Style][] {
  if (depth > MAX_GROUP_DEPTH) throw new Fault(`its groups nest deeper than the limit of ${MAX_GROUP_DEPTH}`);
  return parent.list("layers").flatMap((layer): [Element, Style][] => {
    const style = styleOf(layer, outer);
    const type = layer.text("type");
    if (!LAYER_TYPES.includes(type))
      throw new Fault(
        `a layer's "type" is ${JSON.stringify(type)}, but must be one of ${LAYER_TYPES.join(", ")}`,
      );
    return type === "group" ? flatten(layer, style, depth + 1) : [[layer, style]];
  });
}

/** The cells that the map's layers cover. */
function gridOf(map: Element, tileLayers: readonly Element[]): Rect {
  const areas = tileLayers
    .flatMap(blocksOf)
    .map(
      (block) =>
        new Rect(
          block.whole("x", -Infinity, 0),
          block.whole("y", -Infinity, 0),
          block.whole("width", 0),
          block.whole("height", 0),
        ),
    );
  return areas.reduce(
    (all, area) => all.union(area),
    areas[0] ?? new Rect(0, 0, map.whole("width", 0), map.whole("height", 0)),
  );
}

function refuseOtherFiles(map: Element): void {
  const orientation = map.text("orientation");
  if (orientation === "")
    throw new Fault(map.has("tilewidth") ? "it is a tileset, not a map" : "it is not a Tiled map");
  if (orientation !== "orthogonal")
    throw new Fault(`the map is ${JSON.stringify(orientation)}, and only orthogonal maps can be loaded`);
}

export async function readTiledMap(bytes: Uint8Array, links: Links, loadPart: PartLoader): Promise<MapPlan> {
  const file = await TiledFile.read(bytes, links.path, links, loadPart);
  const map = file.root;
  refuseOtherFiles(map);
  const tileSize = new Vector2(map.whole("tilewidth", 1), map.whole("tileheight", 1));
  const tilesets: Tileset[] = [];
  for (const entry of map.list("tilesets")) tilesets.push(await Tileset.read(entry, file));
  tilesets.sort((a, b) => a.first - b.first);

  const origin = new Vector2(0, 0);
  const plain: Style = {
    visible: true,
    color: new Color(255, 255, 255),
    offset: origin,
    parallax: new Vector2(1, 1),
    solid: "no",
    depth: undefined,
  };
  const flat = flatten(map, plain, 0);
  const hasCells = (layer: Element): boolean => layer.text("type") === "tilelayer";
  // An empty layer of an infinite map has no chunks.
  const isFilled = (layer: Element): boolean =>
    hasCells(layer) && (!map.flag("infinite") || layer.has("chunks"));
  const grid = gridOf(map, flat.map(([layer]) => layer).filter(isFilled));
  checkCellCount(grid.width, grid.height, flat.filter(([layer]) => hasCells(layer)).length);

  const markers: Marker[] = [];
  const readLayer = async (layer: Element, { color, ...style }: Style): Promise<LayerPlan> => {
    const cells = isFilled(layer)
      ? readCells(layer, grid)
      : hasCells(layer)
        ? new Uint32Array(grid.width * grid.height)
        : undefined;
    for (const cell of new Set(cells)) if (cell !== 0) requireKind(tilesets, cell & TILE_NUMBER);
    const pictures: Picture[] = [];
    for (const object of layer.list("objects")) {
      const read = readObject(await withTemplate(object, file, tilesets), style.offset, tilesets);
      if (!("kind" in read)) markers.push(read);
      else if (object.flag("visible", true)) pictures.push(read);
    }
    if (layer.text("draworder") !== "index") pictures.sort((a, b) => a.pivot.y - b.pivot.y);
    if (layer.text("image") !== "") {
      const kind = { image: file.image(layer.text("image")), source: undefined, solid: undefined, tag: "" };
      pictures.push({ kind, flags: 0, area: new Rect(0, 0, 0, 0), pivot: origin, rotation: 0 });
    }
    const offset = new Vector2(
      style.offset.x - map.number("parallaxoriginx", 0) * (1 - style.parallax.x),
      style.offset.y - map.number("parallaxoriginy", 0) * (1 - style.parallax.y),
    );
    const [repeatsX, repeatsY] = [layer.flag("repeatx"), layer.flag("repeaty")];
    return {
      ...style,
      name: layer.text("name"),
      cells,
      pictures,
      tint: packColor(color),
      offset,
      repeatsX,
      repeatsY,
    };
  };
  const layers: LayerPlan[] = [];
  for (const [layer, style] of flat)
    layers.push(
      await inside(`the layer ${JSON.stringify(layer.text("name"))}`, () => readLayer(layer, style)),
    );
  return { grid, tileSize, layers, markers, kindOf: (tile) => tilesetOf(tilesets, tile)?.kindOf(tile) };
}
