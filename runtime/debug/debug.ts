import type { Game } from "../core/game.ts";
import type { Instance, ObjectType, TypeDefinition } from "../core/population.ts";
import type { Routine, Wait } from "../core/scheduler.ts";
import type { Value } from "../core/value.ts";
import { Activation, type Observer } from "./activation.ts";
import { type RecordClass, upgrade } from "./records.ts";

/** The code that an exit leads to, or that computes an input. It is a generator function if it can wait. */
type Part = (...inputs: unknown[]) => unknown;

interface GraphCode {
  readonly values: RecordClass;
  readonly takesSelf: boolean;
  /** By `id.exit`. */
  readonly exits: ReadonlyMap<string, Part>;
  /** By `id.pin`. */
  readonly inputs: ReadonlyMap<string, Part>;
}

/**
 * What a debug build calls. It lets an `Observer` watch, and lets `game.install` swap in edited code:
 * state moves over by name, and a run that waits takes its next exit in the newest code.
 */
export class Debug {
  observer: Observer | undefined;
  /** The activation that is executing. */
  current: Activation | null = null;
  readonly #game: Game;
  readonly #graphs = new Map<string, GraphCode>();
  readonly #kept = new Map<string, Record<string, Value>>();

  #opened = 0;

  constructor(game: Game) {
    this.#game = game;
  }

  keep(name: "variables" | "latest", type: RecordClass): object {
    const record = this.#kept.get(name) ?? (new type() as Record<string, Value>);
    this.#kept.set(name, record);
    upgrade(record, type, name === "variables");
    return this.#game.keep(name, record);
  }

  defineType(
    name: string,
    definition: TypeDefinition & { fields: RecordClass; latest: RecordClass },
  ): ObjectType {
    const type = this.#game.defineType(name, definition);
    for (const instance of this.#game.population.all) {
      if (instance.type !== type) continue;
      upgrade(instance.fields, definition.fields, true);
      upgrade(instance.latest!, definition.latest);
    }
    return type;
  }

  defineGraph(
    graph: string,
    values: RecordClass,
    takesSelf: boolean,
    exits: readonly [string, Part][],
    inputs: readonly [string, Part][],
  ): void {
    this.#graphs.set(graph, { values, takesSelf, exits: new Map(exits), inputs: new Map(inputs) });
  }

  open(graph: string, start: string, self: Instance | null, values: RecordClass): Activation {
    const run = (this.current = new Activation(
      this.#opened++,
      graph,
      start,
      self,
      this.current,
      new values(),
    ));
    this.observer?.switchTo?.(run, true);
    return run;
  }

  close(run: Activation): void {
    this.observer?.end?.(run);
    this.#switchTo(run.caller);
  }

  wire(run: Activation, node: string, pin: string, value: Value): void {
    this.observer?.wire?.(run, node, pin, value);
  }

  action(run: Activation, node: string): void {
    run.node = node;
    this.observer?.action?.(run);
  }

  exit(run: Activation, node: string, exit: string): void {
    this.observer?.exit?.(run, node, exit);
  }

  /** Takes an exit that a wait may have come before, so the code may be newer than the caller's. */
  *follow(run: Activation, node: string, exit: string): Routine {
    const { values, takesSelf, exits } = this.#graphs.get(run.graph)!;
    const part = exits.get(`${node}.${exit}`);
    if (!part) return undefined;
    upgrade(run.values, values);
    this.exit(run, node, exit);
    const result = takesSelf ? part(run.self, run) : part(run);
    return typeof result === "object" ? yield* result as Routine : result;
  }

  /**
   * Computes an input that a waiting loop reads in each round, in the newest code.
   * @param own That of the caller's code, for a node that is gone.
   */
  read(run: Activation, pin: string, own: Part): unknown {
    const { values, takesSelf, inputs } = this.#graphs.get(run.graph)!;
    const part = inputs.get(pin);
    if (!part) return own.length > 1 ? own(run.self, run) : own(run);
    upgrade(run.values, values);
    return takesSelf ? part(run.self, run) : part(run);
  }

  /** A routine that keeps `current` right as it waits and resumes. */
  *watch(routine: Routine): Generator<number | Wait, void, void> {
    let outer = this.current;
    let inner = outer;
    const resume = (): void => {
      outer = this.current;
      this.#switchTo(inner);
    };
    const firstOuter = outer;
    for (let step = routine.next(); !step.done; step = routine.next()) {
      inner = this.current;
      // From here on the run is on its own: what started it will have moved on by the time that it resumes.
      for (let run = inner; run; run = run.caller) if (run.caller === firstOuter) run.caller = null;
      this.#switchTo(outer);
      let isCancelled = true;
      try {
        yield step.value;
        isCancelled = false;
      } finally {
        resume();
        if (isCancelled) {
          routine.return(undefined);
          this.#switchTo(outer);
        }
      }
    }
    this.#switchTo(outer);
  }

  #switchTo(run: Activation | null): void {
    if (run === this.current) return;
    this.current = run;
    this.observer?.switchTo?.(run, false);
  }
}
