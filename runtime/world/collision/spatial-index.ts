// Grids whose cells double in size from level to level. An item sits in one cell only: the one that
// holds its top left corner, on the finest level whose cells are as large as it. So moving one costs
// the same whatever its size, and a query looks one cell further up and left.
// A search counts by sign bits where it could branch: whether a cell is empty or a neighbour touches is
// a toss of a coin, and a processor pays for each wrong guess.

const FINEST_CELL = 16;
const NONE = -1;
/** Coordinates are held within this, so that cell numbers fit 32 bits. */
const FARTHEST = 1e9;

function held(coordinate: number): number {
  return coordinate > -FARTHEST ? (coordinate < FARTHEST ? coordinate : FARTHEST) : -FARTHEST;
}

/** Appends a slot unless it is NONE, and returns the new length. */
function enqueue(queue: Int32Array, length: number, slot: number): number {
  queue[length] = slot;
  return length + 1 + (slot >> 31);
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
  readonly #free: number[] = [];
  readonly #levels: (Level | undefined)[] = [];
  /** Four for each slot: left, top, right and bottom. */
  #bounds = new Float64Array(256);
  /** Four for each slot, from NEXT to CELL. */
  #links = new Int32Array(256);
  #watched = new Uint8Array(64);
  /** Room for every slot: for those that a search finds, and for one row of cells. */
  #found = new Int32Array(64);
  #queue = new Int32Array(64);

  /** The item is found nowhere until it is placed. */
  add(item: Item): number {
    const slot = this.#free.pop() ?? this.#items.length;
    this.#items[slot] = item;
    if (slot >= this.#watched.length) {
      const [bounds, links, watched] = [this.#bounds, this.#links, this.#watched];
      (this.#watched = new Uint8Array(slot * 2)).set(watched);
      this.#found = new Int32Array(slot * 2);
      this.#queue = new Int32Array(slot * 2);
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

  /**
   * Visits each watched slot, with the others that it touches: the first `count` of `others`, until the next
   * search. It goes row by row and looks at no item itself, which keeps a crowd in the processor's caches.
   */
  eachWatched(visit: (slot: number, others: Int32Array, count: number) => void): void {
    const links = this.#links;
    const watched = this.#watched;
    const queue = this.#queue;
    for (const level of this.#levels) {
      if (level === undefined || level.count === 0) continue;
      const { heads, side } = level;
      for (let start = 0; start < heads.length; start += side) {
        let length = 0;
        for (let cell = start; cell < start + side; cell++) length = enqueue(queue, length, heads[cell]!);
        for (let turn = 0; turn < length; turn++) {
          const slot = queue[turn]!;
          length = enqueue(queue, length, links[slot * 4 + NEXT]!);
          if (watched[slot] === NEVER) continue;
          const count = this.#findTouching(slot);
          if (count > 0 || watched[slot] === ALWAYS) visit(slot, this.#found, count);
        }
      }
    }
  }

  /** Fills `#found`, and returns how far. */
  #findTouching(self: number): number {
    const bounds = this.#bounds;
    const links = this.#links;
    const found = this.#found;
    const levels = this.#levels;
    const minX = bounds[self * 4]!;
    const minY = bounds[self * 4 + 1]!;
    const maxX = bounds[self * 4 + 2]!;
    const maxY = bounds[self * 4 + 3]!;
    let length = 0;
    for (let depth = 0; depth < levels.length; depth++) {
      const level = levels[depth];
      if (level === undefined || level.count === 0) continue;
      const { perUnit, side, heads } = level;
      const firstColumn = (Math.floor(minX * perUnit) - 1) | 0;
      const firstRow = (Math.floor(minY * perUnit) - 1) | 0;
      // Never fewer than three, so that these loops run alike for most items.
      const columns = Math.min(Math.max(Math.floor(maxX * perUnit) - firstColumn + 1, 3), side) | 0;
      const rows = Math.min(Math.max(Math.floor(maxY * perUnit) - firstRow + 1, 3), side) | 0;
      for (let row = firstRow; row < firstRow + rows; row++) {
        const start = (row & (side - 1)) * side;
        for (let column = firstColumn; column < firstColumn + columns; column++)
          length = enqueue(found, length, heads[start + (column & (side - 1))]!);
      }
    }
    let count = 0;
    for (let turn = 0; turn < length; turn++) {
      const slot = found[turn]!;
      const at = slot * 4;
      length = enqueue(found, length, links[at + NEXT]!);
      found[count] = slot;
      // Negative if there is a gap on any side, or if this is the item itself.
      const apart =
        Math.floor(maxX - bounds[at]!) |
        Math.floor(bounds[at + 2]! - minX) |
        Math.floor(maxY - bounds[at + 1]!) |
        Math.floor(bounds[at + 3]! - minY) |
        ((slot ^ self) - 1);
      count += 1 + (apart >> 31);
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
