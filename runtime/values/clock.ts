import type { Game } from "../core/game.ts";
import { Handle } from "../core/handle.ts";

/** A stopwatch on game time. It counts whole frames, so it never drifts. */
export class Clock extends Handle {
  readonly #game: Game;
  #framesBanked = 0;
  #runningSince: number | undefined;

  constructor(game: Game) {
    super("clock");
    this.#game = game;
    this.start();
  }

  get isRunning(): boolean {
    return this.#runningSince !== undefined;
  }

  get #frames(): number {
    return this.#framesBanked + this.#game.frame - (this.#runningSince ?? this.#game.frame);
  }

  /** In seconds. */
  get elapsedTime(): number {
    return this.#frames / this.#game.program.window.tickRate;
  }

  start(): void {
    this.#runningSince ??= this.#game.frame;
  }

  stop(): void {
    this.#framesBanked = this.#frames;
    this.#runningSince = undefined;
  }

  /** Stops it at zero. Returns the time that it showed. */
  reset(): number {
    const { elapsedTime } = this;
    this.#framesBanked = 0;
    this.#runningSince = undefined;
    return elapsedTime;
  }

  /** Starts it from zero. Returns the time that it showed. */
  restart(): number {
    const elapsedTime = this.reset();
    this.start();
    return elapsedTime;
  }
}
