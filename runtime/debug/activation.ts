import type { Instance } from "../core/population.ts";
import type { Value } from "../core/value.ts";

/** One firing of an event or one call of a function, in a debug build. */
export class Activation {
  /** Counts up through a game, so a replay gives the same activation the same number. */
  readonly serial: number;
  /** The `graphKey` of its graph. */
  readonly graph: string;
  /** The id of the event or FunctionStart that it began at. */
  readonly start: string;
  readonly self: Instance | null;
  /** What called it or fired its event. A run that has waited has none. */
  caller: Activation | null;
  /** The id of the action that it is at. */
  node: string;
  /** Its actions' outputs as `id.pin`, and a function's variables as `.name`. */
  readonly values: Record<string, Value | undefined>;

  /** Free for an observer: what came along wires for the action that it is at, as node, pin and value in turn. */
  reads: Value[] | undefined = undefined;

  constructor(
    serial: number,
    graph: string,
    start: string,
    self: Instance | null,
    caller: Activation | null,
    values: object,
  ) {
    this.serial = serial;
    this.graph = graph;
    this.start = start;
    this.self = self;
    this.caller = caller;
    this.node = start;
    this.values = values as Record<string, Value | undefined>;
  }
}

/** Watches a debug build run. It must change nothing that it is shown. */
export interface Observer {
  /** A value came along the wire into an input. All of an action's wires are read before `action`, but for lazy ones. */
  wire?(run: Activation, node: string, pin: string, value: Value): void;
  /** `run.node` is about to run. An event counts once its filter has let it through. */
  action?(run: Activation): void;
  /** `run.node` is left by an exit that leads somewhere. */
  exit?(run: Activation, node: string, exit: string): void;
  /**
   * Another activation, or none, is the one executing from now on: by a call, a return, a wait or its
   * end. `isNew` is true the first time for each.
   */
  switchTo?(run: Activation | null, isNew: boolean): void;
  /** An activation is over, however that came about. */
  end?(run: Activation): void;
}
