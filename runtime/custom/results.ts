// What a custom node returns is checked here, since compiled code relies on every wire's type.
import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import type { Value } from "../core/value.ts";
import { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { Transform } from "../math/transform.ts";
import { Vector2 } from "../math/vector2.ts";
import { Vector3 } from "../math/vector3.ts";
import { checkListLength, checkMapSize, checkTextLength } from "../values/limits.ts";

export type Convert = (value: unknown) => Value;

function compoundOf(type: string): [make: new (...numbers: number[]) => Value, ...keys: string[]] {
  if (type === "Vector2") return [Vector2, "x", "y"];
  if (type === "Vector3") return [Vector3, "x", "y", "z"];
  if (type === "Rect") return [Rect, "left", "top", "width", "height"];
  return type === "Color" ? [Color, "r", "g", "b", "a"] : [Transform, "a", "b", "tx", "c", "d", "ty"];
}

function show(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "object" && value !== null) return `{${Object.keys(value).slice(0, 8).join(", ")}}`;
  return typeof value === "function" ? "a function" : String(value);
}

/** @param what Such as `its output "total"`. */
export function wrongResult(what: string, expected: string, value: unknown): never {
  throw new Fault(`${what} must be ${expected}, but its function gave ${show(value)}`);
}

/** Makes the function that turns a plain value into one of a pin type. Lists and maps are copied. */
export function converterTo(type: string, what: string): Convert {
  if (type === "number" || type === "boolean")
    return (value) => (typeof value === type ? (value as Value) : wrongResult(what, `a ${type}`, value));
  if (type === "string") {
    return (value) => {
      if (typeof value !== "string") return wrongResult(what, "a string", value);
      checkTextLength(value.length);
      return value;
    };
  }
  if (type === "handle")
    return (value) =>
      value === null || value instanceof Handle ? value : wrongResult(what, "a handle", value);
  if (type.endsWith(">")) {
    const item = converterTo(type.slice(type.indexOf("<") + 1, -1), `each item of ${what}`);
    if (type.startsWith("List")) {
      return (value) => {
        if (!Array.isArray(value)) return wrongResult(what, "an array", value);
        checkListLength(value.length);
        return Array.from(value, item);
      };
    }
    const key = converterTo("string", `each key of ${what}`);
    return (value) => {
      if (!(value instanceof Map)) return wrongResult(what, "a Map", value);
      checkMapSize(value.size);
      return new Map(Array.from(value, ([name, each]) => [key(name) as string, item(each)]));
    };
  }
  const [Make, ...keys] = compoundOf(type);
  return (value) => {
    const numbers = keys.map((key) => (value as Record<string, unknown> | undefined)?.[key]);
    if (!numbers.every((number) => typeof number === "number"))
      return wrongResult(what, `a ${type}, {${keys.join(", ")}}`, value);
    return new Make(...numbers);
  };
}
