// Points and lines are one pixel wide at any zoom. They become quads over the pixels that OpenGL would
// light, since a GPU's own lines vary by driver and would be thinner on a dense display.
import type { Transform } from "../math/transform.ts";
import { nudge } from "./commands.ts";
import type { Mesh, Vertex } from "./mesh.ts";

/** Drops the rounding noise of a transform, so that a vertex on a pixel's edge is exactly there. */
function settled(pixels: number): number {
  return Math.round(pixels * 256) / 256;
}

/**
 * The pixel edge at which a line starts or stops along its longer axis. By OpenGL's rule a line
 * lights a pixel if it leaves the diamond inside it.
 */
function edgeAt(along: number, across: number, direction: number): number {
  const cell = Math.floor(along);
  const past = (along - cell - 0.5) * direction;
  const hasLeft = past > 0 && past + Math.abs(across - Math.floor(across) - 0.5) >= 0.5;
  return cell + (hasLeft === direction > 0 ? 1 : 0);
}

/**
 * Points and lines that a vertex shader will move. Their quads start with no width, and get it after
 * the shader, which would otherwise stretch it.
 */
export class MovingHairlines {
  readonly #mesh: Mesh;
  readonly #toPixels: Transform;

  constructor(mesh: Mesh, toPixels: Transform) {
    this.#mesh = mesh;
    this.#toPixels = toPixels;
  }

  addPoint(vertex: Vertex): void {
    const corner = (across: number, up: number): Vertex => ({ ...vertex, nudge: nudge(across, up) });
    this.#mesh.addQuad(corner(-1, 1), corner(-1, -1), corner(1, 1), corner(1, -1));
  }

  addLine(from: Vertex, to: Vertex): void {
    const start = this.#toPixels.transformPoint(from.x, from.y);
    const end = this.#toPixels.transformPoint(to.x, to.y);
    const isFlat = Math.abs(end.x - start.x) >= Math.abs(end.y - start.y);
    const corner = (vertex: Vertex, side: number): Vertex => ({
      ...vertex,
      nudge: isFlat ? nudge(0, side) : nudge(side, 0),
    });
    this.#mesh.addQuad(corner(from, -1), corner(from, 1), corner(to, -1), corner(to, 1));
  }
}

export class Hairlines {
  readonly #mesh: Mesh;
  readonly #toPixels: Transform;
  readonly #toLocal: Transform;
  readonly #snaps: boolean;

  /** @param snaps False on an antialiased target, where a line may cover part of a pixel. */
  constructor(mesh: Mesh, toPixels: Transform, snaps: boolean) {
    this.#mesh = mesh;
    this.#toPixels = toPixels;
    this.#toLocal = toPixels.invert();
    this.#snaps = snaps;
  }

  addPoint(vertex: Vertex): void {
    const [x, y] = this.#pixelOf(vertex);
    const left = this.#snaps ? Math.floor(x) : x - 0.5;
    const bottom = this.#snaps ? Math.ceil(y) : y + 0.5;
    this.#mesh.addQuad(
      this.#at(left, bottom - 1, vertex),
      this.#at(left, bottom, vertex),
      this.#at(left + 1, bottom - 1, vertex),
      this.#at(left + 1, bottom, vertex),
    );
  }

  addLine(from: Vertex, to: Vertex): void {
    const [x0, y0] = this.#pixelOf(from);
    const [x1, y1] = this.#pixelOf(to);
    const isFlat = Math.abs(x1 - x0) >= Math.abs(y1 - y0);
    const [along0, across0, along1, across1] = isFlat ? [x0, y0, x1, y1] : [y0, x0, y1, x1];
    if (along0 === along1) return;
    const direction = Math.sign(along1 - along0);
    const slope = (across1 - across0) / (along1 - along0);

    const end = (along: number, across: number, vertex: Vertex): [Vertex, Vertex] => {
      const edge = this.#snaps ? edgeAt(along, across, direction) : along;
      let middle = across + (edge - along) * slope;
      if (this.#snaps && slope === 0) middle = isFlat ? Math.floor(across) + 0.5 : Math.ceil(across) - 0.5;
      const corner = (side: number): Vertex =>
        isFlat ? this.#at(edge, middle + side, vertex) : this.#at(middle + side, edge, vertex);
      return [corner(-0.5), corner(0.5)];
    };
    this.#mesh.addQuad(...end(along0, across0, from), ...end(along1, across1, to));
  }

  #pixelOf({ x, y }: Vertex): [number, number] {
    const pixel = this.#toPixels.transformPoint(x, y);
    return [settled(pixel.x), settled(pixel.y)];
  }

  #at(pixelX: number, pixelY: number, { u, v, color }: Vertex): Vertex {
    const { x, y } = this.#toLocal.transformPoint(pixelX, pixelY);
    return { x, y, u, v, color };
  }
}
