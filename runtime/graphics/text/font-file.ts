// All that knows fontkit. Its answers are in the font's own units.
import { create, type Font, registerFormat } from "fontkit/core";
import { TrueTypeCollection } from "fontkit/formats/TrueTypeCollection";
import { TTFFont } from "fontkit/formats/TTFFont";
import { Fault } from "../../core/fault.ts";
import { fontFormatOf } from "../codecs/formats.ts";
import type { Shape } from "./hinting/hinter.ts";
import { type OutlinePoint, withInkOnRight } from "./outline.ts";
import { unpackWoff } from "./woff.ts";

/** The tables that fontkit reads but leaves out of its types. A damaged one is undefined. */
interface Tables {
  readonly directory: { readonly tables: Readonly<Record<string, unknown>> };
  readonly post?: { readonly isFixedPitch: number };
  readonly kern?: {
    readonly tables: readonly { readonly subtable: { readonly pairs?: readonly KernPair[] } }[];
  };
}

interface KernPair {
  readonly left: number;
  readonly right: number;
  readonly value: number;
}

/** Characters map to glyphs one to one, so a pair must not turn into something else while it is measured. */
const NO_SUBSTITUTES = ["ccmp", "locl", "rlig", "liga", "clig", "calt", "rclt", "frac", "numr", "dnom"];

/** Bounds on one glyph, so that a damaged one cannot take long to draw. */
const MAX_POINTS = 10_000;
const MAX_EMS = 8;

export class FontFile {
  readonly family: string;
  readonly em: number;
  readonly lineHeight: number;
  /** Downwards from the baseline. */
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  readonly isMonospaced: boolean;
  readonly #font: Font & Tables;
  #kernTable: Map<number, number> | undefined;

  /** Of a collection, it takes the first font. */
  constructor(bytes: Uint8Array) {
    const format = fontFormatOf(bytes);
    registerFormat(format === "TTC" ? TrueTypeCollection : TTFFont);
    const opened = create(format === "WOFF" ? unpackWoff(bytes) : bytes);
    const font = ("fonts" in opened ? opened.fonts[0] : opened) as Font & Tables;
    const { glyf, CFF2, "CFF ": cff } = font.directory.tables;
    if (!glyf && !cff && !CFF2) throw new Fault("the font has no outlines. A font of bitmaps cannot be used");
    this.#font = font;
    this.family = typeof font.familyName === "string" ? font.familyName : "";
    this.em = font.unitsPerEm;
    if (!(this.em >= 16 && this.em <= 16384)) throw new Error(`its em is ${this.em} units`);
    this.lineHeight = font.ascent - font.descent + font.lineGap || this.em * 1.2;
    this.underlineThickness = font.underlineThickness || this.em / 14;
    this.underlinePosition = Math.trunc(this.underlineThickness / 2) - font.underlinePosition;
    this.isMonospaced = Boolean(font.post?.isFixedPitch);
  }

  /** Glyph 0 stands for every character that the font lacks. */
  glyphOf(character: number): number {
    return this.#font.hasGlyphForCodePoint(character) ? this.#font.glyphForCodePoint(character).id : 0;
  }

  shapeOf(glyph: number): Shape {
    const { path, advanceWidth } = this.#font.getGlyph(glyph);
    if (path.commands.length > MAX_POINTS) throw new Error(`a glyph has over ${MAX_POINTS} points`);
    const contours: OutlinePoint[][] = [];
    for (const { command, args } of path.commands) {
      if (!args.every((value) => Math.abs(value) <= MAX_EMS * this.em))
        throw new Error("a glyph is far too large");
      if (command === "moveTo") contours.push([]);
      for (let at = 0; at < args.length; at += 2) {
        contours.at(-1)?.push({ x: args[at]!, y: args[at + 1]!, isControl: at < args.length - 2 });
      }
    }
    for (const contour of contours) {
      const [first, last] = [contour[0]!, contour.at(-1)!];
      if (first.x === last.x && first.y === last.y) contour.pop();
    }
    return { advance: advanceWidth, outline: withInkOnRight(contours.filter(({ length }) => length > 2)) };
  }

  /** From the kern table, as in SFML. Newer fonts have none, and keep their kerning in GPOS. */
  kerningOf(first: number, second: number): number {
    const [left, right] = [this.glyphOf(first), this.glyphOf(second)];
    if (left === 0 || right === 0) return 0;
    this.#kernTable ??= new Map(
      (this.#font.kern?.tables ?? [])
        .flatMap(({ subtable }) => subtable.pairs ?? [])
        .map((pair) => [pair.left * 0x10000 + pair.right, pair.value]),
    );
    if (this.#kernTable.size > 0) return this.#kernTable.get(left * 0x10000 + right) ?? 0;
    if (!this.#font.directory.tables["GPOS"]) return 0;
    const features = Object.fromEntries(NO_SUBSTITUTES.map((feature) => [feature, false]));
    const run = this.#font.layout(String.fromCodePoint(first, second), features, null, null, "ltr");
    return run.glyphs.length === 2 ? run.positions[0]!.xAdvance - run.glyphs[0]!.advanceWidth : 0;
  }
}
