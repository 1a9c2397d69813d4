import type { Game } from "../core/game.ts";
import { Graphics } from "./graphics.ts";
import { Texture } from "./texture.ts";

/**
 * Copies from the window: what this frame has drawn so far, or the last frame if it has drawn
 * nothing yet. Back ends keep the window's pixels only in a game that has this system.
 */
export class WindowCapture {
  readonly #graphics: Graphics;

  constructor(game: Game) {
    this.#graphics = game.use(Graphics);
    this.#graphics.capturesWindow = true;
  }

  copyInto(texture: Texture, x: number, y: number): void {
    texture.updateFromSurface(this.#graphics.window.shown, x, y);
  }

  toTexture(): Texture {
    const { width, height } = this.#graphics.window.shown;
    const texture = Texture.create(this.#graphics, width, height);
    this.copyInto(texture, 0, 0);
    return texture;
  }
}
