import type { Game } from "../core/game.ts";
import { Handle } from "../core/handle.ts";
import type { Instance } from "../core/population.ts";
import type { Routine, Run, Wait } from "../core/scheduler.ts";
import { Blockage, type Obstacle } from "./blockage.ts";

/** A function that cannot wait, as a routine. */
// oxlint-disable-next-line require-yield -- it ends without ever waiting
export function* asRoutine(body: (...inputs: unknown[]) => unknown, ...inputs: unknown[]): Routine {
  return body(...inputs);
}

/** A function running as a run of its own. It starts at once, and runs up to its first wait. */
export class Task extends Handle implements Obstacle {
  holder: Run | undefined;
  readonly description: string;
  readonly #game: Game;
  readonly #waiting = new Set<Run>();
  /** Thrown to unwind the task when it terminates itself. */
  #stop: Error | undefined;

  constructor(game: Game, name: string, routine: Routine, owner: Instance | null) {
    super("task");
    this.description = `the task ${name}`;
    this.#game = game;
    game.nest(this.description, () => game.scheduler.start(this.#supervise(routine), owner));
  }

  get isRunning(): boolean {
    return this.holder !== undefined && this.holder.state !== "ended";
  }

  /** Waits for the task to end. */
  *join(node: string): Generator<Wait, void, void> {
    if (!this.holder) return;
    const run = this.#game.scheduler.current!;
    this.#waiting.add(run);
    yield* this.#game.use(Blockage).wait(run, this, node);
  }

  terminate(): void {
    if (this.holder === this.#game.scheduler.current) throw (this.#stop = new Error("terminated"));
    this.holder?.cancel();
  }

  *#supervise(routine: Routine): Generator<number | Wait, void, void> {
    this.holder = this.#game.scheduler.current!;
    try {
      yield* routine;
    } catch (thrown) {
      if (thrown !== this.#stop) throw thrown;
    } finally {
      this.holder = undefined;
      for (const run of this.#waiting) this.#game.use(Blockage).release(run);
      this.#waiting.clear();
    }
  }
}
