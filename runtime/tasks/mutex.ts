import type { Game } from "../core/game.ts";
import { Handle } from "../core/handle.ts";
import type { Run, Wait } from "../core/scheduler.ts";
import { Blockage, type Obstacle } from "./blockage.ts";

/** A recursive mutex. Runs get it in the order in which they asked. */
export class Mutex extends Handle implements Obstacle {
  holder: Run | undefined;
  readonly #game: Game;
  readonly #queue = new Map<Run, string>();
  #lockedAt = "";
  #depth = 0;

  constructor(game: Game) {
    super("mutex");
    this.#game = game;
  }

  get description(): string {
    return `the mutex held at ${this.#lockedAt}`;
  }

  get isLocked(): boolean {
    return this.holder !== undefined;
  }

  /** @param node Names the Lock node, for the message about a deadlock. */
  *lock(node: string): Generator<Wait, this, void> {
    const run = this.#game.scheduler.current!;
    if (this.holder === run) this.#depth++;
    else if (!this.holder) this.#give(run, node);
    else yield* this.#queueUp(run, node);
    return this;
  }

  unlock(): void {
    if (--this.#depth > 0) return;
    this.holder = undefined;
    const [next] = this.#queue;
    if (!next) return;
    const [run, node] = next;
    this.#queue.delete(run);
    this.#give(run, node);
    this.#game.use(Blockage).release(run);
  }

  #give(run: Run, node: string): void {
    this.holder = run;
    this.#lockedAt = node;
    this.#depth = 1;
  }

  *#queueUp(run: Run, node: string): Generator<Wait, void, void> {
    let hasResumed = false;
    this.#queue.set(run, node);
    try {
      yield* this.#game.use(Blockage).wait(run, this, node);
      hasResumed = true;
    } finally {
      this.#queue.delete(run);
      // A run can be ended after it was given the mutex and before it could use it.
      if (!hasResumed && this.holder === run) this.unlock();
    }
  }
}
