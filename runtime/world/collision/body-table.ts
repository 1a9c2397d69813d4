// The numbers of all bodies, packed in rows. As fields, each would be a box of its own somewhere on the
// heap, and a large crowd would spend its time waiting for memory.
import type { Hull } from "./hull.ts";

/** A row begins with a hull. */
const X = 0;
const Y = 1;
const HALF_WIDTH = 2;
const HALF_HEIGHT = 3;
const RADIUS = 4;
const COSINE = 5;
const SINE = 6;
/** The resident's position when it was last measured. */
const LAST_X = 7;
const LAST_Y = 8;
/** Where its travel began, and what has happened to it, in the round ROUND. */
const FROM_X = 9;
const FROM_Y = 10;
const EVENTS = 11;
const ROUND = 12;
/** Of the hull's centre from the resident's position. */
const OFFSET_X = 13;
const OFFSET_Y = 14;
const IS_TERRAIN = 15;
const ROW = 16;

/** What can happen to a body in a round, as bits. */
export const SLID = 1;
export const RENEWED = 2;
export const RESHAPED = 4;

/** The slot of a body that is in no index. Its row is nobody's. */
export const NO_SLOT = 0;

/** Rows go by the slots of the spatial index. */
export class BodyTable {
  /** Counts the collision updates. */
  round = 0;
  #rows = new Float64Array(0);

  /** Makes a row blank for a new body. */
  clear(slot: number, isTerrain: boolean): void {
    const rows = this.#rows;
    if (slot * ROW >= rows.length) (this.#rows = new Float64Array(slot * ROW * 2)).set(rows);
    this.#rows.fill(0, slot * ROW, (slot + 1) * ROW);
    this.#rows[slot * ROW + IS_TERRAIN] = isTerrain ? 1 : 0;
  }

  /**
   * Reads a little of each cache line of some rows. In one tight loop the processor waits for them all at
   * once, where the work on them would wait for each in turn.
   */
  prefetch(slots: Int32Array): void {
    const rows = this.#rows;
    let sum = 0;
    for (let turn = 0; turn < slots.length; turn++) {
      const at = slots[turn]! * ROW;
      sum += rows[at]! + rows[at + ROW / 2]! + rows[at + ROW - 1]!;
    }
    // Kept in nobody's row, or the engine would leave the reads out.
    rows[NO_SLOT * ROW] = sum;
  }

  isTerrain(slot: number): boolean {
    return this.#rows[slot * ROW + IS_TERRAIN] === 1;
  }

  readHull(slot: number, hull: Hull): Hull {
    const rows = this.#rows;
    const at = slot * ROW;
    hull.x = rows[at + X]!;
    hull.y = rows[at + Y]!;
    hull.halfWidth = rows[at + HALF_WIDTH]!;
    hull.halfHeight = rows[at + HALF_HEIGHT]!;
    hull.radius = rows[at + RADIUS]!;
    hull.cosine = rows[at + COSINE]!;
    hull.sine = rows[at + SINE]!;
    return hull;
  }

  /** Its resident is at `x`, `y`, with a hull that may be new. */
  reshape(slot: number, x: number, y: number, hull: Hull): void {
    this.move(slot, x, y);
    this.note(slot, RESHAPED);
    const rows = this.#rows;
    const at = slot * ROW;
    rows[at + X] = hull.x;
    rows[at + Y] = hull.y;
    rows[at + HALF_WIDTH] = hull.halfWidth;
    rows[at + HALF_HEIGHT] = hull.halfHeight;
    rows[at + RADIUS] = hull.radius;
    rows[at + COSINE] = hull.cosine;
    rows[at + SINE] = hull.sine;
    rows[at + OFFSET_X] = hull.x - x;
    rows[at + OFFSET_Y] = hull.y - y;
  }

  /** Its resident has travelled to `x`, `y`, and its hull with it. */
  move(slot: number, x: number, y: number): void {
    const rows = this.#rows;
    const at = this.#catchUp(slot);
    rows[at + X] = (rows[at + LAST_X] = x) + rows[at + OFFSET_X]!;
    rows[at + Y] = (rows[at + LAST_Y] = y) + rows[at + OFFSET_Y]!;
  }

  /** Its travel starts afresh at `x`, `y`. */
  jump(slot: number, x: number, y: number): void {
    const at = this.#catchUp(slot);
    this.#rows[at + FROM_X] = x;
    this.#rows[at + FROM_Y] = y;
  }

  note(slot: number, event: number): void {
    this.#rows[this.#catchUp(slot) + EVENTS]! |= event;
  }

  /** Whether that has happened in this round. */
  has(slot: number, event: number): boolean {
    return (this.#rows[this.#catchUp(slot) + EVENTS]! & event) !== 0;
  }

  /** From where its travel in this round began, to `x`, or else to where it was last measured. */
  travelX(slot: number, x = this.#rows[slot * ROW + LAST_X]!): number {
    return x - this.#rows[this.#catchUp(slot) + FROM_X]!;
  }

  travelY(slot: number, y = this.#rows[slot * ROW + LAST_Y]!): number {
    return y - this.#rows[this.#catchUp(slot) + FROM_Y]!;
  }

  /** A row joins the present round only when it is used, so what stands still costs nothing. Returns its start. */
  #catchUp(slot: number): number {
    const rows = this.#rows;
    const at = slot * ROW;
    if (rows[at + ROUND] === this.round) return at;
    rows[at + ROUND] = this.round;
    rows[at + FROM_X] = rows[at + LAST_X]!;
    rows[at + FROM_Y] = rows[at + LAST_Y]!;
    rows[at + EVENTS] = 0;
    return at;
  }
}
