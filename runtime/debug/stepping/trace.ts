import type { Game } from "../../core/game.ts";
import type { Activation, Observer } from "../activation.ts";
import type { Describer } from "../seeing/shown.ts";
import type { GameState } from "../seeing/state.ts";
import type { Breakpoints } from "./breakpoints.ts";
import { type Call, chainOf, describeCall, SHOWN_CALLS } from "./stop.ts";

export type Move = "continue" | "into" | "over" | "out";

/** Decides where a move ends, apart from breakpoints, as it is told of each action and each end of a run. */
export class Goal {
  readonly #runs: readonly number[];
  readonly #outermost: number | undefined;
  #takesAny: boolean;

  /** @param serials Of the call stack that the move starts from, the innermost first. */
  constructor(move: Move, serials: readonly number[] = []) {
    this.#takesAny = move === "into" || (move !== "continue" && serials.length === 0);
    this.#runs = move === "continue" ? [] : serials.slice(move === "out" ? 1 : 0);
    this.#outermost = move === "continue" ? undefined : serials.at(-1);
  }

  get isOpen(): boolean {
    return this.#takesAny || this.#outermost !== undefined;
  }

  noteEnd(serial: number): void {
    if (serial === this.#outermost) this.#takesAny = true;
  }

  isMetBy(serial: number): boolean {
    return this.#takesAny || this.#runs.includes(serial);
  }
}

/** The moment before one action. */
export interface Step {
  /** Counts the actions of the frame. */
  readonly index: number;
  /** The id of the breakpoint that it met. */
  readonly hit: string | undefined;
  /** Of the whole call stack, the innermost first. */
  readonly serials: readonly number[];
  readonly stack: readonly Call[];
  readonly state: GameState;
  /** The runs that ended between it and the next action. */
  readonly ended: number[];
}

export interface TraceOptions {
  readonly game: Game;
  readonly breakpoints: Breakpoints;
  readonly goal: Goal;
  /** The actions of the frame up to this index are passed over. */
  readonly after: number;
  readonly describer: Describer;
  readonly describeState: () => GameState;
}

export const MAX_STEPS = 2000;
/** In values described. */
const MAX_WORK = 100_000;

/**
 * JavaScript cannot stop in the middle of a frame. So from where it should stop, the frame runs on,
 * and this records its next steps for the user to walk through.
 */
export class Trace implements Observer {
  readonly frame: number;
  readonly breakpoints: Breakpoints;
  readonly steps: Step[] = [];
  /** The frame had more actions than were recorded. */
  isCut = false;
  /** The breakpoints that those met. */
  readonly laterHits = new Set<string>();
  /** Of the latest action. */
  index = -1;
  readonly #options: TraceOptions;
  /** A caller is shown as it was when it made the call. */
  readonly #calls = new Map<Activation, Call>();
  #workLimit = Infinity;

  constructor(options: TraceOptions) {
    this.#options = options;
    this.frame = options.game.frame;
    this.breakpoints = options.breakpoints;
  }

  action(run: Activation): void {
    const { game, goal, after, describer } = this.#options;
    if (++this.index <= after) return;
    const hit = this.breakpoints.hitBy(run, game);
    if (this.steps.length === 0) {
      if (hit === undefined && !goal.isMetBy(run.serial)) return;
      this.#workLimit = describer.work + MAX_WORK;
    }
    this.isCut ||= this.steps.length >= MAX_STEPS || describer.work > this.#workLimit;
    if (!this.isCut) this.#record(run, hit);
    else if (hit !== undefined) this.laterHits.add(hit);
  }

  end({ serial }: Activation): void {
    if (this.steps.length === 0) this.#options.goal.noteEnd(serial);
    else if (!this.isCut) this.steps.at(-1)!.ended.push(serial);
  }

  #record(run: Activation, hit: string | undefined): void {
    const { describer, describeState } = this.#options;
    const chain = chainOf(run);
    const stack = chain.slice(0, SHOWN_CALLS).map((each) => {
      if (each === run || !this.#calls.has(each)) this.#calls.set(each, describeCall(each, describer));
      return this.#calls.get(each)!;
    });
    const serials = chain.map(({ serial }) => serial);
    this.steps.push({ index: this.index, hit, serials, stack, state: describeState(), ended: [] });
  }
}
