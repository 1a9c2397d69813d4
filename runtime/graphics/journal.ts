import { type Command, type Drawing, QUAD_WORDS } from "./commands.ts";
import { QuadBuffer } from "./quad-buffer.ts";
import type { Surface } from "./surface.ts";

/** A journal's weight is about the bytes that it keeps alive. A command counts extra, for the time to run it. */
const COMMAND_WEIGHT = 4096;
const PRUNE_WEIGHT = 2 << 20;
const FULL_WEIGHT = 16 << 20;

/** The surfaces that a command reads. */
export function sourcesOf(command: Command): Surface[] {
  if (command.kind !== "batch") return [];
  return [...command.samplers, ...Object.values(command.shader?.samplers ?? {})].map(
    ({ surface }) => surface,
  );
}

/** Whether it leaves nothing of what its target held. */
export function replacesAll(command: Command): boolean {
  if (command.kind === "batch") return false;
  if (command.kind === "clear") return command.scissor === undefined;
  return command.region.width === command.target.width && command.region.height === command.target.height;
}

/**
 * Drawing that is put off. What a later clear wipes out before anything has used it is dropped, so
 * a target that is redrawn in every frame costs one frame's work, however long the wait.
 */
export class Journal {
  #entries: { command: Command; weight: number }[] = [];
  readonly #quads = new QuadBuffer();
  readonly #seen = new WeakSet<Surface>();
  #weight = 0;
  #prunedWeight = 0;
  #heaviest = 0;
  readonly #fullWeight: number;

  constructor(fullWeight = FULL_WEIGHT) {
    this.#fullWeight = fullWeight;
  }

  /** Whether what cannot be dropped has grown so large that its owner should `take` it. */
  get isFull(): boolean {
    return this.#prunedWeight > this.#fullWeight + 2 * this.#heaviest;
  }

  /** Copies the commands that `wanted` lets through. */
  add({ commands, floats }: Drawing, wanted: (command: Command) => boolean = () => true): void {
    const before = this.#weight;
    for (const original of commands) {
      if (!wanted(original)) continue;
      let command = original;
      if (original.kind === "batch") {
        const { first, count } = original;
        command = { ...original, first: this.#quads.count };
        const at = this.#quads.extend(count);
        this.#quads.floats.set(floats.subarray(first * QUAD_WORDS, (first + count) * QUAD_WORDS), at);
      }
      const weight = this.#weigh(command);
      this.#entries.push({ command, weight });
      this.#weight += weight;
    }
    this.#heaviest = Math.max(this.#heaviest, this.#weight - before);
    if (this.#weight > 2 * this.#prunedWeight + PRUNE_WEIGHT) this.#prune();
  }

  /** All that still matters. The vertices are valid until the next `add`. */
  peek(): Drawing {
    this.#prune();
    return { commands: this.#entries.map(({ command }) => command), floats: this.#quads.floats };
  }

  /** The same, leaving the journal empty. */
  take(): Drawing {
    const drawing = this.peek();
    this.#entries = [];
    this.#quads.count = this.#weight = this.#prunedWeight = this.#heaviest = 0;
    return drawing;
  }

  #weigh(command: Command): number {
    let weight = COMMAND_WEIGHT;
    if (command.kind === "batch") weight += command.count * QUAD_WORDS * 4;
    if (command.kind === "write") weight += command.pixels.length;
    for (const surface of [command.target, ...sourcesOf(command)]) {
      if (this.#seen.has(surface)) continue;
      this.#seen.add(surface);
      weight += surface.width * surface.height * 4;
    }
    return weight;
  }

  #prune(): void {
    const overwritten = new Set<Surface>();
    const needed = this.#entries.reverse().filter(({ command }) => {
      if (overwritten.has(command.target)) return false;
      if (replacesAll(command)) overwritten.add(command.target);
      for (const source of sourcesOf(command)) overwritten.delete(source);
      return true;
    });
    this.#entries = needed.reverse();

    const quads = this.#quads;
    quads.count = this.#weight = 0;
    for (const entry of this.#entries) {
      this.#weight += entry.weight;
      if (entry.command.kind !== "batch") continue;
      const { first, count } = entry.command;
      if (first !== quads.count) {
        quads.ints.copyWithin(quads.count * QUAD_WORDS, first * QUAD_WORDS, (first + count) * QUAD_WORDS);
        entry.command = { ...entry.command, first: quads.count };
      }
      quads.count += count;
    }
    this.#prunedWeight = this.#weight;
  }
}
