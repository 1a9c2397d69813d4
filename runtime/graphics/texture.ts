import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import type { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { IDENTITY } from "../math/transform.ts";
import { Vector2 } from "../math/vector2.ts";
import type { DrawList } from "./draw-list.ts";
import { renderStates } from "./drawable.ts";
import type { Graphics } from "./graphics.ts";
import { Mesh } from "./mesh.ts";
import { packColor, WHITE } from "./packed-color.ts";
import { RenderTarget } from "./render-target.ts";
import { createSurface, type Sampler, type Surface, wholePixels } from "./surface.ts";

/** Pixels that can be drawn. A change never reaches what was drawn before it. */
export class Texture extends Handle {
  sampler: Sampler;
  readonly #list: DrawList;

  constructor(list: DrawList, surface: Surface) {
    super("texture");

    this.sampler = { surface, smooth: false, repeated: false };
    this.#list = list;
  }

  get width(): number {
    return this.sampler.surface.width;
  }

  get height(): number {
    return this.sampler.surface.height;
  }

  /** @param pixels Straight RGBA, top row first. It is kept, so it must never change. Transparent if absent. */
  static create(graphics: Graphics, width: number, height: number, pixels?: Uint8Array): Texture {
    return new Texture(graphics.list, createSurface("image", width, height, { initial: pixels }));
  }

  getSize(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  setSmooth(smooth: boolean): void {
    if (smooth !== this.sampler.smooth) this.sampler = { ...this.sampler, smooth };
  }

  isSmooth(): boolean {
    return this.sampler.smooth;
  }

  setRepeated(repeated: boolean): void {
    if (repeated !== this.sampler.repeated) this.sampler = { ...this.sampler, repeated };
  }

  isRepeated(): boolean {
    return this.sampler.repeated;
  }

  /** Replaces a region with a copy of some straight RGBA bytes. */
  update(pixels: Uint8Array, width: number, height: number, x = 0, y = 0): void {
    const region = this.#region(x, y, width, height);
    if (width === 0 || height === 0) return;
    const { surface: target } = this.sampler;
    const copy = new Uint8Array(pixels.subarray(0, width * height * 4));
    if (target.role === "image") this.#list.add({ kind: "write", target, region, pixels: copy });
    else this.updateFromSurface(createSurface("image", width, height, { initial: copy }), x, y);
  }

  /** From one colour for each pixel of an area, row by row. An empty area is the whole. */
  updateFromColors(colors: readonly Color[], area: Rect): void {
    const isWhole = area.width === 0 || area.height === 0;
    const { left, top, width, height } = isWhole
      ? new Rect(0, 0, this.width, this.height)
      : wholePixels(area);
    if (width < 0 || colors.length !== width * height) {
      throw new Fault(
        `an area of ${width} x ${height} needs one colour a pixel, but the list has ${colors.length}`,
      );
    }
    this.update(new Uint8Array(Int32Array.from(colors, packColor).buffer), width, height, left, top);
  }

  updateFromTexture(source: Texture, x: number, y: number): void {
    this.updateFromSurface((source === this ? source.copy() : source).sampler.surface, x, y);
  }

  updateFromSurface(source: Surface, x: number, y: number): void {
    const { left, top, width, height } = this.#region(x, y, source.width, source.height);
    const { surface: target } = this.sampler;
    // The clear changes no pixel, but lets back ends skip all earlier drawing.
    const isWhole = width === this.width && height === this.height;
    if (isWhole) this.#list.add({ kind: "clear", target, color: 0, scissor: undefined });
    const mesh = new Mesh(1);
    mesh.addRect(left, top, left + width, top + height, WHITE, 0, 0, width, height);
    const texture = new Texture(this.#list, source);
    new RenderTarget("render texture", this.#list, target).drawMesh(
      mesh,
      texture,
      IDENTITY,
      renderStates("none"),
    );
  }

  copy(): Texture {
    const copy = new Texture(this.#list, createSurface("image", this.width, this.height));
    copy.updateFromSurface(this.sampler.surface, 0, 0);
    copy.setSmooth(this.isSmooth());
    copy.setRepeated(this.isRepeated());
    return copy;
  }

  #region(x: number, y: number, width: number, height: number): Rect {
    const left = Math.trunc(x);
    const top = Math.trunc(y);
    if (left >= 0 && top >= 0 && left + width <= this.width && top + height <= this.height) {
      return new Rect(left, top, width, height);
    }
    throw new Fault(
      `${width} x ${height} pixels at [${x},${y}] do not fit in the texture, which is ${this.width} x ${this.height}`,
    );
  }
}
