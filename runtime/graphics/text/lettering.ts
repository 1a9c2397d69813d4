import { Mesh, type Vertex } from "../mesh.ts";
import { WHITE } from "../packed-color.ts";
import type { AtlasGlyph, GlyphSource, Page } from "./atlas.ts";
import type { Font } from "./font.ts";
import { isBlank, ITALIC_SHEAR, type Layout, type Line, type TextSettings } from "./layout.ts";
import type { Resolution } from "./resolution.ts";
import type { Typeface } from "./typeface.ts";

/** Quads of one colour from one page. Underlines and the like have no page. */
export interface Layer {
  readonly isOutline: boolean;
  readonly page: Page | null;
  readonly mesh: Mesh;
  color: number;
}

const [SPACE, LETTER_X] = [32, 120];
/** The share of its distance from the layout that each letter makes up. */
const CATCH_UP = 0.2;
/** Above this size in the atlas, half a pixel too much between two letters does not show. */
const LARGEST_BETWEEN_PIXELS = 48;

/** The quads of a text at one resolution. They are worked out in atlas pixels, and stored in the text's units. */
export class Lettering {
  readonly resolution: Resolution;
  /** Outlines come first. */
  readonly layers: Layer[] = [];
  readonly #typeface: Typeface;
  readonly #settings: TextSettings;
  readonly #layout: Layout;
  readonly #fillOf: GlyphSource;
  readonly #outlineOf: GlyphSource | undefined;

  constructor({ typeface, atlas }: Font, settings: TextSettings, layout: Layout, resolution: Resolution) {
    this.resolution = resolution;
    this.#typeface = typeface;
    this.#settings = settings;
    this.#layout = layout;
    const { size, scale, hinting, isSmooth } = resolution;
    const style = { size, hinting, weight: settings.bold ? scale : 0, stroke: 0 };
    // In eighths of a pixel, so that an outline that keeps changing reuses its glyphs.
    const stroke = Math.round(Math.abs(settings.outline) * scale * 8) / 8;
    atlas.trim();
    this.#fillOf = atlas.glyphsOf(typeface, style, isSmooth);
    this.#outlineOf = stroke > 0 ? atlas.glyphsOf(typeface, { ...style, stroke }, isSmooth) : undefined;

    for (const line of layout.lines) this.#addLine(line);
    this.layers.sort((a, b) => Number(b.isOutline) - Number(a.isOutline));
  }

  /** Whether the atlas has let go of some of its glyphs. */
  get isStale(): boolean {
    return this.layers.some(({ page }) => page?.texture === null);
  }

  #addLine(line: Line): void {
    this.#addGlyphs(line);
    const { size, bold, underlined, strikeThrough } = this.#settings;
    if (underlined) this.#addRule(line, this.#typeface.underlinePosition(size));
    if (strikeThrough) {
      const { top, height } = this.#typeface.metrics(LETTER_X, size, bold);
      this.#addRule(line, top + height / 2);
    }
  }

  /**
   * The layout's rounding to whole units would look uneven at another scale. There, letters are spaced as
   * designed and drawn gently towards the layout's places. A letter never moves when more are added after it.
   */
  #addGlyphs(line: Line): void {
    const { characters, pens, letterGap } = this.#layout;
    const { size, bold } = this.#settings;
    const { scale, hinting } = this.resolution;
    const stepsPerPixel = hinting === "heights" && this.resolution.size <= LARGEST_BETWEEN_PIXELS ? 4 : 1;
    const y = this.#snap((line.top + size) * scale);
    let pen = 0;
    for (let index = line.start; index < line.end; index++) {
      const character = characters[index]!;
      const previous = characters[index - 1]!;
      if (hinting === "full" || index === line.start || previous < SPACE) pen = pens[index]!;
      else {
        pen += this.#typeface.exactAdvance(previous, size) + Number(bold) + letterGap;
        pen += this.#typeface.exactKerning(previous, character, size);
        pen += (pens[index]! - pen) * CATCH_UP;
      }
      if (isBlank(character)) continue;
      const place = this.#snap((line.left + pen) * scale * stepsPerPixel) / stepsPerPixel;
      const x = hinting === "none" ? place : Math.floor(place);
      const quarters = (place - x) * 4;
      if (this.#outlineOf) this.#addGlyph(true, this.#outlineOf(character, quarters), x, y);
      this.#addGlyph(false, this.#fillOf(character, quarters), x, y);
    }
  }

  #addGlyph(isOutline: boolean, glyph: AtlasGlyph, x: number, y: number): void {
    if (glyph.width === 0) return;
    const { scale } = this.resolution;
    const shear = this.#settings.italic ? ITALIC_SHEAR : 0;
    const corner = (across: number, down: number): Vertex => ({
      x: (x + glyph.left + across - shear * (glyph.top + down)) / scale,
      y: (y + glyph.top + down) / scale,
      u: glyph.u + across,
      v: glyph.v + down,
      color: WHITE,
    });
    const [right, bottom] = [glyph.width + 1, glyph.height + 1];
    this.#meshOf(isOutline, glyph.page).addQuad(
      corner(-1, -1),
      corner(-1, bottom),
      corner(right, -1),
      corner(right, bottom),
    );
  }

  #addRule({ left, top, width }: Line, offset: number): void {
    if (width === 0) return;
    const { size, outline } = this.#settings;
    const { scale } = this.resolution;
    const thickness = this.#typeface.underlineThickness(size);
    const inUnits = (value: number): number => this.#snap(value * scale) / scale;
    const upper = inUnits(Math.round(top + size + offset - thickness / 2));
    const lower = upper + Math.max(inUnits(Math.max(1, Math.round(thickness))), 1 / scale);
    const [from, to] = [inUnits(left), inUnits(left + width)];
    const rim = Math.abs(outline);
    if (rim > 0) this.#meshOf(true, null).addRect(from - rim, upper - rim, to + rim, lower + rim, WHITE);
    this.#meshOf(false, null).addRect(from, upper, to, lower, WHITE);
  }

  #snap(value: number): number {
    return this.resolution.hinting === "none" ? value : Math.round(value);
  }

  #meshOf(isOutline: boolean, page: Page | null): Mesh {
    const known = this.layers.find((layer) => layer.isOutline === isOutline && layer.page === page);
    if (known) return known.mesh;
    const mesh = new Mesh(page ? Math.min(this.#layout.characters.length, 64) : 1);
    this.layers.push({ isOutline, page, mesh, color: WHITE });
    return mesh;
  }
}
