import { QUAD_WORDS } from "./commands.ts";

/** A growing run of quads. Growing replaces both arrays, so read them after `extend`. */
export class QuadBuffer {
  floats: Float32Array;
  /** The same memory, for colours. */
  ints: Int32Array;
  count = 0;

  constructor(capacity = 0) {
    this.floats = new Float32Array(capacity * QUAD_WORDS);
    this.ints = new Int32Array(this.floats.buffer);
  }

  /** Adds room for some quads, and returns the index of their first word. */
  extend(quads: number): number {
    const at = this.count * QUAD_WORDS;
    this.count += quads;
    if (this.count * QUAD_WORDS > this.floats.length) this.grow();
    return at;
  }

  /** @param most The quads past which it should not make room in advance. */
  protected grow(most = Infinity): void {
    const ints = new Int32Array(
      Math.max(this.count * QUAD_WORDS, Math.min(this.ints.length * 2, most * QUAD_WORDS)),
    );
    ints.set(this.ints);
    this.ints = ints;
    this.floats = new Float32Array(ints.buffer);
  }
}
