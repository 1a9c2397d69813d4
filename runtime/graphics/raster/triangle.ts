import type { Plane } from "./bitmap.ts";
import type { Mix } from "./mix.ts";
import type { Modulate } from "./sample.ts";

/** Corners lie on a grid of this many steps to a pixel, as on a GPU, which makes the edge tests exact. */
export const SUBPIXELS = 256;

export interface Corner {
  /** In subpixels: whole numbers. */
  x: number;
  y: number;
  /** Red, green, blue and alpha from 0 to 255, then u and v. */
  readonly values: Float64Array;
}

/** A box of pixels. `right` and `bottom` are just outside it. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Brush {
  readonly clip: Box;
  /** The target's width. */
  readonly stride: number;
  readonly mix: Mix;
  modulate: Modulate | undefined;
}

export class TriangleFiller {
  readonly #color = new Float64Array(4);
  /** How each value changes per subpixel. */
  readonly #across = new Float64Array(6);
  readonly #down = new Float64Array(6);
  #first = 0;
  #end = 0;

  /** Fills the samples inside a triangle. Of those on an edge it takes the left and the bottom, as OpenGL does. */
  fill(a: Corner, b: Corner, c: Corner, plane: Plane, brush: Brush): void {
    const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    if (area === 0 || !Number.isFinite(area)) return;
    if (area < 0) return this.fill(a, c, b, plane, brush);

    for (let index = 0; index < 6; index++) {
      const toB = b.values[index]! - a.values[index]!;
      const toC = c.values[index]! - a.values[index]!;
      this.#across[index] = (toB * (c.y - a.y) - toC * (b.y - a.y)) / area;
      this.#down[index] = (toC * (b.x - a.x) - toB * (c.x - a.x)) / area;
    }
    const { clip } = brush;
    const top = Math.max(clip.top, Math.floor(Math.min(a.y, b.y, c.y) / SUBPIXELS - plane.y) + 1);
    const bottom = Math.min(clip.bottom, Math.floor(Math.max(a.y, b.y, c.y) / SUBPIXELS - plane.y) + 1);
    for (let row = top; row < bottom; row++) {
      const y = (row + plane.y) * SUBPIXELS;
      this.#first = clip.left;
      this.#end = clip.right;
      this.#narrow(a, b, y, plane.x);
      this.#narrow(b, c, y, plane.x);
      this.#narrow(c, a, y, plane.x);
      this.#shadeRow(a, row, plane.bytes, brush);
    }
  }

  /** Keeps the row's span inside one edge of a clockwise triangle. */
  #narrow(from: Corner, to: Corner, y: number, sampleX: number): void {
    const rise = to.y - from.y;
    if (rise === 0) return;
    const crossing = (from.x - sampleX * SUBPIXELS) * rise + (y - from.y) * (to.x - from.x);
    const column = Math.ceil(crossing / (rise * SUBPIXELS));
    if (rise < 0) this.#first = Math.max(this.#first, column);
    else this.#end = Math.min(this.#end, column);
  }

  /** Colours are taken at pixels' centres, wherever the samples are. */
  #shadeRow(origin: Corner, row: number, bytes: Uint8Array, { stride, mix, modulate }: Brush): void {
    const color = this.#color;
    const across = this.#across;
    const down = this.#down;
    const { values } = origin;
    const dy = (row + 0.5) * SUBPIXELS - origin.y;
    for (let column = this.#first; column < this.#end; column++) {
      const dx = (column + 0.5) * SUBPIXELS - origin.x;
      for (let channel = 0; channel < 4; channel++) {
        const value = values[channel]! + across[channel]! * dx + down[channel]! * dy;
        color[channel] = value > 0 ? (value < 255 ? value : 255) : 0;
      }
      modulate?.(
        color,
        values[4]! + across[4]! * dx + down[4]! * dy,
        values[5]! + across[5]! * dx + down[5]! * dy,
      );
      mix(color, bytes, (row * stride + column) * 4);
    }
  }
}
