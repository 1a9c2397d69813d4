// A tile map as data, whether it came from a Tiled file or from text. Games share one, so it never changes.
import { Fault } from "../../core/fault.ts";
import type { Texture } from "../../graphics/texture.ts";
import type { Rect } from "../../math/rect.ts";
import type { Vector2 } from "../../math/vector2.ts";
import type { Hull } from "../collision/hull.ts";
import type { Solidity } from "../resident.ts";

/** A cell holds a tile's number, from 1, under Tiled's flags. 0 is an empty cell. */
export const FLIP_X = 0x8000_0000;
export const FLIP_Y = 0x4000_0000;
export const FLIP_DIAGONAL = 0x2000_0000;
export const TILE_NUMBER = 0x0fff_ffff;

/** Over all the layers of one map. */
export const MAX_CELLS = 16_777_216;

export function checkCellCount(columns: number, rows: number, layers: number): void {
  if (columns * rows * layers <= MAX_CELLS) return;
  const times = layers > 1 ? ` in ${layers} layers` : "";
  throw new Fault(`a map of ${columns} x ${rows} tiles${times} is more than the limit of ${MAX_CELLS} cells`);
}

export interface TileKind {
  /** A path, or null for a plain square. */
  readonly image: string | Texture | null;
  /** Its pixels in the image. Undefined for all of them. */
  readonly source: Rect | undefined;
  readonly offset?: Vector2;
  /** For a plain square. */
  readonly color?: number;
  /** Undefined leaves it to the layer. */
  readonly solid: Solidity | undefined;
  /** What is solid, from the top left of its picture. Undefined for its whole cell. */
  readonly hulls?: readonly Hull[] | undefined;
  readonly tag: string;
  readonly frames?: readonly { readonly tile: number; readonly milliseconds: number }[] | undefined;
}

/** A tile that is placed freely, or the image of an image layer. */
export interface Picture {
  readonly kind: TileKind;
  readonly flags: number;
  /** Turned by `rotation` about `pivot`. With no size, it has the image's. */
  readonly area: Rect;
  readonly pivot: Vector2;
  readonly rotation: number;
}

export interface LayerPlan {
  readonly name: string;
  /** Row by row. Undefined for a layer of pictures. */
  readonly cells: Uint32Array | undefined;
  readonly pictures: readonly Picture[];
  readonly visible: boolean;
  /** Packed. */
  readonly tint: number;
  readonly offset: Vector2;
  readonly parallax: Vector2;
  readonly repeatsX?: boolean;
  readonly repeatsY?: boolean;
  readonly solid: Solidity;
  /** Its layer in DrawWorld, if that is not the map's. */
  readonly depth: number | undefined;
}

export type PropertyValue = number | boolean | string;

/** A place marked on a map: an object of an object layer, or a letter of a text grid. */
export interface Marker {
  readonly name: string;
  /** The object type that it asks for, if any. */
  readonly type: string;
  /** Its centre, or the points of its polygon or line. */
  readonly points: readonly Vector2[];
  readonly area: Rect;
  readonly rotation: number;
  readonly properties: ReadonlyMap<string, PropertyValue>;
}

export interface MapPlan {
  /** In cells. Only an infinite map starts elsewhere than at 0, 0. */
  readonly grid: Rect;
  readonly tileSize: Vector2;
  readonly layers: readonly LayerPlan[];
  readonly markers: readonly Marker[];
  /** Undefined for a number that no tileset has. */
  kindOf(tile: number): TileKind | undefined;
}
