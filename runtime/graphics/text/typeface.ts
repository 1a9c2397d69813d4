import { asDamage } from "../codecs/damage.ts";
import { type Coverage, fillCoverage, strokeCoverage } from "./coverage.ts";
import { FontFile } from "./font-file.ts";
import { Hinter, type Shape } from "./hinting/hinter.ts";
import { Memo } from "./memo.ts";
import { emboldened, type PixelBox, pixelBoxOf, scaled } from "./outline.ts";

/** In whole pixels, from the pen's place on the baseline. */
export interface GlyphMetrics extends PixelBox {
  readonly advance: number;
}

/** What is fitted to the pixel grid. SFML fits both heights and widths. */
export type Hinting = "full" | "heights" | "none";

/** How to draw glyphs. All lengths are in the pixels of the picture. */
export interface GlyphStyle {
  readonly size: number;
  readonly hinting: Hinting;
  /** What bold adds to each stroke. */
  readonly weight: number;
  /** Above 0, the glyph's outline is drawn instead of its inside. */
  readonly stroke: number;
}

const CHARACTER_COUNT = 0x110000;

/** Latin, Greek, Cyrillic, punctuation and currency signs: what the hinter's rules are made for. */
function isLatinLike(character: number): boolean {
  return character < 0x530 || (character >= 0x1e00 && character < 0x20d0);
}

/** Rounds first to a 64th and then to a pixel, and halves away from zero, as FreeType does. */
function toPixels(length: number): number {
  return Math.round(toSixtyFourths(length)) + 0;
}

function toSixtyFourths(length: number): number {
  return (Math.sign(length) * Math.round(Math.abs(length) * 64)) / 64;
}

/** A font's glyphs and measures at every size. Its answers never change, so games can share one. */
export class Typeface {
  readonly family: string;
  readonly #sources: readonly Uint8Array[];
  readonly #files: FontFile[];
  readonly #main: FontFile;
  readonly #hinter: Hinter;
  /** Digits that are all as wide stay so when hinted, which keeps a score from wobbling. */
  readonly #hasEvenDigits: boolean;
  readonly #shapes = new Memo<Shape>(4096);
  readonly #kernings = new Memo<number>(32768);
  readonly #metrics = new Memo<GlyphMetrics>(32768);

  /** @param sources Files of one design. A later one is opened only for a character that those before it lack. */
  constructor(sources: readonly Uint8Array[]) {
    this.#sources = sources;
    this.#main = new FontFile(sources[0]!);
    this.#files = [this.#main];
    this.family = this.#main.family;
    const shapeOf = (letter: string): Shape => this.#main.shapeOf(this.#main.glyphOf(letter.charCodeAt(0)));
    const has = (letter: string): boolean => this.#main.glyphOf(letter.charCodeAt(0)) !== 0;
    this.#hinter = new Hinter(this.#main.em, (letter) => (has(letter) ? shapeOf(letter).outline : []));
    this.#hasEvenDigits = new Set(Array.from("0123456789", (digit) => shapeOf(digit).advance)).size === 1;
  }

  has(character: number): boolean {
    return this.#read(() => this.#fileWith(character)) !== undefined;
  }

  lineSpacing(size: number): number {
    return toPixels(this.#scale(size) * this.#main.lineHeight);
  }

  underlinePosition(size: number): number {
    return toSixtyFourths(this.#scale(size) * this.#main.underlinePosition);
  }

  underlineThickness(size: number): number {
    return toSixtyFourths(this.#scale(size) * this.#main.underlineThickness);
  }

  metrics(character: number, size: number, bold: boolean): GlyphMetrics {
    const key = (size * 2 + Number(bold)) * CHARACTER_COUNT + character;
    const known = this.#metrics.get(key);
    if (known) return known;
    const { outline, advance } = this.#styled(character, {
      size,
      hinting: "full",
      weight: Number(bold),
      stroke: 0,
    });
    return this.#metrics.keep(key, { ...pixelBoxOf(outline), advance });
  }

  /** In whole pixels. Below size 25 it is toned down, since rounding would overdo it. */
  kerning(first: number, second: number, size: number): number {
    return toPixels(toSixtyFourths(this.exactKerning(first, second, size)) * Math.min(1, size / 25));
  }

  /** As designed, with no rounding. */
  exactKerning(first: number, second: number, size: number): number {
    const key = first * CHARACTER_COUNT + second;
    return (
      (this.#kernings.get(key) ?? this.#kernings.keep(key, this.#readKerning(first, second))) *
      this.#scale(size)
    );
  }

  exactAdvance(character: number, size: number): number {
    return this.#shapeOf(character).advance * this.#scale(size);
  }

  /** The picture of a glyph whose pen stands `shift` of a pixel to the right of a whole one. */
  render(character: number, style: GlyphStyle, shift = 0): Coverage {
    const outline = scaled(this.#styled(character, style).outline, 1, shift);
    return style.stroke > 0 ? strokeCoverage(outline, style.stroke) : fillCoverage(outline);
  }

  #styled(character: number, { size, hinting, weight }: GlyphStyle): Shape {
    const shape = this.#shapeOf(character);
    const exact = this.exactAdvance(character, size);
    const fitted =
      hinting !== "none" && size > 0 && isLatinLike(character)
        ? this.#hinter.fit(shape, size, hinting === "full")
        : undefined;
    const outline = fitted?.outline ?? scaled(shape.outline, this.#scale(size));
    const isDigit = character >= 0x30 && character <= 0x39;
    const keepsWidth = !fitted || exact === 0 || this.#main.isMonospaced || (isDigit && this.#hasEvenDigits);
    const advance = keepsWidth ? toPixels(exact) : fitted.advance;
    return { outline: weight > 0 ? emboldened(outline, weight) : outline, advance: advance + weight };
  }

  #scale(size: number): number {
    return size / this.#main.em;
  }

  #shapeOf(character: number): Shape {
    return this.#shapes.get(character) ?? this.#shapes.keep(character, this.#readShape(character));
  }

  #readShape(character: number): Shape {
    return this.#read(() => {
      const file = this.#fileWith(character) ?? this.#main;
      return file.shapeOf(file.glyphOf(character));
    });
  }

  #readKerning(first: number, second: number): number {
    return this.#read(() => this.#fileWith(first)?.kerningOf(first, second) ?? 0);
  }

  #fileWith(character: number): FontFile | undefined {
    if (character < 0x20) return undefined;
    const index = this.#sources.findIndex(
      (bytes, at) => (this.#files[at] ??= new FontFile(bytes)).glyphOf(character) !== 0,
    );
    return this.#files[index];
  }

  /** Glyphs are read when they are first used, so damage can show that late. */
  #read<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw asDamage(error, `the font ${JSON.stringify(this.family)}`);
    }
  }
}
