import type { Graphics } from "../graphics.ts";
import { Texture } from "../texture.ts";
import type { Coverage } from "./coverage.ts";
import type { PixelBox } from "./outline.ts";
import type { GlyphStyle, Typeface } from "./typeface.ts";

export const PAGE_SIDE = 1024;
export const MAX_PAGES = 8;
/** Clear pixels around each glyph. A quad shows one of them, and smoothing may read the other. */
const PADDING = 2;

/** A row of glyphs of about one height. */
interface Shelf {
  readonly top: number;
  readonly height: number;
  filled: number;
}

/** One texture of glyphs. It is only ever added to, so what was drawn from it stays right. */
export interface Page {
  readonly smooth: boolean;
  readonly side: number;
  readonly shelves: Shelf[];
  /** Null once the atlas has let it go. Whoever holds its glyphs must ask for them again. */
  texture: Texture | null;
}

export interface AtlasGlyph extends PixelBox {
  readonly page: Page;
  /** Of its top left corner in the page. */
  readonly u: number;
  readonly v: number;
}

/** Finds a glyph, for a pen that stands some quarters of a pixel past a whole one. */
export type GlyphSource = (character: number, quarters: number) => AtlasGlyph;

/** White everywhere, so that smoothing never mixes a dark fringe into a glyph's edge. */
function padded({ width, height, alpha }: Coverage): Uint8Array {
  const stride = width + 2 * PADDING;
  const pixels = new Uint8Array(stride * (height + 2 * PADDING) * 4).fill(255);
  for (let at = 3; at < pixels.length; at += 4) pixels[at] = 0;
  for (let row = 0; row < height; row++) {
    const to = ((row + PADDING) * stride + PADDING) * 4 + 3;
    for (let column = 0; column < width; column++) pixels[to + column * 4] = alpha[row * width + column]!;
  }
  return pixels;
}

function shelfIn({ shelves, side }: Page, width: number, height: number): Shelf | undefined {
  const fits = (shelf: Shelf): boolean =>
    shelf.filled + width <= side && shelf.height >= height && shelf.height <= height * 1.4 + 2;
  const known = shelves.find(fits);
  if (known) return known;
  const top = shelves.reduce((sum, shelf) => sum + shelf.height, 0);
  if (top + height > side || width > side) return undefined;
  shelves.push({ top, height, filled: 0 });
  return shelves.at(-1);
}

/** The pictures of the glyphs in use, for all of a game's fonts. */
export class GlyphAtlas {
  readonly pages: Page[] = [];
  readonly #graphics: Graphics;
  readonly #glyphs = new Map<Typeface, Map<string, Map<number, AtlasGlyph>>>();

  constructor(graphics: Graphics) {
    this.#graphics = graphics;
  }

  /** The glyphs of one style, drawn when first asked for. It is good until `trim`. */
  glyphsOf(typeface: Typeface, style: GlyphStyle, smooth: boolean): GlyphSource {
    const key = `${style.size} ${style.hinting} ${style.weight} ${style.stroke} ${smooth}`;
    const styles = this.#glyphs.get(typeface) ?? new Map<string, Map<number, AtlasGlyph>>();
    this.#glyphs.set(typeface, styles);
    const glyphs = styles.get(key) ?? new Map<number, AtlasGlyph>();
    return (character, quarters) => {
      const id = character * 4 + quarters;
      const known = glyphs.get(id);
      if (known) return known;
      const glyph = this.#add(typeface.render(character, style, quarters / 4), smooth);
      styles.set(key, glyphs.set(id, glyph));
      return glyph;
    };
  }

  /** Lets the oldest pages go, down to the limit. Call it between texts, so that none loses a page midway. */
  trim(): void {
    while (this.pages.length > MAX_PAGES) this.#dropOldestPage();
  }

  #add(picture: Coverage, smooth: boolean): AtlasGlyph {
    const { left, top, width, height } = picture;
    const [across, down] = [width + 2 * PADDING, height + 2 * PADDING];
    const page =
      this.pages.findLast((each) => each.smooth === smooth && shelfIn(each, across, down)) ??
      this.#addPage(Math.max(PAGE_SIDE, across, down), smooth);
    const shelf = shelfIn(page, across, down)!;
    page.texture!.update(padded(picture), across, down, shelf.filled, shelf.top);
    const glyph = {
      page,
      u: shelf.filled + PADDING,
      v: shelf.top + PADDING,
      left,
      top,
      width,
      height,
    };
    shelf.filled += across;
    return glyph;
  }

  #addPage(side: number, smooth: boolean): Page {
    const texture = Texture.create(this.#graphics, side, side);
    texture.setSmooth(smooth);
    this.pages.push({ smooth, side, shelves: [], texture });
    return this.pages.at(-1)!;
  }

  #dropOldestPage(): void {
    const oldest = this.pages.shift()!;
    oldest.texture = null;
    for (const styles of this.#glyphs.values()) {
      for (const [key, glyphs] of styles) {
        for (const [id, { page }] of glyphs) if (page === oldest) glyphs.delete(id);
        if (glyphs.size === 0) styles.delete(key);
      }
    }
  }
}
