import { Mesh, type Vertex } from "../mesh.ts";
import { WHITE } from "../packed-color.ts";
import type { AtlasGlyph, Page } from "./atlas.ts";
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

const LETTER_X = 120;

/** The quads of a text at one resolution. They are worked out in atlas pixels, and stored in the text's units. */
export class Lettering {
  readonly resolution: Resolution;
  /** Outlines come first. */
  readonly layers: Layer[] = [];
  readonly #typeface: Typeface;
  readonly #settings: TextSettings;
  readonly #layout: Layout;
  readonly #fillOf: (character: number) => AtlasGlyph;
  readonly #outlineOf: ((character: number) => AtlasGlyph) | undefined;

  constructor({ typeface, atlas }: Font, settings: TextSettings, layout: Layout, resolution: Resolution) {
    this.resolution = resolution;
    this.#typeface = typeface;
    this.#settings = settings;
    this.#layout = layout;
    const { size, scale, isCrisp, isSmooth } = resolution;
    const style = { size, hinted: isCrisp, weight: settings.bold ? scale : 0, stroke: 0 };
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
    const { characters } = this.#layout;
    for (let start = line.start, end = start; start < line.end; start = ++end) {
      while (end < line.end && !isBlank(characters[end]!)) end++;
      if (end > start) this.#addWord(line, start, end);
    }
    const { size, bold, underlined, strikeThrough } = this.#settings;
    if (underlined) this.#addRule(line, this.#typeface.underlinePosition(size));
    if (strikeThrough) {
      const { top, height } = this.#typeface.metrics(LETTER_X, size, bold);
      this.#addRule(line, top + height / 2);
    }
  }

  /**
   * A word starts and ends where the layout says. Within it the letters are spaced as suits this
   * resolution, since the layout's rounding to whole units would look uneven when magnified.
   */
  #addWord(line: Line, start: number, end: number): void {
    const { characters, pens, ends } = this.#layout;
    const { size, scale, isCrisp } = this.resolution;
    const offsets: number[] = [];
    let width = 0;
    for (let index = start; index < end; index++) {
      const character = characters[index]!;
      if (index > start)
        width += this.#typeface[isCrisp ? "kerning" : "exactKerning"](
          characters[index - 1]!,
          character,
          size,
        );
      offsets.push(width);
      width += this.#fillOf(character).advance;
    }
    const spacing = this.#layout.letterGap * scale;
    const slack = ((ends[end - 1]! - pens[start]!) * scale - width) / offsets.length - spacing;
    const left = (line.left + pens[start]!) * scale + slack / 2;
    const y = this.#snap((line.top + this.#settings.size) * scale);
    offsets.forEach((offset, order) => {
      const character = characters[start + order]!;
      const x = this.#snap(left + offset + order * (slack + spacing));
      if (this.#outlineOf) this.#addGlyph(true, this.#outlineOf(character), x, y);
      this.#addGlyph(false, this.#fillOf(character), x, y);
    });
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
    return this.resolution.isCrisp ? Math.round(value) : value;
  }

  #meshOf(isOutline: boolean, page: Page | null): Mesh {
    const known = this.layers.find((layer) => layer.isOutline === isOutline && layer.page === page);
    if (known) return known.mesh;
    const mesh = new Mesh(page ? Math.min(this.#layout.characters.length, 64) : 1);
    this.layers.push({ isOutline, page, mesh, color: WHITE });
    return mesh;
  }
}
