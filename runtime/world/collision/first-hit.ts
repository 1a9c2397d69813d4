import type { Resident } from "../resident.ts";
import type { Hull } from "./hull.ts";
import { SAME_PLACE, Sweep } from "./sweep.ts";

/** A surface counts as a floor or a ceiling up to a little over 45 degrees. */
export const LEVEL_ENOUGH = 0.7;

/** Keeps the first of the hulls that one move is tried against, whatever the order of trying. */
export class FirstHit {
  isHit = false;
  time = 1;
  normalX = 0;
  normalY = 0;
  other: Resident | null = null;
  readonly #sweep = new Sweep();
  #rank = Infinity;

  reset(): void {
    this.isHit = false;
    this.time = 1;
    this.normalX = this.normalY = 0;
    this.other = null;
    this.#rank = Infinity;
  }

  try(mover: Hull, dx: number, dy: number, hull: Hull, other: Resident | null, isOneWay: boolean): void {
    const sweep = this.#sweep;
    if (!sweep.test(mover, dx, dy, hull) || (isOneWay && sweep.normalY > -LEVEL_ENOUGH)) return;
    // A corner comes just after a face at the same place, or the joints of a floor would catch.
    const rank = sweep.time * Math.sqrt(dx * dx + dy * dy) + (sweep.isCorner ? SAME_PLACE : 0);
    if (rank > this.#rank || (rank === this.#rank && (other?.serial ?? -1) >= (this.other?.serial ?? -1)))
      return;
    this.#rank = rank;
    this.isHit = true;
    this.time = sweep.time;
    this.normalX = sweep.normalX + 0;
    this.normalY = sweep.normalY + 0;
    this.other = other;
  }
}

/** Takes the rounding noise off a coordinate, so that what lands on a floor at 96 is at 96. */
export function tidy(coordinate: number): number {
  const round = Math.round(coordinate * 256) / 256;
  return Math.abs(round - coordinate) < 1e-9 ? round + 0 : coordinate;
}
