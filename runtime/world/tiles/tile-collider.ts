import type { Transform } from "../../math/transform.ts";
import type { HullVisitor } from "../collision/body.ts";
import { Hull } from "../collision/hull.ts";
import type { Solidity } from "../resident.ts";
import type { Layer } from "./layer.ts";
import type { LayerPlan, MapPlan, TileKind } from "./plan.ts";
import type { TileSet } from "./tile-set.ts";

const MARGIN = 1e-4;

/** A tile's own word counts first, then its layer's. A tile with collision shapes is solid unless either says otherwise. */
export function solidityOf({ solid, hulls }: TileKind, layer: LayerPlan): Solidity {
  return solid ?? (layer.solid === "no" && hulls ? "yes" : layer.solid);
}

/** Finds the solid tiles along a move, row by row, so that a long ray visits only the cells near it. */
export class TileCollider {
  readonly #plan: MapPlan;
  readonly #layers: readonly Layer[];
  readonly #tiles: TileSet;
  readonly #local = new Hull();
  readonly #piece = new Hull();

  constructor(plan: MapPlan, layers: readonly Layer[], tiles: TileSet) {
    this.#plan = plan;
    this.#layers = layers.filter(({ cells }) => cells);
    this.#tiles = tiles;
  }

  eachHull(toWorld: Transform, mover: Hull, moveX: number, moveY: number, visit: HullVisitor): void {
    const { grid, tileSize } = this.#plan;
    const toMap = toWorld.invert();
    const { x, y, reachX, reachY } = this.#local
      .setBox(mover.x, mover.y, mover.reachX, mover.reachY)
      .transform(toMap);
    const dx = toMap.a * moveX + toMap.b * moveY;
    const dy = toMap.c * moveX + toMap.d * moveY;
    const spareX = reachX + this.#tiles.overhang + MARGIN;
    const spareY = reachY + this.#tiles.overhang + MARGIN;
    for (const layer of this.#layers) {
      const fromX = x - layer.plan.offset.x;
      const fromY = y - layer.plan.offset.y;
      const lastRow = Math.min((fromY + Math.max(dy, 0) + spareY) / tileSize.y, grid.top + grid.height - 1);
      for (
        let row = Math.max(Math.floor((fromY + Math.min(dy, 0) - spareY) / tileSize.y), grid.top);
        row <= lastRow;
        row++
      ) {
        const enters = dy === 0 ? 0 : Math.min(Math.max((row * tileSize.y - spareY - fromY) / dy, 0), 1);
        const leaves =
          dy === 0 ? 1 : Math.min(Math.max(((row + 1) * tileSize.y + spareY - fromY) / dy, 0), 1);
        const first = Math.floor((fromX + Math.min(dx * enters, dx * leaves) - spareX) / tileSize.x);
        const last = Math.min(
          (fromX + Math.max(dx * enters, dx * leaves) + spareX) / tileSize.x,
          grid.left + grid.width - 1,
        );
        for (let column = Math.max(first, grid.left); column <= last; column++) {
          const cell = layer.cells![(row - grid.top) * grid.width + column - grid.left]!;
          if (cell !== 0) this.#visitCell(toWorld, layer.plan, cell, column, row, visit);
        }
      }
    }
  }

  #visitCell(
    toWorld: Transform,
    layer: LayerPlan,
    cell: number,
    column: number,
    row: number,
    visit: HullVisitor,
  ): void {
    const tile = this.#tiles.get(cell);
    const solidity = solidityOf(tile, layer);
    if (solidity === "no") return;
    const { offset } = layer;
    if (!tile.hulls) {
      const { x, y } = this.#plan.tileSize;
      this.#piece.setBox((column + 0.5) * x + offset.x, (row + 0.5) * y + offset.y, x / 2, y / 2);
      return visit(this.#piece.transform(toWorld), solidity === "oneWay");
    }
    const place = toWorld.translate(offset.x, offset.y).combine(this.#tiles.place(cell, tile, column, row));
    for (const hull of tile.hulls) visit(this.#piece.copy(hull).transform(place), solidity === "oneWay");
  }
}
