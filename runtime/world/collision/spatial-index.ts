// Grids whose cells double in size from level to level. An item sits in one cell only: the one that
// holds its top left corner, on the finest level whose cells are as large as it. So moving one costs
// the same whatever its size, and a query looks one cell further up and left.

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

const NEXT = 0;
const PREVIOUS = 1;
const LEVEL = 2;
const CELL = 3;

/** Finds the items whose bounds touch a rectangle. Items are known by the slots that `add` gives out. */
export class SpatialIndex<Item> {
  readonly #items: (Item | undefined)[] = [undefined];
  readonly #watched: number[] = [0];
  readonly #free: number[] = [];
  readonly #levels: (Level | undefined)[] = [];
  /** Four for each slot: left, top, right and bottom. */
  #bounds = new Float64Array(256);
  /** Four for each slot, from NEXT to CELL. */
  #links = new Int32Array(256);

  /** The item is found nowhere until it is placed. */
  add(item: Item): number {
    const slot = this.#free.pop() ?? this.#items.length;
    this.#items[slot] = item;
    this.#watched[slot] = NEVER;
    if (slot * 4 >= this.#links.length) {
      const [bounds, links] = [this.#bounds, this.#links];
      (this.#bounds = new Float64Array(slot * 8)).set(bounds);
      (this.#links = new Int32Array(slot * 8)).set(links);
    }
    this.#links[slot * 4 + LEVEL] = NONE;
    return slot;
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
    this.#findTouching(PROBE, found);
  }

  /**
   * Visits each watched item, with the others that it touches. It goes cell by cell, and looks at
   * no lone item itself, which keeps a large crowd in the processor's caches.
   */
  eachWatched(visit: (item: Item, others: readonly Item[]) => void): void {
    const links = this.#links;
    const others: Item[] = [];
    for (const level of this.#levels) {
      if (level === undefined || level.count === 0) continue;
      const { heads } = level;
      for (let cell = 0; cell < heads.length; cell++) {
        for (let slot = heads[cell]!; slot !== NONE; slot = links[slot * 4 + NEXT]!) {
          if (this.#watched[slot] === NEVER) continue;
          this.#findTouching(slot, others);
          if (others.length === 0 && this.#watched[slot] === IN_COMPANY) continue;
          visit(this.#items[slot]!, others);
          while (others.length > 0) others.pop();
        }
      }
    }
  }

  #findTouching(self: number, found: Item[]): void {
    const bounds = this.#bounds;
    const links = this.#links;
    const minX = bounds[self * 4]!;
    const minY = bounds[self * 4 + 1]!;
    const maxX = bounds[self * 4 + 2]!;
    const maxY = bounds[self * 4 + 3]!;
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
            if (
              bounds[at]! <= maxX &&
              bounds[at + 2]! >= minX &&
              bounds[at + 1]! <= maxY &&
              bounds[at + 3]! >= minY
            ) {
              if (slot !== self) found.push(this.#items[slot]!);
            }
          }
        }
      }
    }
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
