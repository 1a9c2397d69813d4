import { QUAD_WORDS, VERTEX_WORDS } from "./commands.ts";
import { QuadBuffer } from "./quad-buffer.ts";

export interface Vertex {
  readonly x: number;
  readonly y: number;
  /** In texture pixels. */
  readonly u: number;
  readonly v: number;
  /** From `packColor`. */
  readonly color: number;
  /** From `nudge`. Only for a mesh that is drawn with a vertex shader. */
  readonly nudge?: number;
}

/** Geometry in a drawable's own units. Build it when the drawable changes, and draw it with `drawMesh`. */
export class Mesh extends QuadBuffer {
  clear(): void {
    this.count = 0;
  }

  /** The triangles a b c and c b d: for a rectangle, top left, bottom left, top right and bottom right. */
  addQuad(a: Vertex, b: Vertex, c: Vertex, d: Vertex): void {
    const at = this.extend(1);
    this.#put(at, a);
    this.#put(at + VERTEX_WORDS, b);
    this.#put(at + 2 * VERTEX_WORDS, c);
    this.#put(at + 3 * VERTEX_WORDS, d);
  }

  addTriangle(a: Vertex, b: Vertex, c: Vertex): void {
    this.addQuad(a, b, c, c);
  }

  /** An upright rectangle that shows the texture pixels from u0, v0 to u1, v1. */
  addRect(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    color: number,
    u0 = 0,
    v0 = 0,
    u1 = 0,
    v1 = 0,
  ): void {
    this.addQuad(
      { x: x0, y: y0, u: u0, v: v0, color },
      { x: x0, y: y1, u: u0, v: v1, color },
      { x: x1, y: y0, u: u1, v: v0, color },
      { x: x1, y: y1, u: u1, v: v1, color },
    );
  }

  /** Gives every vertex one packed colour. */
  paint(color: number): void {
    for (let at = 4; at < this.count * QUAD_WORDS; at += VERTEX_WORDS) this.ints[at] = color;
  }

  #put(at: number, { x, y, u, v, color, nudge = 0 }: Vertex): void {
    const { floats } = this;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = u;
    floats[at + 3] = v;
    this.ints[at + 4] = color;
    floats[at + 5] = nudge;
  }
}
