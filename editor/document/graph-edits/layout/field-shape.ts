import { type Input, literalOf } from "../../../../nodes/compiler/analysis.ts";
import type { PinOptions } from "../../../../nodes/declaration/pin.ts";
import type { Json } from "../../../../nodes/graph/json.ts";
import { type PinType, typeVariableOf } from "../../../../nodes/graph/types.ts";
import {
  colorOf,
  type ControlKind,
  controlKind,
  hexOf,
  numbersOf,
  shortNumber,
  showLiteral,
} from "../value-text.ts";
import { clipText, textWidth } from "./text-width.ts";

export const FIELD_HEIGHT = 20;
export const FIELD_PADDING = 6;
export const TEXT_SIZE = 12;
/** A formula is set in a fixed-width font, so that a column is a place. */
export const CODE_ADVANCE = TEXT_SIZE * 0.6;
/** The room for a thumbnail or a chevron. */
export const FIELD_MARK = 16;

const FIELD_GAP = 3;
const MAX_TEXT_WIDTH = 150;
const MAX_FORMULA_LENGTH = 56;

export interface FieldPart {
  /** From the left of the field. */
  readonly x: number;
  readonly width: number;
  readonly text: string;
}

/** The value on an unwired input: one box, or one for each number of a vector. */
export interface FieldShape {
  readonly kind: ControlKind;
  readonly value: Json;
  /** The file gives no value, so this is the pin's default. */
  readonly isDefault: boolean;
  readonly width: number;
  readonly parts: readonly FieldPart[];
}

/** The pin as its control sees it: with its type settled, unless what is typed may still decide it. */
export function controlPin({ node, pin, type }: Input): PinOptions {
  if (pin.type === "any") return pin;
  const isOpen =
    typeVariableOf(pin.type) === "T" &&
    !node.inputs.some((other) => other.source && typeVariableOf(other.pin.type));
  return { ...pin, type: isOpen ? (pin.type.replace(/\bT\b/, "any") as PinType) : type };
}

function partFor(
  kind: ControlKind,
  value: Json,
  { type, optional }: PinOptions,
): readonly [text: string, width: number] {
  const fitted = (text: string, least: number, mark = 0): [string, number] => {
    const clipped = clipText(text.replace(/\r?\n/g, " ¶ "), TEXT_SIZE, MAX_TEXT_WIDTH);
    return [clipped, Math.max(least, Math.ceil(textWidth(clipped, TEXT_SIZE)) + 2 * FIELD_PADDING + mark)];
  };
  const text = value as string;
  switch (kind) {
    case "checkbox":
      return ["", 16];
    case "color":
      return [hexOf(colorOf(value)), 36];
    case "numbers":
      return fitted(shortNumber(value as number), 32);
    case "literal":
      return fitted(showLiteral(value, type), 40);
    case "choice":
      return fitted(text || "Any", 48, FIELD_MARK - 4);
    case "key":
      return fitted(text || "Any", 40);
    case "asset":
      return fitted(text.slice(text.lastIndexOf("/") + 1) || (optional ? "None" : "Choose…"), 64, FIELD_MARK);
    case "formula": {
      const shown = text.length > MAX_FORMULA_LENGTH ? `${text.slice(0, MAX_FORMULA_LENGTH - 1)}…` : text;
      return [shown, Math.max(120, Math.ceil((shown.length + 1) * CODE_ADVANCE) + 2 * FIELD_PADDING)];
    }
    default:
      return fitted(text, 48);
  }
}

export function fieldShape(input: Input): FieldShape | undefined {
  const value = literalOf(input);
  const kind = controlKind(controlPin(input), value);
  if (kind === undefined) return undefined;
  let x = 0;
  const parts = (kind === "numbers" ? numbersOf(value) : [value]).map((each): FieldPart => {
    const [text, width] = partFor(kind, each, controlPin(input));
    const part = { x, width, text };
    x += width + FIELD_GAP;
    return part;
  });
  return { kind, value, isDefault: input.value === undefined, width: x - FIELD_GAP, parts };
}
