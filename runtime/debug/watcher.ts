import type { Game } from "../core/game.ts";
import type { Value } from "../core/value.ts";
import type { Activation, Observer } from "./activation.ts";
import { Debug } from "./debug.ts";
import type { Profiler } from "./profiler.ts";
import type { Activity } from "./seeing/activity.ts";
import type { Scenery } from "./seeing/scenery.ts";
import type { Trace } from "./stepping/trace.ts";

export interface Onlookers {
  readonly activity: Activity;
  readonly scenery: Scenery;
  readonly trace: Trace | undefined;
  readonly profiler: Profiler | undefined;
}

/** A loop's condition is read again and again with no action between. */
const MAX_READS = 3000;

/** Watches one frame, for all who want to see it. */
export class Watcher implements Observer {
  /** The last run that did anything. After an error, that is where it was. */
  lastRun: Activation | undefined;
  readonly #debug: Debug;
  readonly #activity: Activity;
  readonly #scenery: Scenery;
  readonly #trace: Trace | undefined;
  readonly #profiler: Profiler | undefined;
  #actionsLeft: number;

  /** @param actions How many to watch before it lets the rest of the frame run at full speed. */
  constructor(game: Game, { activity, scenery, trace, profiler }: Onlookers, actions = Infinity) {
    this.#debug = game.use(Debug);
    this.#activity = activity;
    this.#scenery = scenery;
    this.#trace = trace;
    this.#profiler = profiler;
    this.#actionsLeft = actions;
  }

  get sawAll(): boolean {
    return this.#actionsLeft > 0;
  }

  watch(runFrame: () => void): void {
    this.#debug.observer = this;
    this.#scenery.beginFrame();
    runFrame();
    this.#scenery.endFrame();
    this.#debug.observer = undefined;
  }

  wire(run: Activation, node: string, pin: string, value: Value): void {
    this.lastRun = run;
    if (run.reads && run.reads.length < MAX_READS) run.reads.push(node, pin, value);
    else run.reads = [node, pin, value];
    this.#activity.wire(run, node, pin, value);
    this.#scenery.wire(pin, value);
  }

  action(run: Activation): void {
    this.lastRun = run;
    this.#scenery.action();
    this.#trace?.action(run);
    this.#profiler?.action(run);
    if (--this.#actionsLeft === 0) this.#debug.observer = undefined;
  }

  exit(run: Activation, node: string, exit: string): void {
    run.reads = undefined;
    this.#activity.exit(run, node, exit);
    this.#profiler?.exit(run, node);
  }

  switchTo(run: Activation | null, isNew: boolean): void {
    this.#profiler?.switchTo(run, isNew);
  }

  end(run: Activation): void {
    this.#trace?.end(run);
  }
}
