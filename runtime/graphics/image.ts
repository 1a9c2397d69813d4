import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import { Color } from "../math/color.ts";
import type { Rect } from "../math/rect.ts";
import { Vector2 } from "../math/vector2.ts";
import { checkListLength } from "../values/limits.ts";
import { blankPixels, type Pixels } from "./codecs/pixels.ts";

export type { Pixels };

/** Pixels in memory that a graph can read and change. To be drawn, they go into a texture. */
export class Image extends Handle implements Pixels {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;

  /** Takes the bytes as its own, without a copy. */
  constructor({ width, height, pixels }: Pixels) {
    super("image");
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  static copyOf({ width, height, pixels }: Pixels): Image {
    return new Image({ width, height, pixels: new Uint8Array(pixels) });
  }

  static create(width: number, height: number, color: Color): Image {
    const image = new Image(blankPixels(Math.trunc(width), Math.trunc(height)));
    for (let at = 0; at < image.pixels.length; at += 4) image.#write(at, color);
    return image;
  }

  /** From one colour for each pixel, row by row. */
  static fromColors(width: number, height: number, colors: readonly Color[]): Image {
    const image = new Image(blankPixels(Math.trunc(width), Math.trunc(height)));
    const count = image.width * image.height;
    if (colors.length !== count) {
      throw new Fault(
        `an image of ${image.width} x ${image.height} needs ${count} colours, but the list has ${colors.length}`,
      );
    }
    colors.forEach((color, index) => image.#write(index * 4, color));
    return image;
  }

  getSize(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  getPixel(x: number, y: number): Color {
    return this.#read(this.#offsetOf(x, y));
  }

  setPixel(x: number, y: number, color: Color): void {
    this.#write(this.#offsetOf(x, y), color);
  }

  getPixels(): Color[] {
    checkListLength(this.width * this.height);
    return Array.from({ length: this.width * this.height }, (_, index) => this.#read(index * 4));
  }

  /** Gives a new alpha to every pixel that equals `color` in all four channels. */
  maskColor({ r, g, b, a }: Color, alpha = 0): void {
    const { pixels } = this;
    const masked = new Color(0, 0, 0, alpha).a;
    for (let at = 0; at < pixels.length; at += 4) {
      if (pixels[at] === r && pixels[at + 1] === g && pixels[at + 2] === b && pixels[at + 3] === a) {
        pixels[at + 3] = masked;
      }
    }
  }

  flipHorizontally(): void {
    const { pixels, width } = this;
    // Reversing a row's bytes mirrors it, but leaves each pixel's channels backwards.
    for (let at = 0; at < pixels.length; at += width * 4) pixels.subarray(at, at + width * 4).reverse();
    const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
    for (let at = 0; at < pixels.length; at += 4) view.setUint32(at, view.getUint32(at), true);
  }

  flipVertically(): void {
    const { pixels } = this;
    const stride = this.width * 4;
    for (let top = 0, bottom = pixels.length - stride; top < bottom; top += stride, bottom -= stride) {
      const row = pixels.slice(top, top + stride);
      pixels.copyWithin(top, bottom, bottom + stride);
      pixels.set(row, bottom);
    }
  }

  /** Copies an area of `source` to (x, y). An empty area is the whole; what falls outside either is left out. */
  copy(source: Pixels, x: number, y: number, area: Rect, applyAlpha: boolean): void {
    const whole = area.width === 0 || area.height === 0;
    const [left, width] = whole ? [0, source.width] : [Math.trunc(area.left), Math.trunc(area.width)];
    const [top, height] = whole ? [0, source.height] : [Math.trunc(area.top), Math.trunc(area.height)];
    const shiftX = Math.floor(x) - left;
    const shiftY = Math.floor(y) - top;
    const first = Math.max(left, 0, -shiftX);
    const count = Math.min(left + width, source.width, this.width - shiftX) - first;
    const lastRow = Math.min(top + height, source.height, this.height - shiftY);
    if (!(count > 0)) return;
    const from = source.pixels === this.pixels ? source.pixels.slice() : source.pixels;
    for (let row = Math.max(top, 0, -shiftY); row < lastRow; row++) {
      const start = (row * source.width + first) * 4;
      const to = ((row + shiftY) * this.width + first + shiftX) * 4;
      const span = from.subarray(start, start + count * 4);
      if (applyAlpha) this.#blend(span, to);
      else this.pixels.set(span, to);
    }
  }

  /** The "over" operator, in whole numbers that round as SFML's do. */
  #blend(span: Uint8Array, to: number): void {
    const { pixels } = this;
    for (let at = 0; at < span.length; at += 4, to += 4) {
      const over = span[at + 3]!;
      const under = pixels[to + 3]!;
      const alpha = over + under - Math.floor((over * under) / 255);
      for (let channel = 0; channel < 3; channel++) {
        const value = span[at + channel]!;
        pixels[to + channel] = alpha
          ? (value * over + pixels[to + channel]! * (alpha - over)) / alpha
          : value;
      }
      pixels[to + 3] = alpha;
    }
  }

  #offsetOf(x: number, y: number): number {
    if (x >= 0 && y >= 0 && x < this.width && y < this.height) return ((y | 0) * this.width + (x | 0)) * 4;
    throw new Fault(`pixel [${x}, ${y}] is outside the image, which is ${this.width} x ${this.height}`);
  }

  #read(at: number): Color {
    const { pixels } = this;
    return new Color(pixels[at]!, pixels[at + 1]!, pixels[at + 2]!, pixels[at + 3]!);
  }

  #write(at: number, color: Color): void {
    const { pixels } = this;
    pixels[at] = color.r;
    pixels[at + 1] = color.g;
    pixels[at + 2] = color.b;
    pixels[at + 3] = color.a;
  }
}
