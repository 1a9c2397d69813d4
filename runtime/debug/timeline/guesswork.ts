import type { DrawList } from "../../graphics/draw-list.ts";
import { replacesAll, sourcesOf } from "../../graphics/journal.ts";
import type { Surface } from "../../graphics/surface.ts";

/**
 * Of a frame that has never been drawn, nobody knows yet whether the next wipes it out. A replay guesses
 * that a texture which the last two frames cleared is cleared in every frame, and draws nothing into it.
 * This tells when that was wrong.
 */
export class Guesswork {
  /** The textures that lack some drawing, each with the frame that it has been left out from. */
  readonly lacking = new Map<Surface, number>();
  /** One of those has been drawn into a texture that is kept, so no later clear puts things right. */
  hasSpread = false;
  readonly #list: DrawList;
  #frame = 0;
  /** What this frame has cleared, if it is guessed at. */
  #cleared: Set<Surface> | undefined;
  #clearedBefore: Set<Surface> | undefined;

  constructor(list: DrawList) {
    this.#list = list;
    list.follow(this, () => this.catchUp());
  }

  /** Whether every texture is as it would be with no guessing. */
  get isHarmless(): boolean {
    return this.lacking.size === 0 && !this.hasSpread;
  }

  /** The frames that needed drawing after all: the last to clear each lacking texture, and the next. */
  get misjudged(): number[] {
    return [...this.lacking.values()].flatMap((frame) => [frame, frame + 1]);
  }

  beginFrame(frame: number, guesses: boolean): void {
    const skipped = guesses
      ? [...(this.#cleared ?? [])].filter((each) => this.#clearedBefore?.has(each))
      : [];
    for (const surface of skipped) if (!this.lacking.has(surface)) this.lacking.set(surface, frame);
    this.#list.skipped = skipped.length > 0 ? new Set(skipped) : undefined;
    this.#frame = frame;
    this.#clearedBefore = this.#cleared;
    this.#cleared = guesses ? new Set() : undefined;
  }

  /** Call it after each frame. */
  catchUp(): void {
    const { lacking } = this;
    const { commands } = this.#list.read(this);
    if (!this.#cleared && lacking.size === 0) return;
    for (const command of commands) {
      const { target } = command;
      if (target.role === "window") continue;
      if (replacesAll(command)) {
        if (command.kind === "clear") this.#cleared?.add(target);
        if (this.#list.skipped?.has(target)) lacking.set(target, this.#frame);
        else lacking.delete(target);
      } else if (!lacking.has(target))
        this.hasSpread ||= sourcesOf(command).some((each) => lacking.has(each));
    }
  }
}
