// Text is counted in Unicode code points, as in SFML, so that no node cuts an emoji in half.
import { Fault } from "../core/fault.ts";
import { checkWhole, counted, sliceBounds } from "./arguments.ts";

const SURROGATE = /[\ud800-\udfff]/;

function unitsAt(text: string, offset: number): number {
  return text.codePointAt(offset)! > 0xffff ? 2 : 1;
}

export function textLength(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let length = 0;
  for (let offset = 0; offset < text.length; offset += unitsAt(text, offset)) length++;
  return length;
}

/** Where in a JavaScript string a character starts. */
function offsetOf(text: string, index: number): number {
  if (!SURROGATE.test(text)) return index;
  let offset = 0;
  for (let seen = 0; seen < index; seen++) offset += unitsAt(text, offset);
  return offset;
}

export function sliceText(text: string, start: number, count: number): string {
  const [from, to] = sliceBounds(textLength(text), start, count);
  return text.slice(offsetOf(text, from), offsetOf(text, to));
}

export function characterCode(text: string, index: number): number {
  checkWhole("index", index);
  const length = textLength(text);
  if (index >= 0 && index < length) return text.codePointAt(offsetOf(text, index))!;
  throw new Fault(`index ${index} is out of range for the text, which has ${counted(length, "character")}`);
}

export function fromCharacterCode(code: number): string {
  if (code >>> 0 === code && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff))
    return String.fromCodePoint(code);
  throw new Fault(`${code} is not the code of a Unicode character`);
}

export function characterAt(text: string, index: number): string {
  return String.fromCodePoint(characterCode(text, index));
}

/** The index of the first match at or after `start`, or -1. */
export function findText(text: string, search: string, start: number): number {
  const [from] = sliceBounds(textLength(text), start, 0);
  const offset = text.indexOf(search, offsetOf(text, from));
  return offset < 0 ? -1 : textLength(text.slice(0, offset));
}

/**
 * The Latin, Greek, Cyrillic and Armenian letters whose cases were paired long ago. Engines know
 * different versions of Unicode, and so disagree about newer ones.
 */
const SETTLED_LETTERS =
  /[ -\u017f\u018f\u01a0\u01a1\u01af\u01b0\u01c4-\u0233\u0259\u0386-\u03ce\u0400-\u0513\u0531-\u0587\u1e00-\u1ffc\uff21-\uff5a]+/g;

export function changeCase(text: string, change: (letters: string) => string): string {
  return text.replace(SETTLED_LETTERS, change);
}
