import type { Handle } from "./handle.ts";
import type { Payload } from "./system.ts";

/** The compiled nodes behind one event node of an object type. */
export type InstanceHandler = (self: Instance, event: Payload) => void;

/** What the compiler knows of an object type. */
export interface TypeDefinition {
  /** Makes the fields of one object, with their starting values. Each type has a class of its own. */
  readonly fields: new () => object;
  /** Makes the record of one object's latest action outputs. Absent if its graph keeps none. */
  readonly latest?: new () => object;
  /** The keys of the type in the file other than its fields and graph, such as its starting parts. */
  readonly setup?: Readonly<Record<string, unknown>>;
}

export class ObjectType {
  readonly name: string;
  definition: TypeDefinition;
  readonly handlers = new Map<string, InstanceHandler[]>();

  constructor(name: string, definition: TypeDefinition) {
    this.name = name;
    this.definition = definition;
  }

  on(event: string, handler: InstanceHandler): void {
    this.handlers.set(event, [...(this.handlers.get(event) ?? []), handler]);
  }
}

/** What compiled code and event dispatch need of a spawned object. */
export interface Instance extends Handle {
  readonly type: ObjectType;
  readonly fields: object;
  readonly latest: object | undefined;
  readonly pausable: boolean;
}

/** The events that still reach an object while it is paused. */
const HEARD_IN_PAUSE = /^(Draw$|Scene|Signal )/;

/** The object types of a game, and its objects in order of spawning. */
export class Population {
  readonly types = new Map<string, ObjectType>();
  isPaused = false;
  #all: Instance[] = [];
  #destroyed = 0;

  /** In order of spawning. It may hold some that were destroyed lately: test `alive`. */
  get all(): readonly Instance[] {
    return this.#all;
  }

  get livingCount(): number {
    return this.#all.length - this.#destroyed;
  }

  add(instance: Instance): void {
    this.#all.push(instance);
  }

  /** Call once for each object that is destroyed. */
  noteDestroyed(): void {
    this.#destroyed++;
  }

  /** Forgets the destroyed. Only between frames, since dispatch counts on positions in `all`. */
  sweep(): void {
    if (this.#destroyed === 0) return;
    this.#all = this.#all.filter((instance) => instance.alive);
    this.#destroyed = 0;
  }

  listensTo(event: string): boolean {
    for (const type of this.types.values()) if (type.handlers.has(event)) return true;
    return false;
  }

  /** Gives an event to the first `count` objects, which leaves out those that it spawns. */
  fire(event: string, payload: Payload, count: number): void {
    if (count === 0 || !this.listensTo(event)) return;
    const all = this.#all;
    const skipsPaused = this.isPaused && !HEARD_IN_PAUSE.test(event);
    for (let index = 0; index < count;) {
      const { type } = all[index]!;
      const handlers = type.handlers.get(event);
      if (event === "Tick" && handlers?.length === 1 && !skipsPaused) {
        index = tickAlike(all, index, count, handlers[0]!, payload);
        continue;
      }
      for (; index < count && all[index]!.type === type; index++) {
        if (handlers && !(skipsPaused && all[index]!.pausable)) callEach(handlers, all[index]!, payload);
      }
    }
  }

  /** Gives an event to one object. */
  fireAt(instance: Instance, event: string, payload: Payload = {}): void {
    const handlers = instance.type.handlers.get(event);
    if (handlers) callEach(handlers, instance, payload);
  }
}

function callEach(handlers: readonly InstanceHandler[], instance: Instance, payload: Payload): void {
  for (let turn = 0; turn < handlers.length && instance.alive; turn++) handlers[turn]!(instance, payload);
}

/**
 * Ticks a stretch of objects of one type, and returns where it ends. The hottest loop of a game has a
 * function to itself, so that the engine sees few handlers at its call and can inline them.
 */
function tickAlike(
  all: readonly Instance[],
  first: number,
  count: number,
  handler: InstanceHandler,
  payload: Payload,
): number {
  const { type } = all[first]!;
  // `| 0` tells the engine that these are small whole numbers.
  let index = first | 0;
  for (const end = count | 0; index < end; index++) {
    const instance = all[index]!;
    if (instance.type !== type) break;
    if (instance.alive) handler(instance, payload);
  }
  return index;
}
