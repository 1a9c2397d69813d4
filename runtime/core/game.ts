import type { Assets } from "../assets/assets.ts";
import { Random } from "../math/random.ts";
import { describeNode, explain, type Failure, Fault, type NodeRef } from "./fault.ts";
import type { LinkedProgram } from "./link.ts";
import { ObjectType, Population, type TypeDefinition } from "./population.ts";
import type { Program } from "./program.ts";
import { Scheduler } from "./scheduler.ts";
import { type InputEvent, type Payload, type System, UPDATE_ORDER } from "./system.ts";
import { toText, type Value } from "./value.ts";

export interface GameOptions {
  readonly linked: LinkedProgram;
  readonly assets: Assets;
  readonly seed: number;
  readonly onPrint: (line: string) => void;
  readonly onWarning?: (line: string) => void;
}

/** How a game ended. */
export type Ending = { readonly quit: number } | { readonly failure: Failure };

export type SystemClass<S extends object> = new (game: Game) => S;

export const MAX_CALL_DEPTH = 2000;
const MAX_NAMED_LOOPS = 5;
export const MAX_NESTED_RUNS = 500;
const MAX_WARNINGS = 100;
const MAX_REMEMBERED_PROGRAMS = 20;

/** Unwinds every run at once. Thrown by `quit`, and caught by `step`. */
class QuitSignal extends Error {}

/** The simulation: it knows no DOM, no Node and no wall clock. A host posts input and calls `step`. */
export class Game {
  program: Program;
  assets: Assets;
  readonly seed: number;
  readonly random: Random;
  /** Seconds per frame. */
  readonly dt: number;
  readonly scheduler = new Scheduler(this);
  readonly population = new Population();
  /** The frame that is running, or else the next one: also the count of frames run. */
  frame = 0;
  ending: Ending | undefined;
  /** The file's variables, by name. */
  variables: Record<string, Value> = {};
  /** The latest outputs of the file's actions, and the memory of its nodes. */
  latest: Record<string, unknown> = {};
  /** The loop rounds and calls left in this frame. Compiled code counts it down. */
  fuel = 0;
  /** How many calls the running code is inside. */
  depth = 0;

  /** Newest first. A run that waits can still be in code that has been replaced. */
  #linked: LinkedProgram[] = [];
  readonly #onPrint: (line: string) => void;
  readonly #onWarning: ((line: string) => void) | undefined;
  readonly #warned = new Set<string>();
  readonly #handlers = new Map<string, ((event: Payload) => void)[]>();
  readonly #systemsByClass = new Map<SystemClass<object>, object>();
  readonly #tick: Payload;
  #systems: System[] = [];
  #inbox: InputEvent[] = [];
  #nesting = 0;

  constructor({ linked, assets, seed, onPrint, onWarning }: GameOptions) {
    this.program = linked.program;
    this.assets = assets;
    this.seed = seed;
    this.random = new Random(seed);
    this.dt = 1 / this.program.window.tickRate;
    this.#tick = { dt: this.dt };
    this.#onPrint = onPrint;
    this.#onWarning = onWarning;
    this.install(linked);
  }

  /** Gives the game its code. Between frames, one debug build may replace another, and all state is kept. */
  install(linked: LinkedProgram, assets = this.assets): void {
    this.program = linked.program;
    this.assets = assets;
    this.#linked = [linked, ...this.#linked].slice(0, MAX_REMEMBERED_PROGRAMS);
    this.#handlers.clear();
    for (const type of this.population.types.values()) type.handlers.clear();
    linked.install(this);
  }

  #locate(error: Error): NodeRef | undefined {
    return this.#linked.reduce<NodeRef | undefined>(
      (node, linked) => node ?? linked.locate(error),
      undefined,
    );
  }

  /** Seconds of game time at the start of this frame. */
  get time(): number {
    return this.frame / this.program.window.tickRate;
  }

  /** The game's one instance of a system, made on first use. It may have any of the hooks of `System`. */
  use<S extends object>(type: SystemClass<S>): S {
    let system = this.find(type);
    if (!system) {
      system = new type(this);
      this.#systemsByClass.set(type, system);
      const turnOf = ({ turn }: System): number => (turn ? UPDATE_ORDER.indexOf(turn) : -1);
      this.#systems = [...this.#systems, system].sort((a, b) => turnOf(a) - turnOf(b));
    }
    return system;
  }

  /** A system, if anything has used it. */
  find<S extends object>(type: SystemClass<S>): S | undefined {
    return this.#systemsByClass.get(type) as S | undefined;
  }

  /** Queues input for the start of the next frame. */
  post(event: InputEvent): void {
    this.#inbox.push(event);
  }

  /** Runs one frame. Never throws: Quit and errors set `ending`, after which this does nothing. */
  step(): void {
    if (this.ending) return;
    try {
      this.#runFrame();
    } catch (thrown) {
      if (!(thrown instanceof QuitSignal)) this.fail(thrown);
    }
    this.frame++;
  }

  #runFrame(): void {
    this.fuel = this.program.loopLimit;
    this.scheduler.beginFrame(this.frame);
    if (this.frame === 0)
      for (const event of this.#inbox) for (const system of this.#systems) system.prepare?.(event);
    for (const system of this.#systems) system.beginFrame?.();
    if (this.frame === 0) this.fire("Start");
    if (this.#inbox.length > 0) this.#deliverInput();
    this.scheduler.resumeDue();
    this.fire("Tick", this.#tick);
    for (const system of this.#systems) system.update?.();
    this.fire("Draw");
    for (const system of this.#systems) system.endFrame?.();
    this.population.sweep();
  }

  #deliverInput(): void {
    const events = this.#inbox;
    this.#inbox = [];
    for (const event of events) {
      for (const system of this.#systems) system.receive?.(event);
      this.fire(event.type, event);
    }
  }

  /** Ends the game with an error. A host calls it for what only it can find, such as a shader's mistake. */
  fail(thrown: unknown): void {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    const message = explain(error);
    const node = this.#locate(error);
    this.ending ??= { failure: { file: this.program.file, frame: this.frame, message, node } };
  }

  /** Whether any node can run again without further input. */
  get isBusy(): boolean {
    if (this.frame === 0 || this.#inbox.length > 0 || this.scheduler.hasDueRuns) return true;
    if (this.#handlers.has("Tick") || this.#handlers.has("Draw")) return true;
    const ticks = ({ handlers }: ObjectType): boolean => handlers.has("Tick") || handlers.has("Draw");
    if (this.population.all.some((instance) => instance.alive && ticks(instance.type))) return true;
    return this.#systems.some((system) => system.isBusy?.());
  }

  on(event: string, handler: (event: Payload) => void): void {
    this.#handlers.set(event, [...(this.#handlers.get(event) ?? []), handler]);
  }

  listensTo(event: string): boolean {
    return this.#handlers.has(event) || this.population.listensTo(event);
  }

  /** Runs the nodes for an event now: the file's, then each object's. */
  fire(event: string, payload: Payload = {}): void {
    const objectCount = this.population.all.length;
    const handlers = this.#handlers.get(event);
    if (handlers) for (const handler of handlers) handler(payload);
    this.population.fire(event, payload, objectCount);
  }

  /** Takes compiled code's record of its variables or latest outputs, and returns the one for it to use. */
  keep(name: "variables" | "latest", record: Record<string, Value>): object {
    return (this[name] = record);
  }

  signal(name: string, payload?: Value): void {
    this.nest(`the signal ${name}`, () => this.fire(`Signal ${name}`, { payload }));
  }

  /** Starts runs from inside a node, as a signal or a task does. That takes more stack than a call, so it has a lower limit. */
  nest(what: string, start: () => void): void {
    if (this.#nesting >= MAX_NESTED_RUNS) {
      throw new Fault(
        `${what} set itself off ${MAX_NESTED_RUNS} deep, which is the limit. Check that its recursion ends`,
      );
    }
    this.enter(what);
    this.#nesting++;
    try {
      start();
    } finally {
      this.#nesting--;
      this.leave();
    }
  }

  defineType(name: string, definition: TypeDefinition): ObjectType {
    const type = this.population.types.get(name) ?? new ObjectType(name, definition);
    type.definition = definition;
    this.population.types.set(name, type);
    return type;
  }

  print(value: Value): void {
    this.#onPrint(toText(value));
  }

  /** Reports something that the game carries on past, as SFML does. Each message is given once. */
  warn(message: string): void {
    if (this.#warned.has(message) || this.#warned.size >= MAX_WARNINGS) return;
    this.#warned.add(message);
    const node = this.#locate(new Error());
    this.#onWarning?.(`${this.program.file}: warning: ${node ? `${describeNode(node)}: ` : ""}${message}`);
  }

  quit(code: number): never {
    this.ending ??= { quit: code };
    throw new QuitSignal();
  }

  /** The length of a wait: rounded up, though not for the noise in a product like 0.1 * 60, and at least 1. */
  framesIn(seconds: number): number {
    const frames = seconds * this.program.window.tickRate;
    return frames > 1 ? Math.ceil(frames * (1 - 1e-12) - 1e-9) : 1;
  }

  /** Counts a call that makes none of its own. */
  count(name: string): void {
    if (--this.fuel < 0) this.runaway(`calls of ${name}`);
    if (this.depth + 1 >= MAX_CALL_DEPTH) {
      throw new Fault(`calls of ${name} went ${MAX_CALL_DEPTH} deep. Check that the recursion ends`);
    }
  }

  /** Counts a call, and goes one deeper. Pair it with `leave`. */
  enter(name: string): void {
    this.count(name);
    this.depth++;
  }

  leave(): void {
    this.depth--;
  }

  /** The round or call that is one too many may be an innocent one inside an endless loop, so those are named too. */
  runaway(what = "this loop"): never {
    const loops = this.#linked[0]!.loopsAround(new Fault()).slice(0, MAX_NAMED_LOOPS);
    const inside = loops.length > 0 ? `, inside ${loops.map(describeNode).join(" and ")},` : "";
    throw new Fault(
      `${what}${inside} took the frame past ${this.program.loopLimit} loop rounds and calls. ` +
        `Make it end, let it wait, or raise "loopLimit" in the file`,
    );
  }
}
