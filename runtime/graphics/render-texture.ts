import type { Graphics } from "./graphics.ts";
import { RenderTarget } from "./render-target.ts";
import { createSurface } from "./surface.ts";
import { Texture } from "./texture.ts";

/** A target that keeps its pixels and its view from frame to frame. It starts transparent. */
export class RenderTexture extends RenderTarget {
  readonly #texture: Texture;

  constructor({ list }: Graphics, width: number, height: number, antialias = false) {
    super("render texture", list, createSurface("drawn", width, height, { antialias }));
    this.#texture = new Texture(list, this.surface);
  }

  getTexture(): Texture {
    return this.#texture;
  }

  setSmooth(smooth: boolean): void {
    this.#texture.setSmooth(smooth);
  }

  isSmooth(): boolean {
    return this.#texture.isSmooth();
  }

  setRepeated(repeated: boolean): void {
    this.#texture.setRepeated(repeated);
  }

  isRepeated(): boolean {
    return this.#texture.isRepeated();
  }
}
