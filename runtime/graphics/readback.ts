import type { Game } from "../core/game.ts";
import { Graphics } from "./graphics.ts";
import { Image } from "./image.ts";
import { Journal, replacesAll, sourcesOf } from "./journal.ts";
import { Rasteriser } from "./raster/rasteriser.ts";
import type { Surface } from "./surface.ts";
import type { Texture } from "./texture.ts";

/**
 * Reads pixels back. They come from the rasteriser on every host, since no two GPUs agree to the
 * bit, and it draws only when asked or when the drawing that it has put off grows large.
 * It must exist before anything is drawn.
 */
export class Readback {
  readonly #game: Game;
  readonly #graphics: Graphics;
  readonly #journal = new Journal();
  readonly #rasteriser = new Rasteriser();
  /** The surfaces whose pixels on screen depend on a shader. */
  readonly #shaded = new WeakSet<Surface>();

  constructor(game: Game) {
    this.#game = game;
    this.#graphics = game.use(Graphics);
    this.#graphics.readsPixels = true;
    this.#graphics.list.follow(this, () => {
      this.#catchUp();
      if (this.#journal.isFull) this.#rasterise();
    });
  }

  copyToImage({ sampler: { surface } }: Texture): Image {
    this.#catchUp();
    this.#rasterise();
    if (this.#shaded.has(surface)) {
      this.#game.warn(
        "this texture was drawn with a shader, which the image leaves out: no two GPUs give the same pixels",
      );
    }
    return Image.copyOf({ ...surface, pixels: this.#rasteriser.read(surface) });
  }

  #catchUp(): void {
    const { list, capturesWindow } = this.#graphics;
    this.#journal.add(list.read(this), ({ target }) => capturesWindow || target.role !== "window");
  }

  #rasterise(): void {
    const drawing = this.#journal.take();
    for (const command of drawing.commands) {
      if (replacesAll(command)) this.#shaded.delete(command.target);
      const hasShader = command.kind === "batch" && command.shader !== undefined;
      if (hasShader || sourcesOf(command).some((source) => this.#shaded.has(source)))
        this.#shaded.add(command.target);
    }
    this.#rasteriser.run(drawing);
  }
}
