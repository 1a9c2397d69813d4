// In a crowd, most overlaps of a frame are those of the last. Proving that from the table alone spares a
// visit to objects all over the heap, which is what costs once a crowd outgrows the processor's caches.
import { type BodyTable, RESHAPED } from "./body-table.ts";
import { Hull } from "./hull.ts";
import { Overlap } from "./overlap.ts";
import { Sweep } from "./sweep.ts";

/** Far above rounding and a hull's skin. A pair that comes this close to changing is not called steady. */
const MARGIN = 1e-4;
const UNKNOWN = -1;

/** Tells, by slot, which bodies overlap just what they did a round ago. */
export class Steadiness {
  readonly #table: BodyTable;
  /** How many others each overlapped at the end of the last round in which it had company. */
  #counts = new Int32Array(0);
  readonly #overlap = new Overlap();
  readonly #sweep = new Sweep();
  readonly #self = new Hull();
  readonly #other = new Hull();

  constructor(table: BodyTable) {
    this.#table = table;
  }

  /** Its next round will not count as steady. Call it first for any new body. */
  unsettle(slot: number): void {
    const counts = this.#counts;
    if (slot >= counts.length) (this.#counts = new Int32Array(slot * 2)).set(counts);
    this.#counts[slot] = UNKNOWN;
  }

  /** Call once in each round in which a body has company or contacts. False may mean that it is hard to say. */
  isSteady(slot: number, company: Int32Array, size: number): boolean {
    const before = this.#counts[slot];
    this.#counts[slot] = UNKNOWN;
    if (this.#table.has(slot, RESHAPED)) return false;
    let lasting = 0;
    let begun = 0;
    for (let turn = 0; turn < size; turn++) {
      const course = this.#courseOf(slot, company[turn]!);
      if (course === "unclear") return false;
      if (course === "lasts") lasting++;
      if (course === "begins") begun++;
    }
    this.#counts[slot] = lasting + begun;
    // Those that last were counted a round ago, so the same number means that none has ended.
    return begun === 0 && lasting === before;
  }

  #courseOf(slot: number, near: number): "lasts" | "begins" | "none" | "unclear" {
    const table = this.#table;
    const overlap = this.#overlap;
    if (table.isTerrain(near) || table.has(near, RESHAPED)) return "unclear";
    const self = table.readHull(slot, this.#self);
    const other = table.readHull(near, this.#other);
    const dx = table.travelX(slot) - table.travelX(near);
    const dy = table.travelY(slot) - table.travelY(near);
    overlap.test(self, other);
    const atEnd = overlap.depth;
    // A pair that is further in or out than it has moved was so all the way.
    if (Math.abs(atEnd) > Math.abs(dx) + Math.abs(dy) + MARGIN) return atEnd > 0 ? "lasts" : "none";
    self.x -= dx;
    self.y -= dy;
    overlap.test(self, other);
    const atStart = overlap.depth;
    if (!(Math.abs(atEnd) > MARGIN && Math.abs(atStart) > 2 * MARGIN)) return "unclear";
    if (atEnd > 0) return atStart > 0 ? "lasts" : "begins";
    return atStart < 0 && this.#sweep.test(self.grow(MARGIN), dx, dy, other) ? "unclear" : "none";
  }
}
