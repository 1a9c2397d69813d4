import type { Game } from "../core/game.ts";
import { Presenter } from "./render/presenter.ts";
import type { Stage } from "./stage.ts";

/** A game's picture and sound. */
export class Outputs {
  readonly #stage: Stage;
  readonly #presenter: Presenter;

  private constructor(stage: Stage, presenter: Presenter) {
    this.#stage = stage;
    this.#presenter = presenter;
  }

  static async create(stage: Stage, game: Game): Promise<Outputs> {
    const outputs = new Outputs(stage, await Presenter.create(stage.canvas, game));
    outputs.#resize();
    return outputs;
  }

  /** Turns to a game that has not run yet. */
  attach(game: Game): void {
    this.#presenter.attach(game);
  }

  show(): void {
    this.#resize();
    this.#presenter.present();
  }

  /** Call it after each frame that should be heard. */
  sound(_game: Game): void {}

  setPaused(_paused: boolean): void {}

  destroy(): void {
    this.#presenter.destroy();
  }

  #resize(): void {
    const { x, y } = this.#stage.resolution;
    this.#presenter.resize(x, y);
  }
}
