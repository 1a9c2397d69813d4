import { compoundOf } from "../../runtime/core/compound.ts";
import type { Value } from "../../runtime/core/value.ts";
import { parseColor } from "../../runtime/math/color.ts";
import { entriesOf, isJsonArray, isJsonObject, type Json } from "./json.ts";
import { isList, itemType, type PinType } from "./types.ts";

interface CompoundForm {
  readonly zero: readonly number[];
  readonly form: string;
}

const COMPOUNDS: Partial<Record<PinType, CompoundForm>> = {
  Vector2: { zero: [0, 0], form: "[x, y]" },
  Vector3: { zero: [0, 0, 0], form: "[x, y, z]" },
  Rect: { zero: [0, 0, 0, 0], form: "[left, top, width, height]" },
  Color: { zero: [0, 0, 0, 0], form: '"#rrggbb", "#rrggbbaa" or [r, g, b, a], each 0 to 255' },
  Transform: { zero: [1, 0, 0, 0, 1, 0], form: "[a, b, tx, c, d, ty]" },
};

/** The value of a pin or variable that is given none. `null` is the handle none. */
export function zeroOf(type: PinType): Json {
  if (type === "number") return 0;
  if (type === "boolean") return false;
  if (type === "handle") return null;
  if (itemType(type)) return isList(type) ? [] : {};
  return COMPOUNDS[type]?.zero ?? "";
}

/** How a literal of a type is written, for messages. */
export function literalForm(type: PinType): string | undefined {
  return COMPOUNDS[type]?.form;
}

function isNumberList(json: Json): json is readonly number[] {
  return isJsonArray(json) && json.every((item) => typeof item === "number");
}

export function literalFits(json: Json, type: PinType): boolean {
  if (type === "any") return true;
  if (type === "handle") return json === null;
  if (type === "Color" && typeof json === "string") return parseColor(json) !== undefined;
  if (COMPOUNDS[type]) return isNumberList(json) && compoundOf(type, json) !== undefined;
  const item = itemType(type);
  if (!item) return typeof json === type;
  if (isList(type)) return isJsonArray(json) && json.every((each) => literalFits(each, item));
  return isJsonObject(json) && entriesOf(json).every(([, each]) => literalFits(each, item));
}

/** The one type that all of some literals fit, or `any`. */
export function commonType(items: readonly Json[]): PinType {
  if (items.length === 0) return "number";
  const types = new Set(items.map(naturalType));
  if (types.size === 1) return [...types][0]!;
  return [...types].find((type) => items.every((item) => literalFits(item, type))) ?? "any";
}

/** The type of a literal that nothing else gives one: two or three numbers are a vector, another array a list. */
export function naturalType(json: Json): PinType {
  if (json === null) return "handle";
  if (isNumberList(json) && (json.length === 2 || json.length === 3))
    return json.length === 2 ? "Vector2" : "Vector3";
  if (isJsonArray(json)) return `List<${commonType(json)}>`;
  if (isJsonObject(json)) return `Map<${commonType(entriesOf(json).map(([, item]) => item))}>`;
  return typeof json as PinType;
}

/** The runtime's form of a literal that fits its type. */
export function literalValue(json: Json, declared: PinType): Value {
  const type = declared === "any" ? naturalType(json) : declared;
  if (typeof json === "string" && type === "Color") return parseColor(json)!;
  if (typeof json !== "object" || json === null) return json;
  if (COMPOUNDS[type]) return compoundOf(type, json as readonly number[])!;
  const item = itemType(type)!;
  if (isJsonArray(json)) return json.map((each) => literalValue(each, item));
  return new Map(entriesOf(json).map(([key, each]) => [key, literalValue(each, item)]));
}
