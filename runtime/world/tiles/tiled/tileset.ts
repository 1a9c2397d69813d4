import { Fault } from "../../../core/fault.ts";
import { Rect } from "../../../math/rect.ts";
import { IDENTITY, type Transform } from "../../../math/transform.ts";
import { Vector2 } from "../../../math/vector2.ts";
import { Hull } from "../../collision/hull.ts";
import type { Solidity } from "../../resident.ts";
import type { TileKind } from "../plan.ts";
import { Element, inside } from "./element.ts";
import type { TiledFile } from "./files.ts";

/** What the properties `solid` and `oneWay`, or a class of either name, say. */
export function solidityIn(element: Element): Solidity | undefined {
  const words = new Map(Array.from(element.properties, ([name, value]) => [name.toLowerCase(), value]));
  for (const key of ["type", "class"]) words.set(element.text(key).toLowerCase(), true);
  if (words.get("oneway") === true) return "oneWay";
  return words.get("solid") === true ? "yes" : words.get("solid") === false ? "no" : undefined;
}

/** From an object's own coordinates to its layer's. */
export function placeOf(object: Element): Transform {
  return IDENTITY.translate(object.number("x", 0), object.number("y", 0)).rotate(
    object.number("rotation", 0),
  );
}

/** The points of a polygon or a line, in the object's own coordinates. */
export function cornersOf(object: Element): Vector2[] {
  return [...object.list("polygon"), ...object.list("polyline")].map(
    (point) => new Vector2(point.number("x"), point.number("y")),
  );
}

/** A polygon collides as its edges, which makes slopes. */
function hullsOf(shape: Element): Hull[] {
  const corners = cornersOf(shape);
  const edges = corners.slice(shape.has("polygon") ? 0 : 1).map((to, index) => {
    const from = corners.at(shape.has("polygon") ? index - 1 : index)!;
    return new Hull().setSegment(from.x, from.y, to.x, to.y);
  });
  const box = new Hull().setRect(new Rect(0, 0, shape.number("width", 0), shape.number("height", 0)));
  const hulls = (corners.length > 0 ? edges : [box]).filter((hull) => !hull.isRound);
  return hulls.map((hull) => (shape.flag("ellipse") ? hull.round() : hull).transform(placeOf(shape)));
}

/** A sheet of tiles, or a collection of images. */
export class Tileset {
  readonly first: number;
  /** Of its own file, or empty if it is inside the map. */
  readonly path: string;
  readonly #kinds = new Map<number, TileKind>();
  readonly #tiles: ReadonlyMap<number, Element>;
  readonly #set: Element;
  readonly #image: string | undefined;
  readonly #count: number;
  readonly #columns: number;

  private constructor(first: number, path: string, set: Element, file: TiledFile) {
    this.first = first;
    this.path = path;
    this.#set = set;
    this.#image = set.text("image") === "" ? undefined : file.image(set.text("image"));
    const fit = (image: string, tile: string): number => {
      const spacing = set.number("spacing", 0);
      return Math.floor(
        (set.number(image, 0) - 2 * set.number("margin", 0) + spacing) / (set.whole(tile, 1) + spacing),
      );
    };
    this.#columns = set.whole("columns", 0, 0) || fit("imagewidth", "tilewidth");
    this.#count =
      this.#image === undefined
        ? 0
        : set.whole("tilecount", 0, this.#columns * fit("imageheight", "tileheight"));
    this.#tiles = new Map(set.list("tiles").map((tile) => [tile.whole("id", 0), tile]));
    for (const [id, tile] of this.#tiles) {
      const image = tile.text("image") === "" ? this.#image : file.image(tile.text("image"));
      if (image !== undefined) this.#kinds.set(id, this.#describe(id, tile, image));
    }
  }

  static async read(entry: Element, map: TiledFile): Promise<Tileset> {
    const source = entry.text("source");
    const file = source === "" ? map : await map.open(source);
    const set = source === "" ? entry : file.root;
    return inside(`the tileset ${JSON.stringify(source || entry.text("name"))}`, () => {
      if (!set.has("image") && !set.has("tiles") && set.number("tilecount", 1) !== 0)
        throw new Fault("it has no image");
      return new Tileset(entry.whole("firstgid", 1), source && map.resolve(source), set, file);
    });
  }

  kindOf(tile: number): TileKind | undefined {
    const id = tile - this.first;
    return (
      this.#kinds.get(id) ??
      (id < this.#count ? this.#describe(id, new Element({}), this.#image!) : undefined)
    );
  }

  /** What the tileset says of one tile, such as its class and properties. */
  elementOf(tile: number): Element {
    return this.#tiles.get(tile - this.first) ?? new Element({});
  }

  /** The point of a tile object that its position gives, as shares of its size. */
  get alignment(): Vector2 {
    const word = this.#set.text("objectalignment").replace(/^(unspecified)?$/, "bottomleft");
    return new Vector2(
      word.endsWith("left") ? 0 : word.endsWith("right") ? 1 : 0.5,
      word.startsWith("top") ? 0 : word.startsWith("bottom") ? 1 : 0.5,
    );
  }

  #describe(id: number, tile: Element, image: string): TileKind {
    const hulls = tile.child("objectgroup").list("objects").flatMap(hullsOf);
    const offset = this.#set.child("tileoffset");
    return {
      image,
      source: tile.has("image") ? ownSource(tile) : this.#sourceOf(id),
      offset: new Vector2(offset.number("x", 0), offset.number("y", 0)),
      solid: solidityIn(tile),
      hulls: hulls.length > 0 ? hulls : undefined,
      tag: tile.class,
      frames: tile.list("animation").map((frame) => ({
        tile: this.first + frame.whole("tileid", 0),
        milliseconds: frame.whole("duration", 0),
      })),
    };
  }

  #sourceOf(id: number): Rect {
    const set = this.#set;
    const [width, height] = [set.whole("tilewidth", 1), set.whole("tileheight", 1)];
    const [margin, spacing] = [set.number("margin", 0), set.number("spacing", 0)];
    const [column, row] = [id % this.#columns, Math.floor(id / this.#columns)];
    return new Rect(margin + column * (width + spacing), margin + row * (height + spacing), width, height);
  }
}

function ownSource(tile: Element): Rect | undefined {
  if (!tile.has("width")) return undefined;
  return new Rect(tile.number("x", 0), tile.number("y", 0), tile.whole("width", 1), tile.whole("height", 1));
}

export function tilesetOf(tilesets: readonly Tileset[], tile: number): Tileset | undefined {
  return tilesets.findLast(({ first }) => first <= tile);
}

export function requireKind(tilesets: readonly Tileset[], tile: number): TileKind {
  const kind = tilesetOf(tilesets, tile)?.kindOf(tile);
  if (kind) return kind;
  throw new Fault(`it uses tile ${tile}, which none of the map's tilesets has`);
}
