import type { Game } from "../core/game.ts";
import type { Command } from "./commands.ts";
import { Graphics } from "./graphics.ts";
import { Image } from "./image.ts";
import { Journal } from "./journal.ts";
import { Rasteriser } from "./raster/rasteriser.ts";
import type { Surface } from "./surface.ts";
import type { Texture } from "./texture.ts";

/**
 * Reads pixels back. They come from the rasteriser on every host, since no two GPUs agree to the
 * bit, and it draws only when asked or when the drawing that it has put off grows large.
 * It must exist before anything is drawn.
 */
export class Readback {
  /** Set it before frame 0 to be able to read the window of a game that never copies from it. */
  followsWindow = false;
  readonly #graphics: Graphics;
  readonly #journal = new Journal();
  readonly #rasteriser = new Rasteriser();

  constructor(game: Game) {
    this.#graphics = game.use(Graphics);
    this.#graphics.readsPixels = true;
    this.#graphics.list.follow(this, () => {
      this.#catchUp();
      if (this.#journal.isFull) this.#rasteriser.run(this.#journal.take());
    });
  }

  copyToImage(texture: Texture): Image {
    return this.read(texture.sampler.surface);
  }

  read(surface: Surface): Image {
    this.#catchUp();
    this.#rasteriser.run(this.#journal.take());
    return Image.copyOf({
      width: surface.width,
      height: surface.height,
      pixels: this.#rasteriser.read(surface),
    });
  }

  #catchUp(): void {
    const keepsWindow = this.followsWindow || this.#graphics.capturesWindow;
    const wanted = ({ target }: Command): boolean => keepsWindow || target.role !== "window";
    this.#journal.add(this.#graphics.list.read(this), wanted);
  }
}
