import type { Graphics } from "../../graphics/graphics.ts";
import { replacesAll, sourcesOf } from "../../graphics/journal.ts";
import type { Surface } from "../../graphics/surface.ts";

/**
 * Finds the frames whose drawing into textures is wiped out by the next frame before that has used any of it,
 * as when a game draws its world into a render texture for a post effect. A replay can leave that drawing out.
 */
export class Overdraw {
  readonly #graphics: Graphics;
  /** What this frame has drawn into. */
  #drawn = new Set<Surface>();
  /** What the frame before drew into, and this one has not yet replaced. Undefined once it is known to matter. */
  #left: Set<Surface> | undefined;

  constructor(graphics: Graphics) {
    this.#graphics = graphics;
    graphics.list.follow(this, () => this.#catchUp());
  }

  /** Call it after each frame. Says whether the frame before that one was drawn over. */
  endFrame(): boolean {
    const { list, readsPixels, capturesWindow } = this.#graphics;
    this.#catchUp();
    const isDrawnOver = this.#left?.size === 0 && !list.isSkipped && !readsPixels && !capturesWindow;
    this.#left = list.isSkipped ? undefined : this.#drawn;
    if (this.#left || this.#drawn.size > 0) this.#drawn = new Set();
    return isDrawnOver;
  }

  #catchUp(): void {
    for (const command of this.#graphics.list.read(this).commands) {
      if (command.target.role === "window") continue;
      if (command.kind === "batch") this.#drawn.add(command.target);
      const left = this.#left;
      if (replacesAll(command)) left?.delete(command.target);
      else if (left && sourcesOf(command).some((source) => left.has(source))) this.#left = undefined;
    }
  }
}
