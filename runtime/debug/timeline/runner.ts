import type { Game } from "../../core/game.ts";
import type { ScriptedEvent } from "../../core/system.ts";
import type { Drawing } from "../../graphics/commands.ts";
import { Graphics } from "../../graphics/graphics.ts";
import { Journal } from "../../graphics/journal.ts";
import { applyBuild } from "../live/apply-build.ts";
import type { Build } from "../live/build.ts";
import { Guesswork } from "./guesswork.ts";
import { Overdraw } from "./overdraw.ts";

/** What reached a game from outside before one of its frames: input, or an edit. */
export type Entry = ScriptedEvent | { readonly frame: number; readonly build: Build };

/**
 * So many frames must be drawn in full before a game is shown. One that Quit or an error cuts short shows the
 * picture of the one before, and that may show textures as the frame before it left them.
 */
export const DRAWN_FRAMES = 3;

/** How much of a frame is drawn: all, what later frames may need, or what they probably need. */
export type Drawn = "all" | "needed" | "guessed";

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
  readonly guesswork: Guesswork;
  readonly #graphics: Graphics;
  readonly #overdraw: Overdraw;
  #backlog: Journal | undefined = new Journal(MAX_BACKLOG);

  /** @param game It has not run yet. */
  constructor(game: Game, build: Build) {
    this.game = game;
    this.build = build;
    const graphics = (this.#graphics = game.use(Graphics));
    this.guesswork = new Guesswork(graphics.list);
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
    return this.#backlog !== undefined && this.guesswork.isHarmless;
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

  /** @param drawnOver For each frame of the play, what `Overdraw` has found. This adds to it. */
  run(entries: readonly Entry[], drawnOver: Map<number, boolean>, drawn: Drawn): void {
    this.give(entries);
    const { frame } = this;
    const { window, list, capturesWindow, readsPixels } = this.#graphics;
    window.isSkipped = drawn !== "all" && !capturesWindow;
    list.isSkipped = window.isSkipped && drawnOver.get(frame) === true;
    const guesses = drawn === "guessed" && window.isSkipped && !readsPixels && !drawnOver.has(frame);
    this.guesswork.beginFrame(frame, guesses);
    if (window.isSkipped) this.shownFrom = frame + 1 + DRAWN_FRAMES;
    this.game.step();
    this.guesswork.catchUp();
    const isDrawnOver = this.#overdraw.endFrame();
    if (isDrawnOver !== undefined) drawnOver.set(frame - 1, isDrawnOver);
  }
}
