// How literals are shown in, and read from, the fields on pins.
import type { PinOptions } from "../../../nodes/declaration/pin.ts";
import { isJsonArray, type Json, JsonError, parseJson } from "../../../nodes/graph/json.ts";
import { literalFits } from "../../../nodes/graph/literal.ts";
import { leafType, type PinType } from "../../../nodes/graph/types.ts";
import { writeJson } from "../../../nodes/graph/write.ts";
import { Color, parseColor } from "../../../runtime/math/color.ts";

export type ControlKind =
  | "numbers"
  | "checkbox"
  | "text"
  | "lines"
  | "formula"
  | "color"
  | "choice"
  | "key"
  | "asset"
  /** Any literal, typed as the file spells it. */
  | "literal";

const PARTS: Partial<Record<PinType, readonly string[]>> = {
  number: [""],
  Vector2: ["x", "y"],
  Vector3: ["x", "y", "z"],
  Rect: ["left", "top", "width", "height"],
};

/** The names of the numbers that a value is edited as. */
export function partsOf(type: PinType): readonly string[] {
  return PARTS[type] ?? [];
}

/** Undefined for a handle, which has no literal. A value of the wrong type is shown as it is written. */
export function controlKind(pin: PinOptions, value: Json): ControlKind | undefined {
  const { type } = pin;
  if (!literalFits(value, type)) return "literal";
  if (leafType(type) === "handle") return undefined;
  if (type in PARTS) return "numbers";
  if (type === "boolean") return "checkbox";
  if (type === "Color") return "color";
  if (type !== "string") return "literal";
  if (pin.control === "key") return "key";
  if (pin.choices) return "choice";
  if (pin.asset || pin.control === "shader") return "asset";
  return pin.control ?? "text";
}

export function numbersOf(value: Json): readonly number[] {
  return (isJsonArray(value) ? value : [value]) as readonly number[];
}

export function withPart(value: Json, part: number, number: number): Json {
  return isJsonArray(value) ? value.with(part, number) : number;
}

/** Reads "1.5", "1,5" and "-2e3". Undefined for anything else. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  const number = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Short enough for a field. Editing shows every digit. */
export function shortNumber(number: number): string {
  return `${number}`.length <= 8 ? `${number}` : `${Number(number.toPrecision(6))}`;
}

function parseOrUndefined(text: string): Json | undefined {
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof JsonError) return undefined;
    throw error;
  }
}

/** It may be typed with only commas between its items. */
export const WORDS: PinType = "List<string>";

/** A literal of a type, or undefined. Where any type will do, what is no other literal is a string. */
export function parseLiteral(text: string, type: PinType): Json | undefined {
  const json = parseNumber(text) ?? parseOrUndefined(text) ?? undefined;
  if (json !== undefined && literalFits(json, type)) return json;
  if (type === WORDS && !text.trimStart().startsWith("["))
    return text
      .split(",")
      .map((word) => word.trim())
      .filter(Boolean);
  return literalFits(text, type) ? text : undefined;
}

/** The text that `parseLiteral` reads back as the same value. A string has quotes only if it needs them. */
export function showLiteral(value: Json, type: PinType = "any"): string {
  if (
    type === WORDS &&
    isJsonArray(value) &&
    value.every((item) => typeof item === "string" && /^\w+$/.test(item))
  )
    return (value as string[]).join(", ");
  const isBare = typeof value === "string" && !/[\n\r]/.test(value) && parseLiteral(value, "any") === value;
  return isBare ? value : writeJson(value);
}

export function colorOf(value: Json): Color {
  if (typeof value === "string") return parseColor(value) ?? new Color(0, 0, 0);
  const [r = 0, g = 0, b = 0, a = 255] = numbersOf(value);
  return new Color(r, g, b, a);
}

/** `#rrggbb`, with `aa` unless it is opaque. */
export function hexOf({ r, g, b, a }: Color): string {
  const bytes = a === 255 ? [r, g, b] : [r, g, b, a];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
