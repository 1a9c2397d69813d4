import type { Game } from "../../core/game.ts";
import type { ScriptedEvent } from "../../core/system.ts";
import type { Drawing } from "../../graphics/commands.ts";
import { Graphics } from "../../graphics/graphics.ts";
import { Journal } from "../../graphics/journal.ts";
import { applyBuild } from "../live/apply-build.ts";
import type { Build } from "../live/build.ts";
import { Overdraw } from "./overdraw.ts";

/** What reached a game from outside before one of its frames: input, or an edit. */
export type Entry = ScriptedEvent | { readonly frame: number; readonly build: Build };

/**
 * So many frames must be drawn in full before a game is shown. One that Quit or an error cuts short shows the
 * picture of the one before, and that may show textures as the frame before it left them.
 */
export const DRAWN_FRAMES = 3;

/** About the bytes of drawing into textures that one game may keep. */
const MAX_BACKLOG = 64 << 20;

/** One game on its way through a play. */
export class Runner {
  readonly game: Game;
  /** The graph that it has now. */
  build: Build;
  /** How many of the play's entries it has been given. */
  given = 0;
  /** The first frame at which it can be shown, if it draws all those until then. */
  shownFrom = 0;
  readonly #graphics: Graphics;
  readonly #overdraw: Overdraw;
  #backlog: Journal | undefined = new Journal(MAX_BACKLOG);

  /** @param game It has not run yet. */
  constructor(game: Game, build: Build) {
    this.game = game;
    this.build = build;
    const graphics = (this.#graphics = game.use(Graphics));
    this.#overdraw = new Overdraw(graphics);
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

  /** @param drawnOver For each frame of the play, whether `Overdraw` has found it so. This adds to it. */
  run(entries: readonly Entry[], drawnOver: boolean[], isUnseen: boolean): void {
    const { frame } = this;
    const { window, list } = this.#graphics;
    this.give(entries);
    window.isSkipped = isUnseen && !this.#graphics.capturesWindow;
    list.isSkipped = window.isSkipped && drawnOver[frame] === true;
    if (window.isSkipped) this.shownFrom = frame + 1 + DRAWN_FRAMES;
    this.game.step();
    if (this.#overdraw.endFrame()) drawnOver[frame - 1] = true;
  }
}
