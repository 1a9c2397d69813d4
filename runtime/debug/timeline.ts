import type { Game } from "../core/game.ts";
import type { InputEvent, ScriptedEvent } from "../core/system.ts";
import { Graphics } from "../graphics/graphics.ts";
import { applyBuild, checkBuild } from "./live/apply-build.ts";
import type { Build } from "./live/build.ts";
import { releasesAfter } from "./releases.ts";

/** What reached a game from outside before one of its frames: input, or an edit. */
type Entry = ScriptedEvent | { readonly frame: number; readonly build: Build };

/** A frame that Quit or an error cuts short shows the picture of the one before. */
const DRAWN_FRAMES = 2;

/** Work that may be long, to be run a little at a time. It yields after each frame. */
export type Journey = Generator<void, void, void>;

/**
 * All of a play, and the game at one frame of it. Going back is starting afresh, and running the same
 * input and the same edits again.
 */
export class Timeline {
  game: Game;
  /** How many frames have been played. Until the game has run as many, it is in the past. */
  length = 0;
  /** The graph as it is now. In the past, the game has the one of that time. */
  latest: Build;

  readonly #makeGame: (build: Build) => Game;
  /** The graph that the play starts on. */
  first: Build;
  #current: Build;
  /** In order of frames. */
  #entries: Entry[] = [];
  /** How many of them the game has been given. */
  #given = 0;
  /** The last frame was not drawn in full. */
  #wasUnseen = false;

  /** @param makeGame Makes a game with the seed of `game`, which has not run yet. */
  constructor(game: Game, build: Build, makeGame: (build: Build) => Game) {
    this.game = game;
    this.first = this.#current = this.latest = build;
    this.#makeGame = makeGame;
  }

  get isPast(): boolean {
    return this.game.frame < this.length;
  }

  get events(): ScriptedEvent[] {
    return this.#entries.filter((entry) => "event" in entry);
  }

  /** Whether some of the play was not on the latest graph. */
  get isEdited(): boolean {
    return this.first !== this.latest;
  }

  get editFrames(): number[] {
    return [...new Set(this.#entries.filter((entry) => "build" in entry).map(({ frame }) => frame))];
  }

  /** Input belongs to the end of the play, wherever the game is. */
  post(event: InputEvent): void {
    this.#entries.push({ frame: this.length, event });
    this.#catchUpAtEnd();
  }

  /** So does an edit. Throws a `Fault`, and changes nothing, if the game cannot take it. */
  edit(build: Build): void {
    checkBuild(this.game, build);
    this.latest = build;
    this.#entries.push({ frame: this.length, build });
    this.#catchUpAtEnd();
  }

  /** Runs one frame: in the past, as it was played. */
  step(): void {
    this.#run(false);
  }

  /**
   * Makes the game's frame the end of the play. What came after is gone, but for the edits.
   * @param keepsNext Keeps the input of the next frame.
   */
  branch(keepsNext = false): void {
    if (!this.isPast) return;
    const { frame } = this.game;
    this.length = frame;
    this.#entries = this.#entries.filter(
      (entry, index) => index < this.#given || (keepsNext && entry.frame === frame),
    );
    this.#letGo();
    if (this.#current !== this.latest) this.#entries.push({ frame, build: this.latest });
    this.#catchUpAtEnd();
  }

  /** Takes a recording for the play so far. Call it before frame 0. */
  load(events: readonly ScriptedEvent[], frames: number): void {
    this.#entries = events.filter(({ frame }) => frame < frames);
    this.length = frames;
    this.#restart();
    this.#letGo();
  }

  /** Starts again with the same input, as if the graph had always been the latest. */
  forgetEdits(): void {
    this.#entries = this.events;
    this.first = this.latest;
    this.#restart();
  }

  /**
   * Brings the game to where it has run so many frames, or to its ending if that comes first.
   * @param runLast Runs the last frame by calling `step`, so that it can be watched.
   */
  *seek(frames: number, runLast = (): void => this.step()): Journey {
    const goal = Math.max(0, Math.min(frames, this.length));
    if (goal < this.game.frame || (this.#wasUnseen && goal - this.game.frame < DRAWN_FRAMES)) this.#restart();
    const { game } = this;
    if (game.ending && !this.#wasUnseen) return;
    while (game.frame < goal && !game.ending) {
      if (game.frame === goal - 1) return runLast();
      this.#run(goal - game.frame > DRAWN_FRAMES);
      yield;
    }
    if (game.frame === goal || game.frame === 0) return;
    // It ended early, in a frame that was neither drawn nor watched.
    this.#restart();
    yield* this.seek(game.frame, runLast);
  }

  /** Nobody is holding the keys that were down at the new end of the play. */
  #letGo(): void {
    for (const event of releasesAfter(this.events.map((each) => each.event))) this.post(event);
  }

  #restart(): void {
    this.game = this.#makeGame((this.#current = this.first));
    this.#given = 0;
    this.#wasUnseen = false;
    this.#catchUpAtEnd();
  }

  #run(isUnseen: boolean): void {
    const { game } = this;
    this.#give();
    const graphics = game.find(Graphics);
    this.#wasUnseen = isUnseen && graphics?.capturesWindow === false;
    if (graphics) graphics.window.isUnseen = this.#wasUnseen;
    game.step();
    this.length = Math.max(this.length, game.frame);
    this.#catchUpAtEnd();
  }

  /** In the past, what came before the next frame waits for it, so the game shows as its last frame left it. */
  #catchUpAtEnd(): void {
    if (!this.isPast && !this.game.ending) this.#give();
  }

  #give(): void {
    for (let entry; (entry = this.#entries[this.#given]) && entry.frame <= this.game.frame; this.#given++) {
      if ("event" in entry) this.game.post(entry.event);
      else applyBuild(this.game, (this.#current = entry.build));
    }
  }
}
