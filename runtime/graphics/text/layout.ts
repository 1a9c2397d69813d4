import { Rect } from "../../math/rect.ts";
import { outlinedBox } from "./font.ts";
import type { Typeface } from "./typeface.ts";

export const ALIGNMENTS = ["left", "center", "right"] as const;

/** All that decides where a text's characters go. */
export interface TextSettings {
  string: string;
  size: number;
  bold: boolean;
  italic: boolean;
  underlined: boolean;
  strikeThrough: boolean;
  /** Factors: 1 is as the font was designed. */
  letterSpacing: number;
  lineSpacing: number;
  alignment: (typeof ALIGNMENTS)[number];
  /** 0 for no wrapping. */
  wrapWidth: number;
  outline: number;
}

/** The characters from `start` up to `end`, with the line feed that ends them, if one does. */
export interface Line {
  readonly start: number;
  readonly end: number;
  readonly left: number;
  /** Without the spaces at which it was wrapped. */
  readonly width: number;
  /** The baseline is one character size further down. */
  readonly top: number;
}

export interface Layout {
  /** Code points. */
  readonly characters: readonly number[];
  /** Where the pen stands to draw each character, from the left of its line. */
  readonly pens: readonly number[];
  /** And where it stands afterwards. */
  readonly ends: readonly number[];
  readonly lines: readonly Line[];
  /** What letter spacing adds after each character. */
  readonly letterGap: number;
  readonly bounds: Rect;
}

/** SFML leans italics by 12 degrees, and takes the angle for its tangent. */
export const ITALIC_SHEAR = 0.20943951023931953;

const [TAB, LINE_FEED, RETURN, SPACE, HYPHEN] = [9, 10, 13, 32, 45];

export function isBlank(character: number): boolean {
  return character === SPACE || character === LINE_FEED || character === TAB || character === RETURN;
}

/** Lines break after spaces and hyphens, and between the characters of Chinese and Japanese. */
function canBreakBetween(before: number, after: number): boolean {
  const isIdeograph = after >= 0x3040 && after <= 0x9fff;
  return before === SPACE || before === TAB || before === HYPHEN || isIdeograph;
}

function boundsOf(typeface: Typeface, settings: TextSettings, layout: Omit<Layout, "bounds">): Rect {
  const { characters, pens, ends, lines } = layout;
  const { size, bold, italic, outline } = settings;
  if (characters.length === 0) return new Rect(0, 0, 0, 0);
  const shear = italic ? ITALIC_SHEAR : 0;
  // These starting values are SFML's, and show in the bounds of a text such as "_".
  const isLeft = settings.alignment === "left";
  let [minX, minY, maxX, maxY] = [isLeft ? size : Infinity, size, isLeft ? 0 : -Infinity, 0];
  lines.forEach(({ start, end, left, top, width }, row) => {
    const baseline = top + size;
    for (let index = start; index < end; index++) {
      const character = characters[index]!;
      const x = left + pens[index]!;
      if (isBlank(character)) {
        const next = character === LINE_FEED ? lines[row + 1] : undefined;
        minX = Math.min(minX, x);
        minY = Math.min(minY, baseline);
        maxX = Math.max(maxX, next ? next.left : left + Math.min(ends[index]!, width));
        maxY = Math.max(maxY, next ? next.top + size : baseline);
        continue;
      }
      const glyph = outlinedBox(typeface.metrics(character, size, bold), outline);
      minX = Math.min(minX, x + glyph.left - shear * (glyph.top + glyph.height));
      maxX = Math.max(maxX, x + glyph.left + glyph.width - shear * glyph.top);
      minY = Math.min(minY, baseline + glyph.top);
      maxY = Math.max(maxY, baseline + glyph.top + glyph.height);
    }
  });
  return new Rect(minX, minY, maxX - minX, maxY - minY);
}

/** Places every character by SFML's rules, in pixels of the character size, whatever the display. */
export function layOut(typeface: Typeface, settings: TextSettings): Layout {
  const { size, bold, wrapWidth } = settings;
  const characters: number[] = [];
  for (const character of settings.string) characters.push(character.codePointAt(0)!);
  const space = typeface.metrics(SPACE, size, bold).advance;
  const gap = (space / 3) * (settings.letterSpacing - 1);
  const advanceOf = (character: number): number => {
    if (!isBlank(character)) return typeface.metrics(character, size, bold).advance + gap;
    return (space + gap) * (character === SPACE ? 1 : character === TAB ? 4 : 0);
  };

  const pens: number[] = [];
  const ends: number[] = [];
  const lines: Line[] = [];
  const lineHeight = typeface.lineSpacing(size) * settings.lineSpacing;
  const share = ALIGNMENTS.indexOf(settings.alignment) / 2;
  let start = 0;
  const endLine = (end: number, width: number): void => {
    lines.push({
      start,
      end,
      width,
      left: Math.round((wrapWidth - width) * share) + 0,
      top: lines.length * lineHeight,
    });
    start = end;
  };

  for (let index = 0; index < characters.length; index++) {
    const character = characters[index]!;
    const pen =
      index > start ? ends[index - 1]! + typeface.kerning(characters[index - 1]!, character, size) : 0;
    pens[index] = pen;
    ends[index] = pen + advanceOf(character);
    if (character === LINE_FEED) endLine(index + 1, pen);
    else if (wrapWidth > 0 && ends[index]! - gap > wrapWidth && index > start && !isBlank(character)) {
      let end = index;
      while (
        end > start &&
        (isBlank(characters[end]!) || !canBreakBetween(characters[end - 1]!, characters[end]!))
      )
        end--;
      // A word that is too long for any line is cut where the room ends.
      if (end === start) end = index;
      let last = end - 1;
      while (last > start && isBlank(characters[last]!)) last--;
      endLine(end, ends[last]!);
      index = end - 1;
    }
  }
  endLine(characters.length, start < characters.length ? ends.at(-1)! : 0);
  const placed = { characters, pens, ends, lines, letterGap: gap };
  return { ...placed, bounds: boundsOf(typeface, settings, placed) };
}
