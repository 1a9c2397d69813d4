import { Fault } from "../../core/fault.ts";
import { DEFAULT_STATES, type RenderStates, within } from "../../graphics/drawable.ts";
import type { RenderTarget } from "../../graphics/render-target.ts";
import { Rect } from "../../math/rect.ts";
import { Vector2 } from "../../math/vector2.ts";
import type { HullVisitor, Terrain } from "../collision/body.ts";
import type { Hull } from "../collision/hull.ts";
import { PLAIN_TRAITS, Resident } from "../resident.ts";
import type { World } from "../world.ts";
import { Layer } from "./layer.ts";
import { type MapPlan, TILE_NUMBER } from "./plan.ts";
import { solidityOf, TileCollider } from "./tile-collider.ts";
import { TileSet } from "./tile-set.ts";

/** Parallax and pictures reach beyond a map's cells, so it leaves culling to its layers. */
const EVERYWHERE = /* @__PURE__ */ new Rect(-1e30, -1e30, 2e30, 2e30);

export interface TileInfo {
  readonly tile: number;
  readonly solid: boolean;
  readonly tag: string;
}

/** Stands in DrawWorld for the layers of a map that have a depth of their own, such as a foreground. */
class Overlay extends Resident {
  readonly #map: TileMap;

  constructor(map: TileMap, layer: number) {
    super("map layer", map.world, { ...PLAIN_TRAITS, layer, collider: "none" });
    this.#map = map;
  }

  get kind(): string {
    return "map layer";
  }

  override get root(): Resident {
    return this.#map;
  }

  getLocalBounds(): Rect {
    return EVERYWHERE;
  }

  draw(target: RenderTarget, states: RenderStates): void {
    if (this.#map.owner === null)
      this.#map.drawLayers(target, states, (depth) => depth === this.traits.layer);
  }
}

/** Layers of tiles, which are drawn, collided with and changed cell by cell. */
export class TileMap extends Resident implements Terrain {
  readonly plan: MapPlan;
  readonly #tiles: TileSet;
  readonly #layers: readonly Layer[];
  readonly #collider: TileCollider;
  readonly #overlays: readonly Overlay[];

  /** @param solidLayer The name of a layer in which every tile is solid, or empty. */
  constructor(world: World, plan: MapPlan, solidLayer = "") {
    super("tile map", world, { ...PLAIN_TRAITS, name: "tile map", solid: "yes" });
    this.plan = plan;
    this.#tiles = new TileSet(world.game, plan);
    this.#layers = plan.layers.map(
      (layer) =>
        new Layer(
          plan,
          solidLayer !== "" && layer.name === solidLayer ? { ...layer, solid: "yes" } : layer,
          this.#tiles,
        ),
    );
    if (solidLayer !== "") this.#layerNamed(solidLayer, true);
    this.#collider = new TileCollider(plan, this.#layers, this.#tiles);
    world.admit(this);
    const depths = new Set(plan.layers.flatMap(({ depth }) => depth ?? []));
    this.#overlays = Array.from(depths, (depth) => new Overlay(this, depth));
    for (const overlay of this.#overlays) world.admit(overlay);
  }

  get kind(): string {
    return "tile map";
  }

  getLocalBounds(): Rect {
    const {
      grid,
      tileSize: { x, y },
    } = this.plan;
    return new Rect(grid.left * x, grid.top * y, grid.width * x, grid.height * y);
  }

  override getDrawnBounds(): Rect {
    return EVERYWHERE;
  }

  /** In pixels. */
  getSize(): Vector2 {
    const { width, height } = this.getLocalBounds();
    return new Vector2(width, height);
  }

  cellAt(x: number, y: number): Vector2 {
    const local = this.getWorldTransform().invert().transformPoint(x, y);
    const { tileSize } = this.plan;
    return new Vector2(Math.floor(local.x / tileSize.x) + 0, Math.floor(local.y / tileSize.y) + 0);
  }

  centerOf(column: number, row: number): Vector2 {
    const { x, y } = this.plan.tileSize;
    return this.getWorldTransform().transformPoint(
      (Math.floor(column) + 0.5) * x,
      (Math.floor(row) + 0.5) * y,
    );
  }

  /** Outside the map, every cell is empty. */
  getTile(column: number, row: number, layerName: string): TileInfo {
    const at = this.#indexOf(column, row);
    const cell = this.#layerFor(layerName, at).cells![at] ?? 0;
    const isSolid = ({ cells, plan }: Layer): boolean =>
      Boolean(cells?.[at]) && solidityOf(this.#tiles.get(cells![at]!), plan) !== "no";
    return {
      tile: cell & TILE_NUMBER,
      solid: this.#layers.some(isSolid),
      tag: cell === 0 ? "" : this.#tiles.get(cell).tag,
    };
  }

  setTile(column: number, row: number, tile: number, layerName: string): void {
    const { left, top, width, height } = this.plan.grid;
    const at = this.#indexOf(column, row);
    if (at < 0) {
      throw new Fault(
        `cell [${column},${row}] is outside the map, which goes from [${left},${top}] to [${left + width - 1},${top + height - 1}]`,
      );
    }
    if (!(Number.isInteger(tile) && tile >= 0 && tile <= TILE_NUMBER)) {
      throw new Fault(`a tile is a whole number from 1, or 0 for none, but got ${tile}`);
    }
    if (tile > 0) this.#tiles.get(tile);
    this.#layerFor(layerName, at).set(at % width, Math.floor(at / width), tile);
  }

  /** Fills the cells of an area that are on the map, each with one of some tiles, at random. */
  fill(area: Rect, tiles: readonly number[], layerName: string): void {
    if (tiles.length === 0) throw new Fault("the list of tiles is empty. Use [0] to clear the cells");
    const { grid } = this.plan;
    const { random } = this.world.game;
    const isWhole = area.toJSON().every((number) => number === 0);
    const { minX, minY, maxX, maxY } = isWhole ? grid : area;
    for (let row = Math.max(Math.floor(minY), grid.top); row < Math.min(maxY, grid.maxY); row++) {
      for (let column = Math.max(Math.floor(minX), grid.left); column < Math.min(maxX, grid.maxX); column++) {
        this.setTile(
          column,
          row,
          tiles[tiles.length > 1 ? Math.floor(random.between(0, tiles.length)) : 0]!,
          layerName,
        );
      }
    }
  }

  setLayerVisible(name: string, isVisible: boolean): void {
    this.#layerNamed(name, false).isVisible = isVisible;
  }

  eachHull(mover: Hull, dx: number, dy: number, visit: HullVisitor): void {
    this.#collider.eachHull(this.getWorldTransform(), mover, dx, dy, visit);
  }

  draw(target: RenderTarget, states: RenderStates): void {
    this.drawLayers(target, states, () => true);
  }

  override drawInWorld(target: RenderTarget): void {
    this.drawLayers(target, DEFAULT_STATES, (depth) => depth === undefined);
  }

  drawLayers(
    target: RenderTarget,
    states: RenderStates,
    includes: (depth: number | undefined) => boolean,
  ): void {
    if (!this.traits.visible) return;
    const inner = within(states, this.getTransform());
    const now = this.world.game.time * 1000;
    for (const layer of this.#layers) if (includes(layer.plan.depth)) layer.draw(target, inner, now);
  }

  override remove(): void {
    for (const overlay of this.#overlays) overlay.remove();
    super.remove();
  }

  /** -1 outside the map. */
  #indexOf(column: number, row: number): number {
    const { left, top, width, height } = this.plan.grid;
    const [x, y] = [Math.floor(column) - left, Math.floor(row) - top];
    return x >= 0 && x < width && y >= 0 && y < height ? y * width + x : -1;
  }

  /** With no name, the top layer that has a tile in the cell, or else the bottom one. */
  #layerFor(name: string, at: number): Layer {
    if (name !== "") return this.#layerNamed(name, true);
    const layer =
      this.#layers.findLast(({ cells }) => cells?.[at]) ?? this.#layers.find(({ cells }) => cells);
    if (!layer) throw new Fault("the map has no tile layer");
    return layer;
  }

  #layerNamed(name: string, needsCells: boolean): Layer {
    const layers = this.#layers.filter(({ cells }) => cells || !needsCells);
    const layer = layers.find(({ plan }) => plan.name === name);
    if (layer) return layer;
    const names = layers.map(({ plan }) => JSON.stringify(plan.name)).join(", ");
    throw new Fault(
      `the map has no ${needsCells ? "tile " : ""}layer ${JSON.stringify(name)}. It has ${names || "none"}`,
    );
  }
}
