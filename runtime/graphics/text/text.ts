import { Fault } from "../../core/fault.ts";
import type { Color } from "../../math/color.ts";
import type { Rect } from "../../math/rect.ts";
import { IDENTITY, type Transform } from "../../math/transform.ts";
import type { Vector2 } from "../../math/vector2.ts";
import type { Drawable, RenderStates } from "../drawable.ts";
import { packColor, unpackColor, WHITE } from "../packed-color.ts";
import type { RenderTarget } from "../render-target.ts";
import { Transformable } from "../transformable.ts";
import { PAGE_SIDE } from "./atlas.ts";
import { characterSize, type Font, MAX_CHARACTER_SIZE } from "./font.ts";
import { ALIGNMENTS, type Layout, layOut, type TextSettings } from "./layout.ts";
import { Lettering } from "./lettering.ts";
import { resolutionFor, sameResolution } from "./resolution.ts";

export const MAX_CHARACTERS = 100_000;
const BLACK = 0xff << 24;
/** A text may be drawn in a few views of different zoom in one frame. */
const KEPT_LETTERINGS = 3;

function finite(value: number, what: string): number {
  if (Number.isFinite(value)) return value;
  throw new Fault(`the ${what} is ${value}, and must be a finite number`);
}

/** Moves a transform by less than a device pixel, so that its origin lands on one. */
function onDevicePixel(own: Transform, { a, d, tx, ty }: Transform, density: number): Transform {
  const shortfall = (pixels: number): number => Math.round(pixels * density + 1e-6) / density - pixels;
  return own.translate(shortfall(tx) / a, shortfall(ty) / d);
}

/** A string in a font. Its origin is the top left of its first line, one character size above the baseline. */
export class Text extends Transformable implements Drawable {
  readonly #settings: TextSettings = {
    string: "",
    size: 30,
    bold: false,
    italic: false,
    underlined: false,
    strikeThrough: false,
    letterSpacing: 1,
    lineSpacing: 1,
    alignment: "left",
    wrapWidth: 0,
    outline: 0,
  };
  #font: Font;
  #color = WHITE;
  #outlineColor = BLACK;
  #layout: Layout | undefined;
  #largestGlyphs: number | undefined;
  #letterings: Lettering[] = [];
  #anchor: readonly [number, number] | undefined;

  constructor(string: string, font: Font, size = 30) {
    super("text");
    this.#font = font;
    this.setString(string);
    this.setCharacterSize(size);
  }

  get settings(): Readonly<TextSettings> {
    return this.#settings;
  }

  setString(string: string): void {
    if (string.length > MAX_CHARACTERS) {
      throw new Fault(`the string has ${string.length} characters, and a text can show ${MAX_CHARACTERS}`);
    }
    this.#set("string", string);
  }

  getFont(): Font {
    return this.#font;
  }

  setFont(font: Font): void {
    if (font === this.#font) return;
    this.#font = font;
    this.#forget();
  }

  setCharacterSize(size: number): void {
    this.#set("size", characterSize(size));
  }

  setStyle(bold: boolean, italic: boolean, underlined: boolean, strikeThrough: boolean): void {
    this.#set("bold", bold);
    this.#set("italic", italic);
    this.#set("underlined", underlined);
    this.#set("strikeThrough", strikeThrough);
  }

  setLetterSpacing(factor: number): void {
    this.#set("letterSpacing", finite(factor, "letter spacing"));
  }

  setLineSpacing(factor: number): void {
    this.#set("lineSpacing", finite(factor, "line spacing"));
  }

  setAlignment(name: string): void {
    const alignment = ALIGNMENTS.find((each) => each === name);
    if (!alignment)
      throw new Fault(`the alignment is ${JSON.stringify(name)}, and must be left, center or right`);
    this.#set("alignment", alignment);
  }

  setWrapWidth(width: number): void {
    this.#set("wrapWidth", Math.max(0, finite(width, "wrap width")));
  }

  getColor(): Color {
    return unpackColor(this.#color);
  }

  setColor(color: Color): void {
    this.#color = packColor(color);
  }

  getOutlineThickness(): number {
    return this.#settings.outline;
  }

  getOutlineColor(): Color {
    return unpackColor(this.#outlineColor);
  }

  setOutline(thickness: number, color: Color): void {
    if (!(Math.abs(thickness) <= MAX_CHARACTER_SIZE)) {
      throw new Fault(`the outline is ${thickness} thick, and a text's can be ${MAX_CHARACTER_SIZE} at most`);
    }
    this.#set("outline", thickness);
    this.#outlineColor = packColor(color);
  }

  getLocalBounds(): Rect {
    return this.#laidOut().bounds;
  }

  /** Keeps the origin at these shares of its bounds whenever they change, until an origin is set. */
  keepAnchor(anchor: readonly [number, number]): void {
    this.#anchor = anchor;
  }

  override setOrigin(x: number, y: number): void {
    this.#anchor = undefined;
    super.setOrigin(x, y);
  }

  getLineCount(): number {
    return this.#laidOut().lines.length;
  }

  /** Where a caret before that character would have its top, in the world. Past the end, it is after the last. */
  findCharacterPosition(index: number): Vector2 {
    const { characters, ends, lines } = this.#laidOut();
    const at = index > 0 ? Math.min(Math.floor(index), characters.length) : 0;
    const { start, left, top } = lines.findLast((line) => line.start <= at)!;
    return this.getTransform().transformPoint(left + (at > start ? ends[at - 1]! : 0), top);
  }

  draw(target: RenderTarget, states: RenderStates): void {
    if (this.#settings.size === 0 || target.isUnseen) return;
    let own = this.getTransform();
    const toPixels = target
      .getPixelTransform()
      .combine(states.transform === IDENTITY ? own : states.transform.combine(own));
    const area = Math.abs(toPixels.a * toPixels.d - toPixels.b * toPixels.c);
    if (!(area > 0 && area < Infinity)) return;

    const { layers, resolution } = this.#letteringFor(toPixels, target.pixelRatio);
    if (resolution.hinting !== "none" && resolution.isSmooth)
      own = onDevicePixel(own, toPixels, target.pixelRatio);
    for (const layer of layers) {
      const color = layer.isOutline ? this.#outlineColor : this.#color;
      if (layer.color !== color) layer.mesh.paint((layer.color = color));
      target.drawMesh(layer.mesh, layer.page?.texture ?? null, own, states);
    }
  }

  #letteringFor(toPixels: Transform, density: number): Lettering {
    const font = this.#font;
    const resolution = resolutionFor(
      this.#settings.size,
      toPixels,
      density,
      font.isSmooth(),
      this.#largestSize(),
    );
    const known = this.#letterings.find(
      (each) => sameResolution(each.resolution, resolution) && !each.isStale,
    );
    if (known) return known;
    const made = new Lettering(font, this.#settings, this.#laidOut(), resolution);
    this.#letterings = [made, ...this.#letterings].slice(0, KEPT_LETTERINGS);
    return made;
  }

  /** The size at which its glyphs would fill a few pages of the atlas. Beyond that they are magnified. */
  #largestSize(): number {
    if (this.#largestGlyphs !== undefined) return this.#largestGlyphs;
    const { size, outline } = this.#settings;
    const pictures = new Set(this.#laidOut().characters).size * (outline === 0 ? 1 : 2);
    const side = Math.max(64, Math.min(PAGE_SIDE, PAGE_SIDE * Math.sqrt(6 / pictures)));
    return (this.#largestGlyphs = (side * size) / (size + 2 * Math.abs(outline)));
  }

  #laidOut(): Layout {
    return (this.#layout ??= layOut(this.#font.typeface, this.#settings));
  }

  #set<Key extends keyof TextSettings>(key: Key, value: TextSettings[Key]): void {
    if (this.#settings[key] === value) return;
    this.#settings[key] = value;
    this.#forget();
  }

  #forget(): void {
    this.#layout = this.#largestGlyphs = undefined;
    this.#letterings.length = 0;
    if (this.#anchor) this.#moveOriginTo(...this.#anchor);
  }

  /** A share of 0 is left alone: text grows from there anyway, and would jitter with its first letter's shape. */
  #moveOriginTo(across: number, down: number): void {
    if (across === 0 && down === 0) return;
    const { left, top, width, height } = this.getLocalBounds();
    if (across !== 0) this.originX = left + width * across;
    if (down !== 0) this.originY = top + height * down;
  }
}
