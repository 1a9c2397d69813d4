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
  /** What the frame before drew into, and this one has not yet replaced. Undefined if that is not known. */
  #left: Set<Surface> | undefined;
  /** This frame has drawn from one of those. */
  #isUsed = false;

  constructor(graphics: Graphics) {
    this.#graphics = graphics;
    graphics.list.follow(this, () => this.#catchUp());
  }

  /** Call it after each frame. Says whether the one before was drawn over, if both were drawn in full. */
  endFrame(): boolean | undefined {
    const { list, readsPixels, capturesWindow } = this.#graphics;
    this.#catchUp();
    const isFull = !list.isSkipped && !list.skipped;
    const isUsed = this.#isUsed || readsPixels || capturesWindow;
    const isDrawnOver = isFull && this.#left ? this.#left.size === 0 && !isUsed : undefined;
    this.#left = isFull ? this.#drawn : undefined;
    this.#isUsed = false;
    if (isFull || this.#drawn.size > 0) this.#drawn = new Set();
    return isDrawnOver;
  }

  #catchUp(): void {
    for (const command of this.#graphics.list.read(this).commands) {
      if (command.target.role === "window") continue;
      if (command.kind === "batch") this.#drawn.add(command.target);
      const left = this.#left;
      if (replacesAll(command)) left?.delete(command.target);
      else if (left && sourcesOf(command).some((source) => left.has(source))) this.#isUsed = true;
    }
  }
}
