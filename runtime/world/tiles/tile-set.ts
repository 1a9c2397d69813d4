import { Fault } from "../../core/fault.ts";
import type { Game } from "../../core/game.ts";
import type { Mesh, Vertex } from "../../graphics/mesh.ts";
import type { Texture } from "../../graphics/texture.ts";
import { Textures } from "../../graphics/textures.ts";
import { Rect } from "../../math/rect.ts";
import { Transform } from "../../math/transform.ts";
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, type MapPlan, TILE_NUMBER, type TileKind } from "./plan.ts";

/** A kind of tile, with its image loaded. */
export interface Tile extends TileKind {
  readonly texture: Texture | null;
  readonly source: Rect;
}

/** From a tile's picture, of a size, to where its flags and a place put it. */
export function placeTile(
  flags: number,
  width: number,
  height: number,
  left: number,
  top: number,
): Transform {
  const [x, y] = [flags & FLIP_X ? -1 : 1, flags & FLIP_Y ? -1 : 1];
  if (flags & FLIP_DIAGONAL)
    return new Transform(0, x, x < 0 ? left + height : left, y, 0, y < 0 ? top + width : top);
  return new Transform(x, 0, x < 0 ? left + width : left, 0, y, y < 0 ? top + height : top);
}

/** The tiles of one map. */
export class TileSet {
  /** How far any tile that has been used sticks out of its cell. */
  overhang = 0;
  readonly #game: Game;
  readonly #plan: MapPlan;
  readonly #tiles = new Map<number, Tile>();

  constructor(game: Game, plan: MapPlan) {
    this.#game = game;
    this.#plan = plan;
  }

  /** The tile in a cell that is not empty. */
  get(cell: number): Tile {
    return this.#tiles.get(cell & TILE_NUMBER) ?? this.#load(cell & TILE_NUMBER);
  }

  resolve(kind: TileKind): Tile {
    const texture = typeof kind.image === "string" ? this.#game.use(Textures).load(kind.image) : kind.image;
    return { ...kind, texture, source: kind.source ?? new Rect(0, 0, texture!.width, texture!.height) };
  }

  /** As in Tiled, a tile stands on the bottom left corner of its cell. */
  place(cell: number, { source: { width, height }, offset }: Tile, column: number, row: number): Transform {
    const { x, y } = this.#plan.tileSize;
    const top = (row + 1) * y - (cell & FLIP_DIAGONAL ? width : height);
    return placeTile(cell, width, height, column * x + (offset?.x ?? 0), top + (offset?.y ?? 0));
  }

  /** Reads a little inside the tile's edges, so that its neighbours in the sheet never bleed in as seams. */
  addQuad(mesh: Mesh, { source, texture, color: plain }: Tile, place: Transform, tint: number): void {
    const inset = texture?.isSmooth() || this.#game.program.window.antialias ? 0.5 : 1 / 128;
    const corner = (across: number, down: number): Vertex => {
      const { x, y } = place.transformPoint(across * source.width, down * source.height);
      const u = source.left + (across ? source.width - inset : inset);
      const v = source.top + (down ? source.height - inset : inset);
      return { x, y, u, v, color: plain ?? tint };
    };
    mesh.addQuad(corner(0, 0), corner(0, 1), corner(1, 0), corner(1, 1));
  }

  #load(number: number): Tile {
    const kind = this.#plan.kindOf(number);
    if (!kind) throw new Fault(`the map's tiles do not go up to number ${number}. They count from 1`);
    const tile = this.resolve(kind);
    const { x, y } = this.#plan.tileSize;
    const { width, height } = tile.source;
    const shift = Math.abs(tile.offset?.x ?? 0) + Math.abs(tile.offset?.y ?? 0);
    this.overhang = Math.max(
      this.overhang,
      (width === x && height === y ? Math.abs(x - y) : Math.max(width, height)) + shift,
    );
    this.#tiles.set(number, tile);
    return tile;
  }
}
