import { Fault } from "./fault.ts";
import type { Instance } from "./population.ts";

/** A wait that something other than the clock ends, such as a tween or a mutex. */
export interface Wait {
  /**
   * Called once, when a run yields it. Keep the run, and call its `wake` when the wait is over.
   * Returning false says that there is nothing to wait for, and the run carries straight on.
   */
  begin(run: Run): boolean;
}

/** Compiled code that can wait. It yields a number of frames, or a `Wait`. */
export type Routine = Generator<number | Wait, unknown, void>;

/** Counts the calls that the running code is inside. Each run has a depth of its own. */
interface CallStack {
  depth: number;
}

export const MAX_WAITING_RUNS = 1_000_000;

/** One firing of an event, or one task, that can wait. */
export class Run {
  readonly #scheduler: Scheduler;
  readonly routine: Routine;
  /** The run ends when this object is destroyed. */
  readonly owner: Instance | null;
  /** Free for a system to mark, as a scene does with its own runs. A run started by another inherits it. */
  group: object | null;
  state: "running" | "waiting" | "ended" = "running";
  /** Counts up over all waits, so that those due together resume in the order in which they began. */
  began = 0;
  depth = 0;
  /** Called once, however the run ends. */
  onEnd: (() => void) | undefined;

  constructor(scheduler: Scheduler, routine: Routine, owner: Instance | null, group: object | null) {
    this.#scheduler = scheduler;
    this.routine = routine;
    this.owner = owner;
    this.group = group;
  }

  /** Ends its `Wait`. It resumes with the next waits that are due. */
  wake(): void {
    this.#scheduler.wake(this);
  }

  /** Ends the run where it waits, releasing its locks. If it is running now, it ends at its next wait. */
  cancel(): void {
    this.#scheduler.cancel(this);
  }
}

/** Holds the runs that wait, and resumes them in a fixed order. */
export class Scheduler {
  readonly #stack: CallStack;
  readonly #byFrame = new Map<number, Run[]>();
  readonly #live = new Set<Run>();
  readonly #byOwner = new Map<Instance, Set<Run>>();
  #woken: Run[] = [];
  /** The runs taken off the clock, with the frames that each had left. */
  readonly #held = new Map<Run, number>();
  #frame = 0;
  #waitsBegun = 0;
  /** The innermost run that is executing. Events that cannot wait run without one. */
  current: Run | null = null;
  /** The group that a run started now joins. */
  group: object | null = null;

  constructor(stack: CallStack) {
    this.#stack = stack;
  }

  /** Every run that has started and not ended, oldest first. */
  get runs(): ReadonlySet<Run> {
    return this.#live;
  }

  /** Whether some run will resume with no help from outside. */
  get hasDueRuns(): boolean {
    const waits = (run: Run): boolean => run.state === "waiting";
    if (this.#woken.some(waits)) return true;
    for (const runs of this.#byFrame.values()) if (runs.some(waits)) return true;
    return false;
  }

  beginFrame(frame: number): void {
    this.#frame = frame;
  }

  /** Runs a routine up to its first wait. */
  start(routine: Routine, owner: Instance | null = null): Run {
    const run = new Run(this, routine, owner, this.group);
    this.launch(run);
    return run;
  }

  /** `start` in two steps, for a caller that must hold the run before it executes. */
  launch(run: Run): void {
    if (this.#live.size >= MAX_WAITING_RUNS) {
      throw new Fault(`more than ${MAX_WAITING_RUNS} runs are waiting at once, which is the limit`);
    }
    this.#live.add(run);
    if (run.owner) {
      const owned = this.#byOwner.get(run.owner);
      if (owned) owned.add(run);
      else this.#byOwner.set(run.owner, new Set([run]));
    }
    this.#advance(run, false);
  }

  /** Resumes all that is due in this frame, the earliest begun first, and then whatever that wakes. */
  resumeDue(): void {
    let due = this.#byFrame.get(this.#frame) ?? [];
    this.#byFrame.delete(this.#frame);
    while (due.length > 0 || this.#woken.length > 0) {
      if (this.#woken.length > 0) due = due.concat(this.#woken).sort((a, b) => a.began - b.began);
      this.#woken = [];
      for (const run of due) if (run.state === "waiting") this.#advance(run, false);
      due = [];
    }
  }

  wake(run: Run): void {
    this.#woken.push(run);
  }

  /** Stops the clock for those of some runs that wait for a number of frames. */
  hold(runs: ReadonlySet<Run>): void {
    for (const [frame, due] of this.#byFrame) {
      for (const run of due) if (runs.has(run)) this.#held.set(run, frame - this.#frame);
      const rest = due.filter((run) => !runs.has(run));
      if (rest.length > 0) this.#byFrame.set(frame, rest);
      else this.#byFrame.delete(frame);
    }
  }

  /** Starts the clock again for all that `hold` stopped. */
  release(): void {
    for (const [run, frames] of this.#held) {
      if (frames > 0) this.#resumeIn(frames, run);
      else this.wake(run);
    }
    this.#held.clear();
    for (const due of this.#byFrame.values()) due.sort((a, b) => a.began - b.began);
  }

  cancel(run: Run): void {
    if (run.state === "waiting") this.#advance(run, true);
    else run.state = "ended";
  }

  cancelOwnedBy(owner: Instance): void {
    for (const run of this.#byOwner.get(owner) ?? []) this.cancel(run);
  }

  #advance(run: Run, cancelled: boolean): void {
    const { current, group } = this;
    const depth = this.#stack.depth;
    this.current = run;
    this.group = run.group;
    this.#stack.depth += run.depth;
    run.state = cancelled ? "ended" : "running";

    const waits = this.#runUntilWait(run);
    if (!waits) run.routine.return(undefined);

    run.depth = this.#stack.depth - depth;
    this.#stack.depth = depth;
    this.current = current;
    this.group = group;
    if (waits) run.state = "waiting";
    else this.#finish(run);
  }

  #runUntilWait(run: Run): boolean {
    const isEnded = (): boolean => run.state === "ended";
    while (!isEnded()) {
      const step = run.routine.next();
      if (step.done || isEnded()) break;
      run.began = this.#waitsBegun++;
      if (typeof step.value === "number") {
        this.#resumeIn(step.value, run);
        return true;
      }
      if (step.value.begin(run)) return true;
    }
    return false;
  }

  #resumeIn(frames: number, run: Run): void {
    if (frames === Infinity) return;
    const due = this.#byFrame.get(this.#frame + frames);
    if (due) due.push(run);
    else this.#byFrame.set(this.#frame + frames, [run]);
  }

  #finish(run: Run): void {
    run.state = "ended";
    this.#live.delete(run);
    if (run.owner) {
      const owned = this.#byOwner.get(run.owner);
      owned?.delete(run);
      if (owned?.size === 0) this.#byOwner.delete(run.owner);
    }
    run.onEnd?.();
  }
}
