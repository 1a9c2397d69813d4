import { Fault } from "../core/fault.ts";
import type { InputEvent, System } from "../core/system.ts";
import type { Value } from "../core/value.ts";
import { asHostEvent, type HostEvent } from "../input/events.ts";
import { checkSavedLength, MAX_SAVED_DEPTH, MAX_SAVED_LENGTH, readSaved, writeSaved } from "./saved-value.ts";

const BRACES = "{\n}";

function entry(key: string, text: string): string {
  return `\n  ${JSON.stringify(key)}: ${text}`;
}

function entryLength(key: string, text: string): number {
  return entry(key, text).length + 1;
}

function depthOf(json: unknown, depth = 0): number {
  if (typeof json !== "object" || json === null || depth > MAX_SAVED_DEPTH + 1) return depth;
  return Object.values(json).reduce(
    (most: number, item) => Math.max(most, depthOf(item, depth + 1)),
    depth + 1,
  );
}

/** Each key's value as JSON text. Throws a `Fault` that says why `data` is not saved data. */
export function parseSavedData(data: string): Map<string, string> {
  if (data.trim().length > MAX_SAVED_LENGTH + BRACES.length) {
    throw new Fault(`the saved data has ${data.length} characters, and the limit is ${MAX_SAVED_LENGTH}`);
  }
  let json: unknown;
  try {
    json = JSON.parse(data.trim() || "{}");
  } catch {
    throw new Fault("the saved data is not valid JSON");
  }
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new Fault('the saved data must be a JSON object, such as {"best": 120}');
  }
  if (depthOf(json) > MAX_SAVED_DEPTH + 1)
    throw new Fault(`the saved data nests more than ${MAX_SAVED_DEPTH} deep`);
  return new Map(Object.entries(json).map(([key, value]) => [key, JSON.stringify(value)]));
}

/** The event that gives a game what an earlier one saved. Post it before frame 0. */
export function savedDataEvent(data: string): HostEvent {
  parseSavedData(data);
  return { type: "SavedDataLoaded", data };
}

/** Values that outlive the game. A host brings them with `savedDataEvent`, and stores what `takeChanges` gives. */
export class SavedData implements System {
  #texts = new Map<string, string>();
  #length = 0;
  #hasChanged = false;
  /** The event that came before OnStart, which must not undo what OnStart saves when it is delivered. */
  #prepared: InputEvent | undefined;

  prepare(input: InputEvent): void {
    if (this.#load(input)) this.#prepared = input;
  }

  receive(input: InputEvent): void {
    if (this.#prepared === undefined) this.#load(input);
  }

  endFrame(): void {
    this.#prepared = undefined;
  }

  has(key: string): boolean {
    return this.#texts.has(key);
  }

  /** In order of code units. */
  keys(): string[] {
    return [...this.#texts.keys()].sort();
  }

  /** A fresh copy of what is under a key; or `fallback` if nothing is, or it is not of the type. */
  load(key: string, type: string, fallback: Value): Value {
    const text = this.#texts.get(key);
    return text === undefined ? fallback : (readSaved(JSON.parse(text), type) ?? fallback);
  }

  save(key: string, value: Value): void {
    const text = writeSaved(value);
    if (text === this.#texts.get(key)) return;
    const length = this.#length - this.#lengthOf(key) + entryLength(key, text);
    checkSavedLength(length);
    this.#texts.set(key, text);
    this.#length = length;
    this.#hasChanged = true;
  }

  delete(key: string): void {
    this.#length -= this.#lengthOf(key);
    if (this.#texts.delete(key)) this.#hasChanged = true;
  }

  clear(): void {
    for (const key of this.keys()) this.delete(key);
  }

  /** All of the data as JSON text, if any has changed since the last call. */
  takeChanges(): string | undefined {
    if (!this.#hasChanged) return undefined;
    this.#hasChanged = false;
    const lines = this.keys().map((key) => entry(key, this.#texts.get(key)!));
    return `{${lines.join()}\n}\n`;
  }

  #lengthOf(key: string): number {
    const text = this.#texts.get(key);
    return text === undefined ? 0 : entryLength(key, text);
  }

  #load(input: InputEvent): boolean {
    const event = asHostEvent(input);
    if (event.type !== "SavedDataLoaded") return false;
    this.#texts = parseSavedData(event.data);
    this.#length = this.keys().reduce((sum, key) => sum + this.#lengthOf(key), 0);
    return true;
  }
}
