// Finds all the rectangles of a crowd that touch, at once: it sorts them from left to right, deals them
// into horizontal strips, and sweeps along each. Every step reads and writes in order, so unlike a search
// round each rectangle, it costs a large crowd little more for each member than a small one.

const NONE = -1;
/** In mean heights of a rectangle, so that whatever their sizes, few are in more than one strip. */
const STRIP_HEIGHT = 6;
const DIGIT_BITS = 8;
const DIGITS = 1 << DIGIT_BITS;

function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(length * 2);
  larger.set(array);
  return larger;
}

/** Turns counts into the places at which each one's stretch starts, and returns their sum. */
function accumulate(counts: Int32Array, length: number): number {
  let sum = 0;
  for (let at = 0; at < length; at++) {
    const count = counts[at]!;
    counts[at] = sum;
    sum += count;
  }
  return sum;
}

/** Rectangles are known by slot: four numbers each in `bounds`, which are left, top, right and bottom. */
export class Pairs {
  /** Two for each rectangle: its key, and its slot. */
  #sorted: Int32Array = new Int32Array(0);
  #spare: Int32Array = new Int32Array(0);
  #starts: Int32Array = new Int32Array(DIGITS);
  /** Five for each time that a rectangle is in a strip: its bounds, and its slot. */
  #dealt = new Float64Array(0);
  /** By slot, the first of its links. */
  #heads: Int32Array = new Int32Array(0);
  /** Two for each link: the partner's slot, and the next link. */
  #links: Int32Array = new Int32Array(0);
  #linksEnd = 0;

  /** Pairs up the first `count` of `slots`. */
  find(bounds: Float64Array, slots: Int32Array, count: number): void {
    this.#heads = withRoom(this.#heads, bounds.length / 4).fill(NONE);
    this.#linksEnd = 0;
    this.#sortByLeft(bounds, slots, count);
    // The strips wrap around, so that they need no bounds.
    const strips = 1 << (32 - Math.clz32(count >> 4));
    let heights = 0;
    for (let turn = 0; turn < count; turn++)
      heights += bounds[slots[turn]! * 4 + 3]! - bounds[slots[turn]! * 4 + 1]!;
    const perUnit = 1 / Math.max((STRIP_HEIGHT * heights) / count, 1);
    this.#deal(bounds, slots, count, strips, perUnit);
    for (let strip = 0; strip < strips; strip++) this.#sweep(strip, strips, perUnit);
  }

  isPaired(slot: number): boolean {
    return this.#heads[slot] !== NONE;
  }

  /** Writes each slot that has partners, with neighbours next to each other, and returns how many there are. */
  listPaired(slots: Int32Array): number {
    let count = 0;
    // The two links of a pair stand together, and each names the other's owner.
    for (let link = 0; link < this.#linksEnd; link += 2) {
      const slot = this.#links[link ^ 2]!;
      if (this.#heads[slot] === link) slots[count++] = slot;
    }
    return count;
  }

  /** Writes the slots of those that one touches, and returns how many they are. */
  partnersOf(slot: number, partners: Int32Array): number {
    const links = this.#links;
    let count = 0;
    for (let link = this.#heads[slot]!; link !== NONE; link = links[link + 1]!)
      partners[count++] = links[link]!;
    return count;
  }

  /** To the whole unit, a digit at a time. */
  #sortByLeft(bounds: Float64Array, slots: Int32Array, count: number): void {
    let sorted = withRoom(this.#sorted, count * 2);
    let spare = withRoom(this.#spare, count * 2);
    const starts = this.#starts;
    let least = Infinity;
    for (let turn = 0; turn < count; turn++) least = Math.min(least, bounds[slots[turn]! * 4]!);
    let usedBits = 0;
    for (let turn = 0; turn < count; turn++) {
      const slot = (sorted[turn * 2 + 1] = slots[turn]!);
      usedBits |= sorted[turn * 2] = Math.floor(bounds[slot * 4]!) - Math.floor(least);
    }
    for (let shift = 0; shift < 32 - Math.clz32(usedBits); shift += DIGIT_BITS) {
      starts.fill(0, 0, DIGITS);
      for (let at = 0; at < count * 2; at += 2) starts[(sorted[at]! >> shift) & (DIGITS - 1)]!++;
      accumulate(starts, DIGITS);
      for (let at = 0; at < count * 2; at += 2) {
        const to = starts[(sorted[at]! >> shift) & (DIGITS - 1)]!++ * 2;
        spare[to] = sorted[at]!;
        spare[to + 1] = sorted[at + 1]!;
      }
      [sorted, spare] = [spare, sorted];
    }
    this.#sorted = sorted;
    this.#spare = spare;
  }

  /** Puts each rectangle in every strip that it reaches, after a pass that only counts. `#starts` is left at their ends. */
  #deal(bounds: Float64Array, slots: Int32Array, count: number, strips: number, perUnit: number): void {
    const sorted = this.#sorted;
    const starts = (this.#starts = withRoom(this.#starts, strips).fill(0, 0, strips));
    for (let pass = 0; pass < 2; pass++) {
      const dealt = this.#dealt;
      for (let turn = 0; turn < count; turn++) {
        const slot = pass === 0 ? slots[turn]! : sorted[turn * 2 + 1]!;
        const first = Math.floor(bounds[slot * 4 + 1]! * perUnit) | 0;
        const last = Math.min(Math.floor(bounds[slot * 4 + 3]! * perUnit), first + strips - 1) | 0;
        for (let strip = first; strip <= last; strip++) {
          const to = starts[strip & (strips - 1)]!++ * 5;
          if (pass === 0) continue;
          for (let side = 0; side < 4; side++) dealt[to + side] = bounds[slot * 4 + side]!;
          dealt[to + 4] = slot;
        }
      }
      const length = pass === 0 ? accumulate(starts, strips) * 5 : 0;
      if (length > dealt.length) this.#dealt = new Float64Array(length * 2);
    }
  }

  #sweep(strip: number, strips: number, perUnit: number): void {
    const dealt = this.#dealt;
    const end = this.#starts[strip]! * 5;
    for (let at = strip === 0 ? 0 : this.#starts[strip - 1]! * 5; at < end; at += 5) {
      const top = dealt[at + 1]!;
      const right = dealt[at + 2]!;
      const bottom = dealt[at + 3]!;
      const beyond = Math.floor(right) + 1;
      for (let other = at + 5; other < end && dealt[other]! < beyond; other += 5) {
        if (dealt[other + 1]! > bottom || dealt[other + 3]! < top) continue;
        if (dealt[other]! > right || dealt[other + 2]! < dealt[at]!) continue;
        // Two that share several strips count in the first.
        if ((Math.floor(Math.max(top, dealt[other + 1]!) * perUnit) & (strips - 1)) !== strip) continue;
        this.#link(dealt[at + 4]! | 0, dealt[other + 4]! | 0);
        this.#link(dealt[other + 4]! | 0, dealt[at + 4]! | 0);
      }
    }
  }

  #link(slot: number, partner: number): void {
    const link = this.#linksEnd;
    if (link + 2 > this.#links.length) this.#links = withRoom(this.#links, link + 2);
    this.#links[link] = partner;
    this.#links[link + 1] = this.#heads[slot]!;
    this.#heads[slot] = link;
    this.#linksEnd = link + 2;
  }
}
