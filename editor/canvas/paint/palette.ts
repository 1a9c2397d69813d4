import type { Note } from "../../../nodes/graph/document.ts";
import { Color, parseColor } from "../../../runtime/math/color.ts";
import { hexOf } from "../../document/graph-edits/value-text.ts";
import { token } from "../../theme/theme.ts";

export type Token = `--${string}`;

/** The colours that a note or a group can be given, by the name that the file holds. */
export const NOTE_COLORS: ReadonlyMap<string, Token> = new Map([
  ["gray", "--pin-any"],
  ["yellow", "--tint-yellow"],
  ["red", "--tint-red"],
  ["green", "--tint-green"],
  ["blue", "--tint-blue"],
  ["purple", "--tint-purple"],
]);

/** The design tokens of one theme, each read once. */
export class Palette {
  readonly #values = new Map<Token, string>();

  get(name: Token): string {
    let value = this.#values.get(name);
    if (value === undefined) this.#values.set(name, (value = token(name)));
    return value;
  }

  /** A colour as it looks at an opacity on the canvas, but opaque, so that lines which share a way do not add up. */
  softened(color: string, opacity: number): string {
    const [own, behind] = [parseColor(color), parseColor(this.get("--canvas"))];
    if (!own || !behind) return color;
    const mix = (channel: "r" | "g" | "b"): number =>
      own[channel] * opacity + behind[channel] * (1 - opacity);
    return hexOf(new Color(mix("r"), mix("g"), mix("b")));
  }

  font(size: number, weight = 400): string {
    return `${weight} ${size}px ${this.get("--font")}`;
  }

  tintOf({ kind, color = "" }: Note): string {
    if (/^#[0-9a-f]{6}$/i.test(color)) return color;
    return this.get(NOTE_COLORS.get(color) ?? (kind === "note" ? "--tint-yellow" : "--pin-any"));
  }
}

/** A `#rrggbb` colour at an opacity from 0 to 1. */
export function faded(color: string, opacity: number): string {
  return `${color}${Math.round(opacity * 255)
    .toString(16)
    .padStart(2, "0")}`;
}
