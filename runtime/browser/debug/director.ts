import type { Game } from "../../core/game.ts";
import { link, type LinkedProgram } from "../../core/link.ts";
import type { InputEvent } from "../../core/system.ts";
import { Debugger } from "../../debug/debugger.ts";
import { resizedImage, updateAssets } from "../../debug/live/build.ts";
import { makeRecording, type Play } from "../../debug/timeline/make-recording.ts";
import { Profiler } from "../../debug/profiler.ts";
import { Describer } from "../../debug/seeing/shown.ts";
import { Breakpoints } from "../../debug/stepping/breakpoints.ts";
import type { Move } from "../../debug/stepping/trace.ts";
import { type Journey, Timeline } from "../../debug/timeline/timeline.ts";
import { writeRecording } from "../../recording/recording.ts";
import type { Player } from "../player.ts";
import type { Director } from "../plugin.ts";
import { findingsOf } from "./findings.ts";
import { dispatch, type Handlers, type Interest, type News, type Order, type Report } from "./messages.ts";
import { Overlay } from "./overlay.ts";
import { PrintBuffer } from "./print-buffer.ts";
import { Slices } from "./slices.ts";
import { thumbnailer } from "./thumbnails.ts";

const REPORT_MS = 100;
/** Each report makes the editor paint, which takes time from a replay where the GPU is slow. */
const PROGRESS_MS = 250;
/** The time for making jumps quick, after each refresh of the display. */
const PREPARE_MS = { running: 3, paused: 25 };
/** The orders that would disturb a replay, and are dropped during one. */
const NEEDS_REST: readonly Order["type"][] = [
  "toggle",
  "resume",
  "watch",
  "stepFrame",
  "move",
  "stepBack",
  "record",
];

/** Runs a player under the debugger, on an editor's orders. */
export class DebugDirector implements Director {
  readonly #runtime: object;
  readonly #tell: (news: News) => void;
  readonly #printed = new PrintBuffer();
  #player!: Player;
  #debug!: Debugger;
  #slices!: Slices;
  #overlay!: Overlay;
  /** The orders that came while the game was loading. */
  #early: Order[] | undefined = [];
  #interest: Interest = {
    graph: "main",
    pin: undefined,
    state: false,
    profile: false,
    timeline: false,
    bounds: false,
    colliders: false,
    picking: false,
  };
  #task: { kind: "seek" | "record"; goal: number; done?: number } | undefined;
  #isWatching = false;
  /** The play is from a file: its window, devices and saved data are someone else's. */
  #isStranger = false;
  #stops = 0;
  #hasNews = false;
  #reportedAt = 0;

  /** @param runtime The exports of runtime/api.ts. */
  constructor(runtime: object, tell: (news: News) => void) {
    this.#runtime = runtime;
    this.#tell = tell;
  }

  get isReplaying(): boolean {
    return this.#debug.timeline.isPast || this.#isStranger;
  }

  get isHolding(): boolean {
    return this.#slices.isBusy || this.#debug.isInFrame;
  }

  begin(player: Player, game: Game, linked: LinkedProgram): void {
    const timeline = new Timeline(game, { linked, assets: game.assets }, player);
    this.#player = player;
    this.#debug = new Debugger(timeline, new Describer(thumbnailer(player)), (line) =>
      this.#printed.add(line),
    );
    this.#slices = new Slices(player.signal);
    this.#overlay = new Overlay(player.stage, (x, y) => this.#pick(x, y));
    const timer = setInterval(() => {
      if (this.#task ? performance.now() - this.#reportedAt > PROGRESS_MS : this.#hasNews) this.report();
      // No pictures go out during a stop, and stepping far needs a jump.
      if (this.#debug.isInFrame) this.#prepareSoon();
    }, REPORT_MS);
    player.signal.addEventListener("abort", () => clearInterval(timer));
  }

  /** Call it when the player is ready. A recording is played in place of live input. */
  start(isPaused: boolean, recording: Omit<Play, "seed"> | undefined): void {
    if (recording) this.#debug.timeline.load(recording.events, recording.frames);
    this.#isWatching = this.#isStranger = recording !== undefined;
    const early = this.#early!;
    this.#early = undefined;
    for (const order of early) dispatch(this.#handlers, order);
    if (isPaused) this.#player.step();
    this.report();
  }

  post(event: InputEvent): void {
    this.#debug.timeline.post(event);
  }

  step(): void {
    const debug = this.#debug;
    debug.runFrame();
    this.#hasNews = true;
    const hasCaughtUp = this.#isWatching && !debug.timeline.isPast;
    if (hasCaughtUp) this.#isWatching = false;
    if (debug.isInFrame || debug.game.ending) this.#stops++;
    if (debug.isInFrame || debug.game.ending || hasCaughtUp) this.#player.pause();
    if (debug.isInFrame) this.report();
    else if (debug.missedError) this.#travel(debug.rewatch(), debug.game.frame);
  }

  afterPicture(): void {
    const { scenery, selected, game } = this.#debug;
    const { bounds, colliders, picking } = this.#interest;
    const outlines = {
      bounds: bounds ? scenery.bounds() : [],
      colliders: colliders ? scenery.colliders() : [],
      selected: selected ? scenery.bounds(selected) : [],
    };
    // The message of an error lies under the overlay, and can be selected and scrolled.
    this.#overlay.show(outlines, picking || (this.#player.isPaused && !game.ending));
    this.#prepareSoon();
  }

  hear(text: string, isWarning: boolean): void {
    this.#debug.hear(text, isWarning);
  }

  obey(order: Order): void {
    if (this.#early) return void this.#early.push(order);
    if (!this.#slices.isBusy || !NEEDS_REST.includes(order.type)) dispatch(this.#handlers, order);
    if (order.type !== "edit") this.report();
  }

  report(): void {
    const debug = this.#debug;
    const { game, timeline } = debug;
    const task = this.#task;
    const stop = task ? undefined : debug.stop;
    const hasEnded = game.ending !== undefined && !this.isHolding;
    const report: Report = {
      state: hasEnded ? "ended" : this.#player.isPaused ? "paused" : "running",
      frame: debug.isInFrame && stop ? stop.frame : game.frame,
      length: timeline.length,
      task: task && { done: game.frame, ...task },
      isWatching: this.#isWatching,
      isEdited: timeline.isEdited,
      isPrepared: timeline.isPrepared,
      resized: resizedImage(timeline.first.assets, timeline.latest.assets),
      hasFailed: hasEnded && "failure" in game.ending!,
      stop: stop && { ...stop, serial: this.#stops },
      ...this.#printed.take(),
      ...findingsOf(debug, this.#interest, task !== undefined),
    };
    this.#hasNews = false;
    this.#reportedAt = performance.now();
    this.#tell({ type: "report", report });
  }

  readonly #handlers: Handlers<Order> = {
    interest: ({ interest }) => {
      if (interest.profile !== this.#interest.profile) this.#setProfiling(interest.profile);
      this.#interest = interest;
    },
    breakpoints: ({ breakpoints }) => (this.#debug.breakpoints = new Breakpoints(breakpoints, this.#runtime)),
    edit: (order) =>
      void this.#edit(order)
        .then(
          () => undefined,
          (error: unknown) => (error instanceof Error ? error.message : String(error)),
        )
        .then((problem) => this.#tell({ type: "edited", problem })),
    toggle: () => {
      if (this.#player.isPaused) return this.#resume();
      this.#debug.leaveFrame();
      this.#player.pause();
    },
    resume: () => {
      this.#debug.leaveFrame();
      this.#isWatching = false;
      this.#resume();
    },
    watch: () => {
      const debug = this.#debug;
      const watch = (): void => {
        this.#isWatching = true;
        this.#player.resume();
      };
      const isAtEnd = !debug.timeline.isPast || debug.game.ending;
      this.#travel(debug.seek(isAtEnd ? 0 : debug.game.frame), 0, watch);
    },
    stepFrame: () => {
      const { isInFrame, timeline } = this.#debug;
      this.#debug.leaveFrame();
      this.#isWatching = false;
      if (isInFrame) return;
      if (!timeline.isPast) this.#takeOver();
      this.#player.step();
    },
    move: ({ move }) => this.#move(move),
    stepBack: () => {
      this.#debug.stepBack();
      this.#stops++;
    },
    seek: ({ frame }) => this.#seek(frame),
    rerun: () => {
      const { game, timeline } = this.#debug;
      const frame =
        this.#task?.kind === "seek" ? this.#task.goal : game.ending ? timeline.length : game.frame;
      timeline.forgetEdits();
      this.#seek(frame);
    },
    select: ({ serial }) => this.#debug.select(serial),
    resetProfile: () => this.#setProfiling(this.#interest.profile),
    record: ({ picture }) => this.#record(picture),
  };

  /** After the picture has gone out. The profiler would count the garbage that it makes. */
  #prepareSoon(): void {
    const { timeline, profiler } = this.#debug;
    const { isPaused } = this.#player;
    if (timeline.isPrepared || (profiler && !isPaused)) return;
    setTimeout(() => {
      const deadline = performance.now() + (isPaused ? PREPARE_MS.paused : PREPARE_MS.running);
      if (!this.#slices.isBusy) timeline.prepare(() => performance.now() < deadline);
      this.#hasNews ||= timeline.isPrepared;
    });
  }

  #setProfiling(isOn: boolean): void {
    this.#debug.profiler = isOn ? new Profiler(() => performance.now()) : undefined;
  }

  async #edit({ program, files }: Order & { type: "edit" }): Promise<void> {
    const { timeline } = this.#debug;
    const assets = await updateAssets(timeline.latest, program, files);
    await this.#player.outputs?.addSpeakers({ program, assets });
    timeline.edit({ linked: link(program, this.#runtime, timeline.latest.linked), assets });
    this.#hasNews = true;
  }

  /** A replay that was paused goes on as a replay. */
  #resume(): void {
    const debug = this.#debug;
    const { ending, frame } = debug.game;
    if (debug.isInFrame) this.#move("continue");
    else if (ending && "failure" in ending) this.#travel(debug.retry(), frame - 1, () => this.#play());
    else this.#play();
  }

  #takeOver(): void {
    if (this.isReplaying) this.#player.reintroduce();
    this.#debug.timeline.branch();
    this.#isStranger = false;
  }

  #play(): void {
    if (this.#debug.game.ending) return;
    if (!this.#isWatching) this.#takeOver();
    this.#player.resume();
  }

  /** Stepping through the past follows what was played, and changes none of it. */
  #move(move: Move): void {
    const debug = this.#debug;
    if (debug.timeline.isPast) this.#isWatching = true;
    this.#travel(debug.move(move), debug.game.frame, () => debug.isInFrame || this.#play());
  }

  #seek(frame: number): void {
    this.#isWatching = false;
    this.#travel(this.#debug.seek(frame), Math.min(frame, this.#debug.timeline.length));
  }

  #travel(journey: Journey, goal: number, onArrival?: () => unknown): void {
    this.#player.pause();
    this.#task = { kind: "seek", goal };
    this.#slices.run(journey, () => {
      this.#task = undefined;
      this.#stops++;
      onArrival?.();
      this.report();
    });
  }

  #record(picture: string | undefined): void {
    const { game, timeline } = this.#debug;
    const task = (this.#task = { kind: "record", goal: game.frame, done: 0 });
    const play = { seed: game.seed, events: timeline.events, frames: game.frame };
    const work = makeRecording(timeline.latest, play, picture !== undefined, (done) => (task.done = done));
    this.#player.pause();
    this.#slices.run(work, ({ recording, picture: pixels, ending }) => {
      const failure = ending && "failure" in ending ? ending.failure : undefined;
      this.#task = undefined;
      this.#tell({
        type: "recorded",
        text: writeRecording({ ...recording, picture }),
        picture: pixels,
        failure,
      });
      this.report();
    });
  }

  #pick(x: number, y: number): void {
    this.#debug.select(this.#debug.scenery.pick(x, y));
    this.report();
    this.#tell({ type: "picked" });
  }
}
