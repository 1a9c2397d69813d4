import { type Failure, graphKey } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { Transformable } from "../graphics/transformable.ts";
import { GameObject } from "../world/game-object.ts";
import { Resident } from "../world/resident.ts";
import { World } from "../world/world.ts";
import { Debug } from "./debug.ts";
import type { Profiler } from "./profiler.ts";
import { Activity } from "./seeing/activity.ts";
import { Scenery } from "./seeing/scenery.ts";
import type { Describer } from "./seeing/shown.ts";
import { describeObjects, describeState, type GameState } from "./seeing/state.ts";
import { Breakpoints } from "./stepping/breakpoints.ts";
import { HeldLines, type Line } from "./stepping/held-lines.ts";
import { type Call, chainOf, describeCall, SHOWN_CALLS, type Stop } from "./stepping/stop.ts";
import { Goal, type Move, Trace } from "./stepping/trace.ts";
import type { Journey, Timeline } from "./timeline/timeline.ts";
import { Watcher } from "./watcher.ts";

/** Past this many actions in a frame, wires stop being followed, unless a breakpoint or the profiler needs them. */
export const WATCHED_ACTIONS = 20_000;

/** What has been seen of one game. The timeline turns from game to game, and back. */
interface Sights {
  readonly activity: Activity;
  readonly scenery: Scenery;
  error?: Stop | undefined;
}

/** Watches a play, stops it at breakpoints and errors, and moves through it. It changes nothing in the game. */
export class Debugger {
  readonly timeline: Timeline;
  readonly describer: Describer;

  breakpoints = new Breakpoints();
  profiler: Profiler | undefined;

  readonly #say: (line: Line) => void;
  readonly #held: HeldLines;
  /** Of the frame that the game stands in. The game itself has finished that frame. */
  #trace: Trace | undefined;
  #at = 0;
  /** A move that has left its frame, and goes on in the next. */
  #goal = new Goal("continue");
  /** The frame that is running, if it is to be heard. */
  #live: { readonly trace: Trace | undefined } | undefined;
  readonly #sights = new WeakMap<Game, Sights>();
  /** The serial of what has one, which finds it again after a replay. */
  #selected: number | { readonly thing: Transformable; readonly game: Game } | undefined;

  constructor(timeline: Timeline, describer: Describer, say: (line: Line) => void) {
    this.timeline = timeline;
    this.describer = describer;

    this.#say = say;
    this.#held = new HeldLines(say);
  }

  get game(): Game {
    return this.timeline.game;
  }

  get #seen(): Sights {
    const { game } = this;
    if (!this.#sights.has(game))
      this.#sights.set(game, { activity: new Activity(), scenery: new Scenery(game) });
    return this.#sights.get(game)!;
  }

  get activity(): Activity {
    return this.#seen.activity;
  }

  get scenery(): Scenery {
    return this.#seen.scenery;
  }

  /** Whether it stands in the middle of a frame, whose picture, sound and ending are to be held back. */
  get isInFrame(): boolean {
    return this.#trace !== undefined;
  }

  get stop(): Stop | undefined {
    if (!this.#trace) return this.#seen.error;
    const { hit, serials, stack, state } = this.#trace.steps[this.#at]!;
    const reason = hit !== undefined && this.breakpoints.ids.has(hit) ? "breakpoint" : "step";
    const deeper = serials.length - stack.length;
    return { reason, frame: this.#trace.frame, stack, deeper, state, canStepBack: this.#at > 0 };
  }

  get selected(): Transformable | undefined {
    const chosen = this.#selected;
    if (typeof chosen !== "number") return chosen?.game === this.game ? chosen.thing : undefined;
    return this.game.find(World)?.residents.find(({ serial }) => serial === chosen);
  }

  select(thing: number | Transformable | undefined): void {
    this.#selected =
      thing instanceof Resident
        ? thing.serial
        : typeof thing === "object"
          ? { thing, game: this.game }
          : thing;
  }

  get state(): GameState {
    if (this.#trace) return this.stop!.state;
    return { ...this.#describeState(this.selected), objects: describeObjects(this.game, this.describer) };
  }

  /** For what the game prints. A replay is silent. */
  hear(text: string, isWarning = false): void {
    if (!this.#live) return;
    const { trace } = this.#live;
    const run = this.game.use(Debug).current;
    const line = { text, isWarning, origin: run ? { graph: run.graph, node: run.node } : undefined };
    if (trace?.steps.length) this.#held.hold(trace.index, line);
    else this.#say(line);
  }

  /** Runs the next frame. If that meets a breakpoint or ends a move, it stands in it afterwards. */
  runFrame(): void {
    const isTraced = this.breakpoints.ids.size > 0 || this.#goal.isOpen;
    const trace = isTraced ? this.#newTrace(this.#goal, -1) : undefined;
    this.#live = { trace };
    this.#watchFrame(trace, this.profiler);
    this.#live = undefined;
    if (trace?.steps.length) this.#standIn(trace, 0);
  }

  /** Whether an error came in a frame that was too busy to be watched, so that `rewatch` would tell more. */
  get missedError(): boolean {
    return this.#seen.error?.stack[0]?.serial === -1 && this.game.fuel > 0;
  }

  *rewatch(): Journey {
    const { frame } = this.game;
    yield* this.timeline.seek(frame - 1);
    this.#watchFrame(undefined, undefined, Infinity);
  }

  /** Goes back to before the frame that failed, and makes that the end of the play, with the latest graph. */
  *retry(): Journey {
    yield* this.seek(this.game.frame - 1);
    this.timeline.branch(true);
  }

  /** Goes on to the next stop of this frame. If there is none, it leaves the frame, and later frames end the move. */
  *move(move: Move): Journey {
    const trace = this.#trace;
    const goal = new Goal(move, trace?.steps[this.#at]!.serials);
    if (trace) {
      const { steps, breakpoints, isCut, laterHits } = trace;
      const { ids } = this.breakpoints;
      const isStale = [...ids].some((id) => !breakpoints.ids.has(id));
      for (let at = this.#at; at < steps.length && !isStale; at++) {
        const { hit, serials, ended } = steps[at]!;
        if (at > this.#at && ((hit !== undefined && ids.has(hit)) || goal.isMetBy(serials[0]!)))
          return this.#standIn(trace, at);
        for (const serial of ended) goal.noteEnd(serial);
      }
      if (isStale || (isCut && (goal.isOpen || [...laterHits].some((id) => ids.has(id))))) {
        const { index } = steps[isStale ? this.#at : steps.length - 1]!;
        yield* this.timeline.seek(trace.frame);
        const next = this.#newTrace(goal, index);
        this.#watchFrame(next);
        if (next.steps.length > 0) return this.#standIn(next, 0);
      }
    }
    this.leaveFrame();
    this.#goal = goal;
  }

  stepBack(): void {
    if (this.#at > 0) this.#at--;
  }

  /** Lets the rest of the frame that it stands in count as run, and gives up any move. */
  leaveFrame(): void {
    this.#trace = undefined;
    this.#goal = new Goal("continue");
    this.#held.releaseBefore(Infinity);
  }

  *seek(frames: number): Journey {
    this.leaveFrame();
    yield* this.timeline.seek(frames, () => this.#watchFrame(undefined, undefined, Infinity));
  }

  #standIn(trace: Trace, at: number): void {
    this.#trace = trace;
    this.#at = at;
    this.#goal = new Goal("continue");
    this.#held.releaseBefore(trace.steps[at]!.index);
  }

  #describeState(selected: Transformable | undefined): GameState {
    return describeState(this.game, this.describer, selected);
  }

  #newTrace(goal: Goal, after: number): Trace {
    const { game, breakpoints, describer, selected } = this;
    return new Trace({
      game,
      breakpoints,
      goal,
      after,
      describer,
      describeState: () => this.#describeState(selected),
    });
  }

  #watchFrame(
    trace?: Trace,
    profiler?: Profiler,
    actions = trace || profiler ? Infinity : WATCHED_ACTIONS,
  ): void {
    const { game, activity } = this;

    const { selected } = this;
    activity.chosen = selected instanceof GameObject ? selected : undefined;
    const watcher = new Watcher(game, { activity, scenery: this.scenery, trace, profiler }, actions);
    profiler?.beginFrame();
    watcher.watch(() => this.timeline.step());
    // The time of a frame that was recorded step by step is not the game's.
    if (!trace?.steps.length) profiler?.endFrame(game);
    this.#seen.error =
      game.ending && "failure" in game.ending ? this.#stopAt(game.ending.failure, watcher) : undefined;
  }

  #stopAt({ node, frame }: Failure, { lastRun, sawAll }: Watcher): Stop | undefined {
    if (!node) return undefined;
    const graph = graphKey(node.graph);
    const runs = sawAll && lastRun ? chainOf(lastRun) : [];
    const chain = runs.slice(
      Math.max(
        runs.findIndex((run) => run.graph === graph),
        0,
      ),
    );
    const unseen: Call = {
      serial: -1,
      graph,
      start: node.id,
      node: node.id,
      self: undefined,
      inputs: [],
      values: [],
    };
    const calls = chain.slice(0, SHOWN_CALLS).map((run) => describeCall(run, this.describer));
    // The node that failed may be a pure one, which feeds the action that its run is at.
    const stack = calls[0]?.graph === graph ? calls.with(0, { ...calls[0], node: node.id }) : [unseen];
    return {
      reason: "error",
      frame,
      stack,
      deeper: chain.length - calls.length,
      state: this.state,
      canStepBack: false,
    };
  }
}
