import type { Color } from "../math/color.ts";
import type { Rect } from "../math/rect.ts";
import type { Transform } from "../math/transform.ts";
import type { Vector2 } from "../math/vector2.ts";
import type { Vector3 } from "../math/vector3.ts";
import { Fault } from "./fault.ts";
import { Handle } from "./handle.ts";

/** The immutable values made of several numbers. */
export type Compound = Vector2 | Vector3 | Rect | Color | Transform;

/** Whatever a wire can carry. `null` is the handle none. */
export type Value = number | boolean | string | Compound | Handle | null | Value[] | Map<string, Value>;

const MAX_PRINT_DEPTH = 100;

function write(value: Value, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return String(value);
  if (value === null) return "none";
  if (value instanceof Handle) return `<${value.kind}>`;
  if (depth > MAX_PRINT_DEPTH)
    throw new Fault(`the value holds itself, or nests more than ${MAX_PRINT_DEPTH} deep`);
  if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1)).join(",")}]`;
  if (value instanceof Map) {
    return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${write(item, depth + 1)}`).join(",")}}`;
  }
  return `[${value.toJSON().join(",")}]`;
}

/** A value as Print writes it: as its literal, but a string bare. */
export function toText(value: Value): string {
  return typeof value === "string" ? value : write(value, 0);
}

function isCompound(value: Value): value is Compound {
  if (typeof value !== "object" || value === null) return false;
  return !(value instanceof Handle || value instanceof Map || Array.isArray(value));
}

/** Compares compounds by content, and lists, maps and handles by identity. */
export function equal(a: Value, b: Value): boolean {
  if (!isCompound(a) || !isCompound(b)) return a === b;
  if (a.constructor !== b.constructor) return false;
  const numbers = b.toJSON();
  return a.toJSON().every((number, index) => number === numbers[index]);
}
