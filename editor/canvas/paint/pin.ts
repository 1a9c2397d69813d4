import type { PinType } from "../../../nodes/graph/types.ts";
import type { Brush } from "./brush.ts";
import { type PinGlyph, pinGlyph, pinToken } from "./pin-style.ts";

/** SVG paths round 0, 0. */
const GLYPHS: Readonly<Record<PinGlyph, string>> = {
  arrow: "M-4.5-5.5h4.5l5.5 5.5-5.5 5.5h-4.5z",
  circle: "M-4.2 0a4.2 4.2 0 1 0 8.4 0a4.2 4.2 0 1 0-8.4 0",
  square: "M-3.6-3.6h7.2v7.2h-7.2z",
  diamond: "M0-5 5 0 0 5-5 0z",
  triangle: "M0-4.4 4.8 3.8h-9.6z",
  hexagon: "M-2.6-4.4h5.2l2.5 4.4-2.5 4.4h-5.2l-2.5-4.4z",
  bar: "M-5-2.8h10v5.6h-10z",
  drop: "M0-5.4C2-3 4-1 4 1a4 4 0 0 1-8 0C-4-1-2-3 0-5.4z",
  slant: "M-2.4-3.6h7.6l-2.8 7.2h-7.6z",
  star: "M0-5.4 1.8-1.8 5.4 0 1.8 1.8 0 5.4-1.8 1.8-5.4 0-1.8-1.8z",
  list: "M-4.5-4.5h9v9h-9zM-4.5-1.5h9M-4.5 1.5h9",
  map: "M-4.5-4.5h9v9h-9zM0-4.5v9M-4.5 0h9",
};

const paths = new Map<PinGlyph, Path2D>();

/** A pin is hollow until it is wired. */
export function paintPin(
  brush: Brush,
  x: number,
  y: number,
  type: PinType | undefined,
  isWired: boolean,
): void {
  const { context } = brush;
  const glyph = pinGlyph(type);
  let path = paths.get(glyph);
  if (!path) paths.set(glyph, (path = new Path2D(GLYPHS[glyph])));
  const color = brush.color(pinToken(type));
  context.translate(x, y);
  context.lineJoin = "round";
  context.lineWidth = 1.5;
  context.fillStyle = isWired ? color : brush.color("--node");
  context.fill(path);
  context.strokeStyle = isWired && (glyph === "list" || glyph === "map") ? brush.color("--node") : color;
  context.stroke(path);
  context.translate(-x, -y);
}

/** A disc behind a pin, to draw the eye to it. */
export function paintHalo(brush: Brush, x: number, y: number, radius: number, color: string): void {
  brush.fill({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius, color);
}
