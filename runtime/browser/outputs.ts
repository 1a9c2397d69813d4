import type { Game } from "../core/game.ts";
import type { Speakers } from "./audio/speakers.ts";
import { Presenter } from "./render/presenter.ts";
import type { Stage } from "./stage.ts";

/** Loaded on demand, so that a silent game's export can leave Howler out. */
async function openSpeakers({
  program,
  assets,
}: Pick<Game, "program" | "assets">): Promise<Speakers | undefined> {
  if (!program.capabilities["sound"]) return undefined;
  const { Speakers } = await import("./audio/speakers.ts");
  return Speakers.open(assets, (message) => console.warn(message));
}

/** A game's picture and sound. */
export class Outputs {
  readonly #stage: Stage;
  readonly presenter: Presenter;
  #speakers: Speakers | undefined;

  private constructor(stage: Stage, presenter: Presenter, speakers: Speakers | undefined) {
    this.#speakers = speakers;
    this.#stage = stage;
    this.presenter = presenter;
  }

  static async create(stage: Stage, game: Game): Promise<Outputs> {
    const presenter = await Presenter.create(stage.canvas, game);
    const outputs = new Outputs(stage, presenter, await openSpeakers(game));
    outputs.#resize();
    return outputs;
  }

  /** For an edit that gives a silent game its first sound. */
  async addSpeakers(game: Pick<Game, "program" | "assets">): Promise<void> {
    this.#speakers ??= await openSpeakers(game);
  }

  show(): void {
    this.#resize();
    this.presenter.present();
  }

  /** Call it after each frame that should be heard. */
  sound(game: Game): void {
    this.#speakers?.follow(game);
  }

  setPaused(paused: boolean): void {
    if (paused) this.#speakers?.pause();
    else this.#speakers?.resume();
  }

  destroy(): void {
    this.#speakers?.close();
    this.presenter.destroy();
  }

  #resize(): void {
    const { x, y } = this.#stage.resolution;
    this.presenter.resize(x, y);
  }
}
