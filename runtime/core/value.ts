import type { Color } from "../math/color.ts";
import type { Rect } from "../math/rect.ts";
import type { Transform } from "../math/transform.ts";
import type { Vector2 } from "../math/vector2.ts";
import type { Vector3 } from "../math/vector3.ts";
import { checkTextLength } from "../values/limits.ts";
import { Fault } from "./fault.ts";
import { Handle } from "./handle.ts";

/** The immutable values made of several numbers. */
export type Compound = Vector2 | Vector3 | Rect | Color | Transform;

/** Whatever a wire can carry. `null` is the handle none. */
export type Value = number | boolean | string | Compound | Handle | null | Value[] | Map<string, Value>;

/** The values that hold no others. */
export type Single = number | boolean | string | Handle | null;

const MAX_WRITTEN_DEPTH = 100;

function isSingle(value: Value): value is Single {
  return typeof value !== "object" || value === null || value instanceof Handle;
}

/** A value in JSON's brackets. It counts as it goes, since a small list can hold a vast one many times over. */
export function writeValue(whole: Value, writeSingle: (value: Single) => string): string {
  let length = 0;
  const write = (value: Value, depth: number): string => {
    if (isSingle(value)) {
      const text = writeSingle(value);
      checkTextLength((length += text.length));
      return text;
    }
    if (depth > MAX_WRITTEN_DEPTH)
      throw new Fault(`the value holds itself, or nests more than ${MAX_WRITTEN_DEPTH} deep`);
    const inner = (item: Value): string => write(item, depth + 1);
    if (value instanceof Map) {
      checkTextLength((length += Math.max(2 * value.size + 1, 2)));
      return `{${Array.from(value, ([key, item]) => `${inner(key)}:${inner(item)}`).join(",")}}`;
    }
    const items: readonly Value[] = Array.isArray(value) ? value : value.toJSON();
    checkTextLength((length += Math.max(items.length + 1, 2)));
    return `[${items.map(inner).join(",")}]`;
  };
  return write(whole, 0);
}

function printSingle(value: Single): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (value instanceof Handle) return `<${value.kind}>`;
  return value === null ? "none" : String(value);
}

/** A value as Print writes it: as its literal, but a string bare. */
export function toText(value: Value): string {
  return typeof value === "object" ? writeValue(value, printSingle) : String(value);
}

function isCompound(value: Value): value is Compound {
  return !isSingle(value) && !(value instanceof Map) && !Array.isArray(value);
}

/** Compares compounds by content, and lists, maps and handles by identity. */
export function equal(a: Value, b: Value): boolean {
  if (!isCompound(a) || !isCompound(b)) return a === b;
  if (a.constructor !== b.constructor) return false;
  const numbers = b.toJSON();
  return a.toJSON().every((number, index) => number === numbers[index]);
}
