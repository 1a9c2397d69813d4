import { type RenderStates, within } from "../../graphics/drawable.ts";
import { Mesh } from "../../graphics/mesh.ts";
import type { RenderTarget } from "../../graphics/render-target.ts";
import type { Texture } from "../../graphics/texture.ts";
import { Rect } from "../../math/rect.ts";
import { IDENTITY, type Transform } from "../../math/transform.ts";
import type { LayerPlan, MapPlan, Picture } from "./plan.ts";
import { placeTile, type Tile, type TileSet } from "./tile-set.ts";

/** The side, in cells, of the squares that are built and culled as one. */
const CHUNK = 16;
const MAX_REPEATS = 64;

/** Some tiles as vertices, in the order of drawing. */
class Chunk {
  readonly runs: { readonly texture: Texture | null; readonly isSmooth: boolean; readonly mesh: Mesh }[] = [];
  /** The time, in milliseconds, at which one of its animated tiles changes. */
  goodUntil = Infinity;

  isGood(now: number): boolean {
    return (
      now < this.goodUntil &&
      this.runs.every(({ texture, isSmooth }) => (texture?.isSmooth() ?? false) === isSmooth)
    );
  }

  meshFor(texture: Texture | null): Mesh {
    if (this.runs.at(-1)?.texture !== texture)
      this.runs.push({ texture, isSmooth: texture?.isSmooth() ?? false, mesh: new Mesh(4) });
    return this.runs.at(-1)!.mesh;
  }

  draw(target: RenderTarget, states: RenderStates): void {
    for (const { mesh, texture } of this.runs) target.drawMesh(mesh, texture, IDENTITY, states);
  }
}

/** One layer of a map: its cells, and the vertices that show them. */
export class Layer {
  readonly plan: LayerPlan;
  readonly cells: Uint32Array | undefined;
  isVisible: boolean;
  readonly #map: MapPlan;
  readonly #tiles: TileSet;
  readonly #chunks = new Map<number, Chunk>();
  #pictures: Chunk | undefined;

  constructor(map: MapPlan, plan: LayerPlan, tiles: TileSet) {
    this.plan = plan;
    this.cells = plan.cells?.slice();
    this.isVisible = plan.visible;
    this.#map = map;
    this.#tiles = tiles;
    for (const cell of new Set(this.cells)) if (cell !== 0) tiles.get(cell);
  }

  /** Here, columns and rows count from the map's top left cell. */
  set(column: number, row: number, cell: number): void {
    const { width } = this.#map.grid;
    this.cells![row * width + column] = cell;
    this.#chunks.delete(Math.floor(row / CHUNK) * width + Math.floor(column / CHUNK));
  }

  /** @param states With the map's transform. */
  draw(target: RenderTarget, states: RenderStates, now: number): void {
    if (!this.isVisible) return;
    const { offset, parallax } = this.plan;
    const view = states.transform.invert().transformRect(target.getVisibleBounds());
    const x = offset.x + (view.left + view.width / 2) * (1 - parallax.x);
    const y = offset.y + (view.top + view.height / 2) * (1 - parallax.y);
    const seen = new Rect(view.left - x, view.top - y, view.width, view.height);
    const shifted = x === 0 && y === 0 ? states : within(states, IDENTITY.translate(x, y));
    if (this.cells) this.#drawCells(target, shifted, seen, now);
    else this.#drawPictures(target, shifted, seen, now);
  }

  #drawCells(target: RenderTarget, states: RenderStates, seen: Rect, now: number): void {
    const { grid, tileSize } = this.#map;
    const { overhang } = this.#tiles;
    const span = (
      start: number,
      length: number,
      size: number,
      first: number,
      count: number,
    ): [number, number] => [
      Math.max(0, Math.floor(((start - overhang) / size - first) / CHUNK)),
      Math.min(count / CHUNK, ((start + length + overhang) / size - first) / CHUNK),
    ];
    const [left, right] = span(seen.left, seen.width, tileSize.x, grid.left, grid.width);
    const [top, bottom] = span(seen.top, seen.height, tileSize.y, grid.top, grid.height);
    for (let down = top; down < bottom; down++) {
      for (let across = left; across < right; across++) {
        let chunk = this.#chunks.get(down * grid.width + across);
        if (!chunk?.isGood(now))
          this.#chunks.set(down * grid.width + across, (chunk = this.#build(across, down, now)));
        chunk.draw(target, states);
      }
    }
  }

  #build(across: number, down: number, now: number): Chunk {
    const { left, top, width, height } = this.#map.grid;
    const chunk = new Chunk();
    for (let row = down * CHUNK; row < Math.min((down + 1) * CHUNK, height); row++) {
      for (let column = across * CHUNK; column < Math.min((across + 1) * CHUNK, width); column++) {
        const cell = this.cells![row * width + column]!;
        if (cell === 0) continue;
        const tile = this.#frameOf(this.#tiles.get(cell), chunk, now);
        this.#tiles.addQuad(
          chunk.meshFor(tile.texture),
          tile,
          this.#tiles.place(cell, tile, left + column, top + row),
          this.plan.tint,
        );
      }
    }
    return chunk;
  }

  #frameOf(tile: Tile, chunk: Chunk, now: number): Tile {
    const { frames = [] } = tile;
    let left = now % frames.reduce((sum, frame) => sum + frame.milliseconds, 0);
    const frame = frames.find(({ milliseconds }) => (left -= milliseconds) < 0);
    if (!frame) return tile;
    chunk.goodUntil = Math.min(chunk.goodUntil, now - left);
    return this.#tiles.get(frame.tile);
  }

  #drawPictures(target: RenderTarget, states: RenderStates, seen: Rect, now: number): void {
    const { pictures, tint, repeatsX, repeatsY } = this.plan;
    if (!this.#pictures?.isGood(now)) {
      const chunk = (this.#pictures = new Chunk());
      for (const picture of pictures) {
        const tile = this.#frameOf(this.#tiles.resolve(picture.kind), chunk, now);
        this.#tiles.addQuad(chunk.meshFor(tile.texture), tile, placePicture(picture, tile.source), tint);
      }
    }
    const { width = 1, height = 1 } = this.#pictures.runs[0]?.texture ?? {};
    for (const y of repeatsY ? repeats(seen.top, seen.height, height) : [0]) {
      for (const x of repeatsX ? repeats(seen.left, seen.width, width) : [0]) {
        this.#pictures.draw(target, within(states, IDENTITY.translate(x, y)));
      }
    }
  }
}

/** The starts of the copies of an image that cover a span. */
function repeats(start: number, length: number, size: number): number[] {
  const first = Math.floor(start / size);
  const count = Math.min(Math.ceil((start + length) / size) - first, MAX_REPEATS);
  return Array.from({ length: count }, (_, index) => (first + index) * size);
}

function placePicture({ flags, area, pivot, rotation }: Picture, { width, height }: Rect): Transform {
  return IDENTITY.translate(pivot.x, pivot.y)
    .rotate(rotation)
    .translate(area.left - pivot.x, area.top - pivot.y)
    .scale((area.width || width) / width, (area.height || height) / height)
    .combine(placeTile(flags, width, height, 0, 0));
}
