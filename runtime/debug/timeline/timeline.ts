import type { Game } from "../../core/game.ts";
import type { InputEvent, ScriptedEvent } from "../../core/system.ts";
import type { Drawing } from "../../graphics/commands.ts";
import { Graphics } from "../../graphics/graphics.ts";
import { checkBuild } from "../live/apply-build.ts";
import type { Build } from "../live/build.ts";
import { releasesAfter } from "./releases.ts";
import { type Drawn, DRAWN_FRAMES, type Entry, Runner } from "./runner.ts";
import { Spares } from "./spares.ts";

/** Work that may be long, to be run a little at a time. It yields after each frame. */
export type Journey = Generator<void, void, void>;

export interface TimelineHost {
  /** A game with the seed of the first. */
  makeGame(build: Build): Game;
  /** Turns to another game, which has already drawn `backlog` into its textures. */
  show(game: Game, backlog: Drawing): void;
}

/**
 * All of a play, and the game at one frame of it. Going back is running the same input and the same
 * edits again, on another game.
 */
export class Timeline {
  /** How many frames have been played. Until the game has run as many, it is in the past. */
  length = 0;
  /** The graph that the play starts on. */
  first: Build;
  /** The graph as it is now. In the past, the game has the one of that time. */
  latest: Build;

  readonly #host: TimelineHost;
  readonly #spares = new Spares();
  #runner: Runner;
  /** In order of frames. */
  #entries: Entry[] = [];
  /** By frame: whether its drawing into textures is of no use to later frames, where that is known. */
  readonly #drawnOver = new Map<number, boolean>();

  /** @param game It has not run yet. */
  constructor(game: Game, build: Build, host: TimelineHost) {
    this.first = this.latest = build;
    this.#runner = new Runner(game, build);
    this.#host = host;
  }

  get game(): Game {
    return this.#runner.game;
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

  /** Whether `prepare` has nothing to do. */
  get isPrepared(): boolean {
    return this.#spares.vacancy(this.length, this.game.frame) === undefined;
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
  step(drawn: Drawn = "all"): void {
    this.#runner.run(this.#entries, this.#drawnOver, drawn);
    this.length = Math.max(this.length, this.game.frame);
    this.#catchUpAtEnd();
  }

  /**
   * Makes the game's frame the end of the play. What came after is gone, but for the edits.
   * @param keepsNext Keeps the input of the next frame.
   */
  branch(keepsNext = false): void {
    if (!this.isPast) return;
    const { frame, given } = this.#runner;
    this.length = frame;
    this.#entries = this.#entries.filter(
      (entry, index) => index < given || (keepsNext && entry.frame === frame),
    );
    this.#forgetFrom(frame);
    this.#letGo();
    this.#catchUpAtEnd();
    if (this.#runner.build !== this.latest) this.#entries.push({ frame, build: this.latest });
    this.#catchUpAtEnd();
  }

  /** Takes a recording for the play so far. */
  load(events: readonly ScriptedEvent[], frames: number): void {
    this.length = frames;
    this.#startOver(events.filter(({ frame }) => frame < frames));
    this.#letGo();
  }

  /** Starts again with the same input, as if the graph had always been the latest. */
  forgetEdits(): void {
    this.first = this.latest;
    this.#startOver(this.events);
  }

  /**
   * Brings the game to where it has run so many frames, or to its ending if that comes first.
   * @param runLast Runs the last frame by calling `step`, so that it can be watched.
   */
  *seek(frames: number, runLast = (): void => this.step()): Journey {
    const goal = Math.max(0, Math.min(frames, this.length));
    this.#turnToBestFor(goal);
    // A picture that was kept shows as a wrong guess, and is drawn the second time. Feedback needs the third.
    yield* this.#travel(goal, runLast, 2);
  }

  /** Works towards quick jumps for as long as `goesOn` allows. */
  prepare(goesOn: () => boolean): void {
    const work = {
      make: () => this.#newRunner(),
      run: (runner: Runner) => runner.run(this.#entries, this.#drawnOver, "needed"),
      goesOn,
    };
    while (this.#spares.prepare(this.length, this.game.frame, work) && goesOn());
  }

  /** @param guesses How many times it may still guess at what needs drawing. */
  *#travel(goal: number, runLast: () => void, guesses: number): Journey {
    const { game, guesswork } = this.#runner;
    if (game.ending) return;
    while (game.frame < goal - 1 && !game.ending && !guesswork.hasSpread) {
      this.step(goal - game.frame <= DRAWN_FRAMES ? "all" : guesses > 0 ? "guessed" : "needed");
      if (!game.ending) yield;
    }
    if (!game.ending && guesswork.isHarmless) return game.frame < goal ? runLast() : undefined;

    // It has guessed wrong, or has ended early, in a frame that was neither drawn nor watched.
    for (const frame of guesswork.misjudged) this.#drawnOver.set(frame, false);
    const end = game.ending ? game.frame : goal;
    this.#turnTo(this.#spares.take((spare) => spare.frame + DRAWN_FRAMES <= end) ?? this.#newRunner());
    yield* this.#travel(end, runLast, guesswork.hasSpread ? 0 : guesses - 1);
  }

  #turnToBestFor(goal: number): void {
    const willDo = ({ frame, shownFrom }: Runner): boolean => Math.max(frame, shownFrom) <= goal;
    const current = this.#runner;
    const spare = this.#spares.take(
      (each) => willDo(each) && (!willDo(current) || each.frame > current.frame),
    );
    if (!spare && willDo(current)) return;
    this.#turnTo(spare ?? this.#newRunner());
    this.#spares.add(current, this.length);
  }

  #turnTo(runner: Runner): void {
    this.#runner = runner;
    this.#host.show(runner.game, runner.backlog);
    this.#catchUpAtEnd();
  }

  #newRunner(): Runner {
    const game = this.#host.makeGame(this.first);
    game.use(Graphics).checkShader = this.game.use(Graphics).checkShader;
    return new Runner(game, this.first);
  }

  #startOver(entries: Entry[]): void {
    this.#entries = entries;
    this.#forgetFrom(0);
    this.#turnTo(this.#newRunner());
  }

  /** For when the play has changed from a frame on. */
  #forgetFrom(frame: number): void {
    this.#spares.dropFrom(frame);
    for (const known of this.#drawnOver.keys()) if (known >= frame - 1) this.#drawnOver.delete(known);
  }

  /** Nobody is holding the keys that were down at the new end of the play. */
  #letGo(): void {
    for (const event of releasesAfter(this.events.map((each) => each.event))) this.post(event);
  }

  /** In the past, what came before the next frame waits for it, so the game shows as its last frame left it. */
  #catchUpAtEnd(): void {
    if (!this.isPast && !this.game.ending) this.#runner.give(this.#entries);
  }
}
