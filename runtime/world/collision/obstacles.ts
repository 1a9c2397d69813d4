import type { Rect } from "../../math/rect.ts";
import type { Resident } from "../resident.ts";
import { Hull } from "./hull.ts";
import type { Space } from "./space.ts";

const WALL = 1e6;
/** A move that stays this far inside its bounds cannot meet them, whatever the rounding. */
const CLEARANCE = 1;

export class Obstacle {
  readonly hull = new Hull();
  /** Null for a side of the bounds. */
  resident: Resident | null = null;
  isOneWay = false;
}

/** The solid pieces along one move. The list keeps its room from move to move. */
export class Obstacles {
  /** The first `count` are those that were found. */
  readonly all: Obstacle[] = [];
  count = 0;
  readonly #space: Space;
  /** Whose pieces are being added. */
  #resident: Resident | null = null;

  constructor(space: Space) {
    this.#space = space;
  }

  /** Finds at least those with the label `against` that `hull` touches on a move, in no fixed order. */
  find(mover: Resident, hull: Hull, dx: number, dy: number, against: string, bounds: Rect | undefined): void {
    this.count = 0;
    for (const body of this.#space.near(hull, dx, dy)) {
      const { resident } = body;
      if (!resident.is(against) || resident.root === mover) continue;
      this.#resident = resident;
      body.eachHull(hull, dx, dy, this.#addPiece);
    }
    this.#resident = null;
    if (bounds && bounds.width !== 0 && bounds.height !== 0) this.#addSides(bounds, hull, dx, dy);
  }

  readonly #addPiece = (piece: Hull, isOneWay: boolean): void => void this.#next(isOneWay).copy(piece);

  #addSides({ left, top, width, height }: Rect, hull: Hull, dx: number, dy: number): void {
    const x = left + width / 2;
    const y = top + height / 2;
    const halfWidth = Math.abs(width) / 2;
    const halfHeight = Math.abs(height) / 2;
    const roomX = halfWidth - Math.abs(hull.x - x) - hull.reachX - Math.abs(dx);
    const roomY = halfHeight - Math.abs(hull.y - y) - hull.reachY - Math.abs(dy);
    if (roomX > CLEARANCE && roomY > CLEARANCE) return;
    for (let side = -1; side <= 1; side += 2) {
      this.#next(false).setBox(x + side * (halfWidth + WALL), y, WALL, halfHeight + 2 * WALL);
      this.#next(false).setBox(x, y + side * (halfHeight + WALL), halfWidth + 2 * WALL, WALL);
    }
  }

  #next(isOneWay: boolean): Hull {
    const obstacle = (this.all[this.count++] ??= new Obstacle());
    obstacle.resident = this.#resident;
    obstacle.isOneWay = isOneWay;
    return obstacle.hull;
  }
}
