// Grids whose cells double in size from level to level. An item sits in one cell only: the one that
// holds its top left corner, on the finest level whose cells are as large as it. So moving one costs
// the same whatever its size, and a query looks one cell further up and left.
import { Pairs } from "./pairs.ts";

const FINEST_CELL = 16;
const NONE = -1;
/** Coordinates are held within this, so that cell numbers fit 32 bits. */
const FARTHEST = 1e9;

function held(coordinate: number): number {
  return coordinate > -FARTHEST ? (coordinate < FARTHEST ? coordinate : FARTHEST) : -FARTHEST;
}

/** One grid. It wraps around, so that it needs no bounds and neighbours stay close in memory. */
class Level {
  readonly perUnit: number;
  count = 0;
  side = 4;
  heads = new Int32Array(16).fill(NONE);

  constructor(cellSize: number) {
    this.perUnit = 1 / cellSize;
  }

  cellAt(x: number, y: number): number {
    const mask = this.side - 1;
    return (Math.floor(y * this.perUnit) & mask) * this.side + (Math.floor(x * this.perUnit) & mask);
  }
}

/** The slot of no item, which holds the rectangle of a query. */
const PROBE = 0;

/** When `eachWatched` visits an item. */
export const NEVER = 0;
export const IN_COMPANY = 1;
export const ALWAYS = 2;

/** Gets a watched slot and those that it touches: the first `count` of `others`. It must not use the index to search. */
type Visitor = (slot: number, others: Int32Array, count: number) => void;

/** Up to this many watched items, or a quarter of all, it is quicker to search round each than to pair up all. */
const FEW = 32;
const BATCH = 128;

const NEXT = 0;
const PREVIOUS = 1;
const LEVEL = 2;
const CELL = 3;

/** Finds the items whose bounds touch a rectangle. Items are known by the slots that `add` gives out. */
export class SpatialIndex<Item> {
  readonly #items: (Item | undefined)[] = [undefined];
  readonly #pairs = new Pairs();
  readonly #free: number[] = [];
  readonly #levels: (Level | undefined)[] = [];
  /** Four for each slot: left, top, right and bottom. */
  #bounds = new Float64Array(256);
  /** Four for each slot, from NEXT to CELL. */
  #links = new Int32Array(256);
  #watched = new Uint8Array(64);
  /** Room for every slot: for those that a search finds, and for those that are placed. */
  #found = new Int32Array(64);
  #placed = new Int32Array(64);

  /** The item is found nowhere until it is placed. */
  add(item: Item): number {
    const slot = this.#free.pop() ?? this.#items.length;
    this.#items[slot] = item;
    if (slot >= this.#watched.length) {
      const [bounds, links, watched] = [this.#bounds, this.#links, this.#watched];
      (this.#watched = new Uint8Array(slot * 2)).set(watched);
      this.#found = new Int32Array(slot * 2);
      this.#placed = new Int32Array(slot * 2);
      (this.#bounds = new Float64Array(slot * 8)).set(bounds);
      (this.#links = new Int32Array(slot * 8)).set(links);
    }
    this.#watched[slot] = NEVER;
    this.#links[slot * 4 + LEVEL] = NONE;
    return slot;
  }

  itemAt(slot: number): Item {
    return this.#items[slot]!;
  }

  remove(slot: number): void {
    this.lift(slot);
    this.#items[slot] = undefined;
    this.#free.push(slot);
  }

  place(slot: number, left: number, top: number, right: number, bottom: number): void {
    const at = slot * 4;
    const bounds = this.#bounds;
    const x = (bounds[at] = held(left));
    const y = (bounds[at + 1] = held(top));
    const size = Math.max((bounds[at + 2] = held(right)) - x, (bounds[at + 3] = held(bottom)) - y);
    const depth = size <= FINEST_CELL ? 0 : 32 - Math.clz32(Math.ceil(size / FINEST_CELL) - 1);
    const level = (this.#levels[depth] ??= new Level(FINEST_CELL * (1 << depth)));
    if (this.#links[at + LEVEL] === depth && this.#links[at + CELL] === level.cellAt(x, y)) return;
    this.lift(slot);
    if (++level.count * 4 > level.heads.length) this.#widen(level, depth);
    this.#links[at + LEVEL] = depth;
    this.#link(slot, level);
  }

  /** Undoes `place`. */
  lift(slot: number): void {
    const links = this.#links;
    const at = slot * 4;
    if (links[at + LEVEL] === NONE) return;
    const level = this.#levels[links[at + LEVEL]!]!;
    const next = links[at + NEXT]!;
    const previous = links[at + PREVIOUS]!;
    if (next !== NONE) links[next * 4 + PREVIOUS] = previous;
    if (previous !== NONE) links[previous * 4 + NEXT] = next;
    else level.heads[links[at + CELL]!] = next;
    links[at + LEVEL] = NONE;
    level.count--;
  }

  /** Chooses the items that `eachWatched` visits. */
  watch(slot: number, when: number): void {
    this.#watched[slot] = when;
  }

  /** Adds the items to `found`, in no particular order. */
  query(left: number, top: number, right: number, bottom: number, found: Item[]): void {
    const bounds = this.#bounds;
    bounds[0] = held(left);
    bounds[1] = held(top);
    bounds[2] = held(right);
    bounds[3] = held(bottom);
    const count = this.#findTouching(PROBE);
    for (let turn = 0; turn < count; turn++) found.push(this.#items[this.#found[turn]!]!);
  }

  /** In a crowd, `expect` is told of the slots that will be visited next. */
  eachWatched(visit: Visitor, expect?: (slots: Int32Array) => void): void {
    const watched = this.#watched;
    const placed = this.#placed;
    let placedCount = 0;
    let watchedCount = 0;
    for (let slot = PROBE + 1; slot < this.#items.length; slot++) {
      if (this.#links[slot * 4 + LEVEL] === NONE) continue;
      placed[placedCount++] = slot;
      if (watched[slot] !== NEVER) watchedCount++;
    }
    if (watchedCount > Math.max(FEW, placedCount / 4)) return this.#visitCrowd(placedCount, visit, expect);
    for (let turn = 0; turn < placedCount; turn++) {
      const slot = placed[turn]!;
      if (watched[slot] === NEVER) continue;
      const count = this.#findTouching(slot);
      if (count > 0 || watched[slot] === ALWAYS) visit(slot, this.#found, count);
    }
  }

  /** Neighbours are visited one after another, while their numbers are still in the processor's caches. */
  #visitCrowd(placedCount: number, visit: Visitor, expect?: (slots: Int32Array) => void): void {
    const watched = this.#watched;
    const slots = this.#placed;
    const pairs = this.#pairs;
    pairs.find(this.#bounds, slots, placedCount);
    for (let turn = 0; turn < placedCount; turn++) {
      const slot = slots[turn]!;
      if (watched[slot] === ALWAYS && !pairs.isPaired(slot)) visit(slot, this.#found, 0);
    }
    const pairedCount = pairs.listPaired(slots);
    for (let turn = 0; turn < pairedCount; turn++) {
      if (turn % BATCH === 0) expect?.(slots.subarray(turn, Math.min(turn + BATCH, pairedCount)));
      const slot = slots[turn]!;
      if (watched[slot] !== NEVER) visit(slot, this.#found, pairs.partnersOf(slot, this.#found));
    }
  }

  /** Fills `#found`, and returns how far. */
  #findTouching(self: number): number {
    const bounds = this.#bounds;
    const links = this.#links;
    const minX = bounds[self * 4]!;
    const minY = bounds[self * 4 + 1]!;
    const maxX = bounds[self * 4 + 2]!;
    const maxY = bounds[self * 4 + 3]!;
    let count = 0;
    for (const level of this.#levels) {
      if (level === undefined || level.count === 0) continue;
      const { perUnit, side, heads } = level;
      const firstColumn = Math.floor(minX * perUnit) - 1;
      const firstRow = Math.floor(minY * perUnit) - 1;
      const lastColumn = Math.min(Math.floor(maxX * perUnit), firstColumn + side - 1);
      const lastRow = Math.min(Math.floor(maxY * perUnit), firstRow + side - 1);
      for (let row = firstRow; row <= lastRow; row++) {
        for (let column = firstColumn; column <= lastColumn; column++) {
          let slot = heads[(row & (side - 1)) * side + (column & (side - 1))]!;
          for (; slot !== NONE; slot = links[slot * 4 + NEXT]!) {
            const at = slot * 4;
            if (bounds[at]! > maxX || bounds[at + 2]! < minX) continue;
            if (bounds[at + 1]! <= maxY && bounds[at + 3]! >= minY && slot !== self)
              this.#found[count++] = slot;
          }
        }
      }
    }
    return count;
  }

  #link(slot: number, level: Level): void {
    const links = this.#links;
    const at = slot * 4;
    const cell = level.cellAt(this.#bounds[at]!, this.#bounds[at + 1]!);
    const next = level.heads[cell]!;
    links[at + NEXT] = next;
    links[at + PREVIOUS] = NONE;
    links[at + CELL] = cell;
    if (next !== NONE) links[next * 4 + PREVIOUS] = slot;
    level.heads[cell] = slot;
  }

  #widen(level: Level, depth: number): void {
    level.side *= 2;
    level.heads = new Int32Array(level.side * level.side).fill(NONE);
    for (let slot = PROBE + 1; slot < this.#items.length; slot++) {
      if (this.#links[slot * 4 + LEVEL] === depth) this.#link(slot, level);
    }
  }
}
