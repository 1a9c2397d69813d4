import type { Game } from "../core/game.ts";
import type { Stage } from "./stage.ts";

/** A game's picture and sound. */
export class Outputs {
  static create(_stage: Stage, _game: Game): Promise<Outputs> {
    return Promise.resolve(new Outputs());
  }

  attach(_game: Game): void {}
  show(): void {}
  sound(): void {}
  setPaused(_paused: boolean): void {}
  destroy(): void {}
}
