import { Fault } from "../../core/fault.ts";
import type { Game } from "../../core/game.ts";
import { Handle } from "../../core/handle.ts";
import { Rect } from "../../math/rect.ts";
import { Graphics } from "../graphics.ts";
import { GlyphAtlas } from "./atlas.ts";
import { FONT_DECODER } from "./font-decoder.ts";
import type { PixelBox } from "./outline.ts";
import type { Typeface } from "./typeface.ts";

export const MAX_CHARACTER_SIZE = 2048;

/** Sizes are whole, as in SFML. */
export function characterSize(size: number): number {
  if (size >= 0 && size <= MAX_CHARACTER_SIZE) return Math.floor(size);
  throw new Fault(`the character size is ${size}, and must be from 0 to ${MAX_CHARACTER_SIZE}`);
}

/** A glyph's box with an outline of some thickness around it. */
export function outlinedBox(box: PixelBox, thickness: number): PixelBox {
  if (thickness === 0 || box.width === 0) return box;
  const rim = Math.ceil(Math.abs(thickness));
  return {
    left: box.left - rim,
    top: box.top - rim,
    width: box.width + 2 * rim,
    height: box.height + 2 * rim,
  };
}

/** Where a method takes a character, it reads the first of the string. */
export class Font extends Handle {
  readonly typeface: Typeface;
  readonly atlas: GlyphAtlas;
  #smooth = true;

  constructor(typeface: Typeface, atlas: GlyphAtlas) {
    super("font");
    this.typeface = typeface;
    this.atlas = atlas;
  }

  setSmooth(smooth: boolean): void {
    this.#smooth = smooth;
  }

  isSmooth(): boolean {
    return this.#smooth;
  }

  getFamily(): string {
    return this.typeface.family;
  }

  hasGlyph(character: string): boolean {
    return character !== "" && this.typeface.has(character.codePointAt(0)!);
  }

  getGlyph(
    character: string,
    size: number,
    bold: boolean,
    outline: number,
  ): { advance: number; bounds: Rect } {
    if (character === "") throw new Fault("the character is empty");
    const glyph = this.typeface.metrics(character.codePointAt(0)!, characterSize(size), bold);
    const { left, top, width, height } = outlinedBox(glyph, outline);
    return { advance: glyph.advance, bounds: new Rect(left, top, width, height) };
  }

  getKerning(first: string, second: string, size: number): number {
    return this.typeface.kerning(first.codePointAt(0) ?? 0, second.codePointAt(0) ?? 0, characterSize(size));
  }

  getLineSpacing(size: number): number {
    return this.typeface.lineSpacing(characterSize(size));
  }

  getUnderlinePosition(size: number): number {
    return this.typeface.underlinePosition(characterSize(size));
  }

  getUnderlineThickness(size: number): number {
    return this.typeface.underlineThickness(characterSize(size));
  }
}

/** A game's fonts, which share one atlas. */
export class Fonts {
  readonly atlas: GlyphAtlas;
  readonly #game: Game;
  readonly #loaded = new Map<Typeface, Font>();
  #builtIn: Font | undefined;

  constructor(game: Game) {
    this.#game = game;
    this.atlas = new GlyphAtlas(game.use(Graphics));
  }

  /** Needs the part `builtInFont`. */
  get builtIn(): Font {
    return (this.#builtIn ??= new Font(this.#game.assets.part("builtInFont").openBuiltInFont(), this.atlas));
  }

  /** The same file gives the same handle. */
  load(path: string): Font {
    const typeface = this.#game.assets.get(FONT_DECODER, path);
    if (!this.#loaded.has(typeface)) this.#loaded.set(typeface, new Font(typeface, this.atlas));
    return this.#loaded.get(typeface)!;
  }
}
