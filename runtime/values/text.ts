import { showJson } from "../assets/json.ts";
import { Fault } from "../core/fault.ts";
import { toText, type Value } from "../core/value.ts";
import { type Color, parseColor } from "../math/color.ts";
import { checkCount, checkWhole } from "./arguments.ts";
import { changeCase, textLength } from "./characters.ts";
import { checkListLength, checkTextLength } from "./limits.ts";

function limited(text: string): string {
  checkTextLength(text.length);
  return text;
}

export function concat(...values: Value[]): string {
  let text = "";
  for (const value of values) text = limited(text + toText(value));
  return text;
}

export function joinText(list: readonly Value[], separator: string): string {
  let length = -separator.length;
  const texts = list.map((item) => {
    const text = toText(item);
    checkTextLength((length += separator.length + text.length));
    return text;
  });
  return texts.join(separator);
}

/** An empty text has no parts, and an empty separator gives each character. */
export function splitText(text: string, separator: string): string[] {
  checkTextLength(text.length);
  const parts = separator === "" || text === "" ? Array.from(text) : text.split(separator);
  checkListLength(parts.length);
  return parts;
}

/** Whichever line endings it has. The one after the last line starts no further line. */
export function splitLines(text: string): string[] {
  const lines = splitText(text.replace(/\r\n?/g, "\n"), "\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export function replaceText(text: string, search: string, replacement: string): string {
  return search === "" ? text : joinText(splitText(text, search), replacement);
}

export function repeatText(text: string, count: number): string {
  checkCount("count", count);
  checkTextLength(text.length * count);
  return text.repeat(count);
}

export const ALIGNMENTS = ["left", "center", "right"] as const;

export function padText(text: string, width: number, align: string, fill: string): string {
  checkWhole("width", width);
  if (textLength(fill) !== 1) throw new Fault(`the fill must be one character, but is ${showJson(fill)}`);
  const halvesBefore = ALIGNMENTS.findIndex((each) => each === align);
  if (halvesBefore < 0) throw new Fault(`align must be left, center or right, but is ${showJson(align)}`);
  const missing = Math.max(width - textLength(text), 0);
  checkTextLength(text.length + missing * fill.length);
  const before = Math.floor((missing * halvesBefore) / 2);
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

export function upperCase(text: string): string {
  return limited(changeCase(text, (letters) => letters.toUpperCase()));
}

export function lowerCase(text: string): string {
  return limited(changeCase(text, (letters) => letters.toLowerCase()));
}

/** -1, 0 or 1, by UTF-16 code unit. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEXADECIMAL = /^0x[\da-f]+$/i;

export function parseNumber(text: string, fallback: number): { value: number; valid: boolean } {
  const digits = text.trim();
  const value = DECIMAL.test(digits) || HEXADECIMAL.test(digits) ? Number(digits) : NaN;
  return Number.isFinite(value) ? { value, valid: true } : { value: fallback, valid: false };
}

export function colorFromHex(text: string, fallback: Color): { color: Color; valid: boolean } {
  const color = parseColor(text.trim().replace(/^#?/, "#"));
  return { color: color ?? fallback, valid: color !== undefined };
}
