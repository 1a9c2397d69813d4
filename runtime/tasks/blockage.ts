import { Fault } from "../core/fault.ts";
import type { Run } from "../core/scheduler.ts";

/** Something that runs queue for, and that one run keeps from them. */
export interface Obstacle {
  readonly holder: Run | undefined;
  /** Completes "it waits for ...". */
  readonly description: string;
}

interface Block {
  readonly obstacle: Obstacle;
  /** The node that waits. */
  readonly node: string;
}

/** Who waits for whom. A wait that would close a circle is a deadlock, and an error at once. */
export class Blockage {
  readonly #blocks = new Map<Run, Block>();

  /** Waits until something wakes `run`, which must be the current one. */
  *wait(run: Run, obstacle: Obstacle, node: string): Generator<{ begin(): boolean }, void, void> {
    const circle: Block[] = [];
    for (
      let block: Block | undefined = { obstacle, node };
      block;
      block = this.#blocks.get(block.obstacle.holder)
    ) {
      circle.push(block);
      if (block.obstacle.holder === run) {
        const steps = circle.map((each) => `${each.node} waits for ${each.obstacle.description}`);
        throw new Fault(`deadlock, since none of these can go on: ${steps.join("; ")}`);
      }
      if (!block.obstacle.holder) break;
    }
    this.#blocks.set(run, { obstacle, node });
    try {
      yield { begin: () => true };
    } finally {
      this.#blocks.delete(run);
    }
  }

  /** Ends a run's wait. */
  release(run: Run): void {
    if (this.#blocks.delete(run)) run.wake();
  }
}
