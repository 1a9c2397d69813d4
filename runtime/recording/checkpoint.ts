import type { Game } from "../core/game.ts";
import { Handle } from "../core/handle.ts";
import type { Instance } from "../core/population.ts";
import { entriesOfRecord } from "../core/record.ts";
import type { Snapshot } from "../core/snapshot.ts";
import type { Value } from "../core/value.ts";
import type { Transformable } from "../graphics/transformable.ts";
import { Vector2 } from "../math/vector2.ts";

/** A game's variables and objects between two frames. */
export interface Checkpoint {
  /** The count of frames that had run. */
  readonly after: number;
  /** The code given to Quit, if that ended the game. */
  readonly quit?: number;
  readonly variables: Readonly<Record<string, Snapshot>>;
  /** By type, in order of spawning. */
  readonly objects: Readonly<Record<string, Snapshot>>;
}

/** How many items of a list are written out, by how deep it lies. A hash stands for the rest. */
const SHOWN_ITEMS = [200, 50, 10, 4];
const SHOWN_OBJECTS = 200;
const SHOWN_CHARACTERS = 1000;
const MAX_HASHED_DEPTH = 200;

/** Where JSON has no number, text. */
function exactly(number: number): number | string {
  if (Object.is(number, -0)) return "-0";
  return Number.isFinite(number) ? number : String(number);
}

function nameOf(handle: Handle & Partial<Instance & Transformable>): string {
  const place = handle.x === undefined ? "" : ` at [${exactly(handle.x)},${exactly(handle.y!)}]`;
  return `<${handle.type?.name ?? handle.kind}${handle.alive ? place : ", destroyed"}>`;
}

/** FNV-1a. */
function hashText(text: string, hash = 0x811c9dc5): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** @param known Each list is hashed once, since a small one can hold a vast one many times over, or itself. */
function hashOf(value: Value, known: Map<Value, number>, depth = 0): number {
  if (!Array.isArray(value) && !(value instanceof Map))
    return hashText(typeof value === "string" ? value : JSON.stringify(describe(value, known)));
  if (!known.has(value) && depth < MAX_HASHED_DEPTH) {
    known.set(value, 0);
    let hash = hashText("[");
    for (const item of value as Iterable<Value>) hash = hashText(`${hashOf(item, known, depth + 1)},`, hash);
    known.set(value, hash);
  }
  return known.get(value) ?? 0;
}

function restOf(rest: Value[] | string, known: Map<Value, number>): string {
  return `<${rest.length} more, hash ${hashOf(rest, known).toString(16)}>`;
}

function describe(value: Value, known: Map<Value, number>, depth = 0): Snapshot {
  if (typeof value === "number") return exactly(value);
  if (typeof value === "string" && value.length > SHOWN_CHARACTERS)
    return value.slice(0, SHOWN_CHARACTERS) + restOf(value.slice(SHOWN_CHARACTERS), known);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Handle) return nameOf(value);
  if (!Array.isArray(value) && !(value instanceof Map)) return value.toJSON().map(exactly);

  const shown = SHOWN_ITEMS[depth] ?? 0;
  const items = [...value] as Value[];
  const rest = items.length > shown ? [restOf(items.slice(shown), known)] : [];
  const inner = (item: Value): Snapshot => describe(item, known, depth + 1);
  if (Array.isArray(value)) return [...items.slice(0, shown).map(inner), ...rest];
  const entries = (items.slice(0, shown) as [string, Value][]).map(([key, item]) => [key, inner(item)]);
  return Object.fromEntries([...entries, ...rest.map((text) => ["…", text])]) as Snapshot;
}

function entriesOf(record: object): [string, Value][] {
  return entriesOfRecord(record).sort(([a], [b]) => (a < b ? -1 : 1));
}

function stateOf(instance: Instance): [string, Value][] {
  const { x, y, rotation, scaleX, scaleY } = instance as Instance & Transformable;
  return [
    ["position", new Vector2(x, y)],
    ["rotation", rotation],
    ["scale", new Vector2(scaleX, scaleY)],
    ["fields", new Map(entriesOf(instance.fields))],
  ];
}

export function takeCheckpoint({ frame, ending, variables, population }: Game): Checkpoint {
  const known = new Map<Value, number>();
  const record = (entries: [string, Value][]): Record<string, Snapshot> =>
    Object.fromEntries(entries.map(([name, value]) => [name, describe(value, known)]));
  const objects = [...population.types.keys()].sort().flatMap((name): [string, Snapshot][] => {
    const states = population.all.filter(({ alive, type }) => alive && type.name === name).map(stateOf);
    const rest = states.length > SHOWN_OBJECTS ? [restOf(states.slice(SHOWN_OBJECTS), known)] : [];
    return states.length > 0 ? [[name, [...states.slice(0, SHOWN_OBJECTS).map(record), ...rest]]] : [];
  });
  return {
    after: frame,
    ...(ending && "quit" in ending && { quit: ending.quit }),
    variables: record(entriesOf(variables)),
    objects: Object.fromEntries(objects),
  };
}

const MAX_CHECKPOINTS = 20;

/** Takes a checkpoint every second, and ever more rarely as a play grows long. */
export class Checkpoints {
  #taken: Checkpoint[] = [];
  #spacing = 1;

  afterFrame(game: Game): void {
    const second = Math.ceil(game.program.window.tickRate);
    if (game.frame % (this.#spacing * second) !== 0) return;
    if (this.#taken.push(takeCheckpoint(game)) <= MAX_CHECKPOINTS) return;
    this.#spacing *= 2;
    this.#taken = this.#taken.filter(({ after }) => after % (this.#spacing * second) === 0);
  }

  /** All of them, ending with the game as it is now. */
  upTo(game: Game): Checkpoint[] {
    return [...this.#taken.filter(({ after }) => after < game.frame), takeCheckpoint(game)];
  }
}
