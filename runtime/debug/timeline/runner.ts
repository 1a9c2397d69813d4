import type { Game } from "../../core/game.ts";
import type { ScriptedEvent } from "../../core/system.ts";
import type { Drawing } from "../../graphics/commands.ts";
import { Graphics } from "../../graphics/graphics.ts";
import { Journal } from "../../graphics/journal.ts";
import { applyBuild } from "../live/apply-build.ts";
import type { Build } from "../live/build.ts";

/** What reached a game from outside before one of its frames: input, or an edit. */
export type Entry = ScriptedEvent | { readonly frame: number; readonly build: Build };

/** About the bytes of drawing into textures that one game may keep. */
const MAX_BACKLOG = 64 << 20;

/** One game on its way through a play. */
export class Runner {
  readonly game: Game;
  /** The graph that it has now. */
  build: Build;
  /** How many of the play's entries it has been given. */
  given = 0;
  /** Its last frame was not drawn in full. */
  wasUnseen = false;
  readonly #graphics: Graphics;
  #backlog: Journal | undefined = new Journal(MAX_BACKLOG);

  /** @param game It has not run yet. */
  constructor(game: Game, build: Build) {
    this.game = game;
    this.build = build;
    const graphics = (this.#graphics = game.use(Graphics));
    graphics.list.follow(this, () => {
      this.#backlog?.add(
        graphics.list.read(this),
        ({ target }) => target.role !== "window" || graphics.capturesWindow,
      );
      if (this.#backlog?.isFull) this.#backlog = undefined;
    });
  }

  get frame(): number {
    return this.game.frame;
  }

  /** Whether a display could still turn to it. */
  get canBeShown(): boolean {
    return this.#backlog !== undefined;
  }

  /** What it has drawn into textures, up to where its draw list begins. */
  get backlog(): Drawing {
    return this.#backlog!.peek();
  }

  /** Gives the game what came before its next frame. */
  give(entries: readonly Entry[]): void {
    for (let entry; (entry = entries[this.given]) && entry.frame <= this.frame; this.given++) {
      if ("event" in entry) this.game.post(entry.event);
      else applyBuild(this.game, (this.build = entry.build));
    }
  }

  run(entries: readonly Entry[], isUnseen: boolean): void {
    this.give(entries);
    this.#graphics.window.isSkipped = this.wasUnseen = isUnseen && !this.#graphics.capturesWindow;
    this.game.step();
  }
}
