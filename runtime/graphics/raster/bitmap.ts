import type { Surface } from "../surface.ts";

/** Where in a pixel its samples are taken, with y downwards. The four are those of every GPU. */
const ONE_SAMPLE = [[0.5, 0.5]] as const;
const FOUR_SAMPLES = [
  [0.375, 0.875],
  [0.875, 0.625],
  [0.125, 0.375],
  [0.625, 0.125],
] as const;

/** One sample of every pixel, as straight RGBA with the top row first. */
export interface Plane {
  readonly x: number;
  readonly y: number;
  readonly bytes: Uint8Array;
}

/** A surface's pixels in memory. */
export class Bitmap {
  readonly #surface: Surface;
  #planes: Plane[] | undefined;
  #resolved: Uint8Array | undefined;

  constructor(surface: Surface) {
    this.#surface = surface;
    this.#resolved = surface.initial;
  }

  /** The samples, to draw on. */
  edit(): readonly Plane[] {
    const { width, height, antialias, initial } = this.#surface;
    this.#resolved = undefined;
    return (this.#planes ??= (antialias ? FOUR_SAMPLES : ONE_SAMPLE).map(([x, y]) => ({
      x,
      y,
      bytes: initial ? new Uint8Array(initial) : new Uint8Array(width * height * 4),
    })));
  }

  /** The pixels, to read until the next `edit`. */
  read(): Uint8Array {
    if (this.#resolved) return this.#resolved;
    const [a, b, c, d] = this.edit().map(({ bytes }) => bytes);
    this.#resolved = b && c && d ? a!.map((byte, at) => (byte + b[at]! + c[at]! + d[at]! + 2) >> 2) : a!;
    return this.#resolved;
  }
}
