// Saved values are written as their literals, so a saved-data file reads like a graph's. The type that
// the loading node asks for tells a vector from a list of two numbers.
import { compoundOf } from "../core/compound.ts";
import { Fault } from "../core/fault.ts";
import { Handle, withArticle } from "../core/handle.ts";
import type { Value } from "../core/value.ts";

export const MAX_SAVED_DEPTH = 32;
/** In characters of JSON. Browsers keep about five times this for all the games of one site. */
export const MAX_SAVED_LENGTH = 1_000_000;

export function checkSavedLength(length: number): void {
  if (length <= MAX_SAVED_LENGTH) return;
  throw new Fault(
    `the saved data would take ${length} characters or more, and the limit is ${MAX_SAVED_LENGTH}`,
  );
}

/** The numbers that JSON has no way to write are written as these strings. */
const ODD_NUMBERS: readonly unknown[] = ["Infinity", "-Infinity", "NaN", "-0"];

/** A value as JSON text. */
export function writeSaved(value: Value, depth = 0): string {
  if (value === null || value instanceof Handle) {
    throw new Fault(
      `${withArticle(value?.kind ?? "handle")} cannot be saved. Save the numbers or text that describe it`,
    );
  }
  if (Object.is(value, -0)) return '"-0"';
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  if (typeof value !== "object") return JSON.stringify(value);
  if (depth >= MAX_SAVED_DEPTH)
    throw new Fault(`the value holds itself, or nests more than ${MAX_SAVED_DEPTH} deep`);
  let length = 0;
  const write = (item: Value): string => {
    const text = writeSaved(item, depth + 1);
    checkSavedLength((length += text.length));
    return text;
  };
  if (value instanceof Map)
    return `{${Array.from(value, ([key, item]) => `${write(key)}:${write(item)}`).join()}}`;
  return `[${(Array.isArray(value) ? value : value.toJSON()).map(write).join()}]`;
}

function readAll(items: readonly unknown[], type: string): Value[] | undefined {
  const values = items.map((item) => readSaved(item, type));
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** The type of a literal that nothing else gives one. */
function naturalType(json: unknown): string {
  if (!Array.isArray(json)) return typeof json === "object" ? "Map<any>" : typeof json;
  const isVector = (json.length === 2 || json.length === 3) && json.every((item) => typeof item === "number");
  return isVector ? `Vector${json.length}` : "List<any>";
}

/** Parsed JSON as a value of a pin's type, or undefined if it is no such value. */
export function readSaved(json: unknown, wanted: string): Value | undefined {
  const type = wanted === "any" ? naturalType(json) : wanted;
  if (type === "number" && ODD_NUMBERS.includes(json)) return Number(json);
  if (json === null) return undefined;
  if (typeof json !== "object") return typeof json === type ? (json as Value) : undefined;

  const itemType = type.slice(type.indexOf("<") + 1, -1);
  if (!Array.isArray(json)) {
    const values = type.startsWith("Map<") ? readAll(Object.values(json), itemType) : undefined;
    return values && new Map(Object.keys(json).map((key, index) => [key, values[index]!]));
  }
  if (type.startsWith("List<")) return readAll(json, itemType);
  const numbers = readAll(json, "number");
  return numbers && compoundOf(type, numbers as number[]);
}
