import { Rect } from "../../../math/rect.ts";
import { Vector2 } from "../../../math/vector2.ts";
import { type Marker, type Picture, TILE_NUMBER } from "../plan.ts";
import { Element } from "./element.ts";
import type { TiledFile } from "./files.ts";
import { cornersOf, placeOf, requireKind, type Tileset, tilesetOf } from "./tileset.ts";

/** An object with what it takes from its template filled in. */
export async function withTemplate(
  object: Element,
  map: TiledFile,
  tilesets: readonly Tileset[],
): Promise<Element> {
  if (!object.has("template")) return object;
  const file = await map.open(object.text("template"));
  const template = file.root.child("object");
  const properties = [...template.list("properties"), ...object.list("properties")].map(({ json }) => json);
  const json: Record<string, unknown> = { ...template.json, ...object.json, properties };
  if (template.has("gid") && !object.has("gid")) {
    // A template numbers its tile by a tileset of its own.
    const own = file.root.child("tileset");
    const inMap = tilesets.find(({ path }) => path === file.resolve(own.text("source")));
    json["gid"] = inMap && template.number("gid") - own.number("firstgid", 1) + inMap.first;
  }
  return new Element(json);
}

/** A tile object with no name and no class is scenery, so it is a picture. Any other object is a marker. */
export function readObject(object: Element, offset: Vector2, tilesets: readonly Tileset[]): Marker | Picture {
  const gid = object.whole("gid", 0, 0);
  const kind = gid === 0 ? undefined : requireKind(tilesets, gid & TILE_NUMBER);
  const tileset = tilesetOf(tilesets, gid & TILE_NUMBER);
  const [width, height] = [object.number("width", 0), object.number("height", 0)];
  const { x: alignX = 0, y: alignY = 0 } = tileset?.alignment ?? {};
  const [name, type, rotation] = [
    object.text("name"),
    object.class || (kind?.tag ?? ""),
    object.number("rotation", 0),
  ];
  if (kind && name === "" && type === "") {
    const pivot = new Vector2(object.number("x", 0), object.number("y", 0));
    return {
      kind,
      flags: gid,
      area: new Rect(pivot.x - width * alignX, pivot.y - height * alignY, width, height),
      pivot,
      rotation,
    };
  }

  const inMap = (x: number, y: number): Vector2 => {
    const point = placeOf(object).transformPoint(x, y);
    return new Vector2(point.x + offset.x, point.y + offset.y);
  };
  const corners = cornersOf(object).map(({ x, y }) => inMap(x, y));
  const center = inMap(width * (0.5 - alignX), height * (0.5 - alignY));
  const inherited = tileset?.elementOf(gid & TILE_NUMBER).properties ?? [];
  return {
    name,
    type,
    points: corners.length > 0 ? corners : [center],
    area: new Rect(center.x - width / 2, center.y - height / 2, width, height),
    rotation,
    properties: new Map([...inherited, ...object.properties]),
  };
}
