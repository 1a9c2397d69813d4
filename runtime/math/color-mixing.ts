import { Color } from "./color.ts";
import { clamp, lerp, modulo } from "./numbers.ts";

export interface Hsv {
  /** In degrees: 0 is red, 120 green and 240 blue. */
  readonly hue: number;
  readonly saturation: number;
  readonly value: number;
}

function combine(p: Color, q: Color, each: (a: number, b: number) => number): Color {
  return new Color(each(p.r, q.r), each(p.g, q.g), each(p.b, q.b), each(p.a, q.a));
}

export function addColors(p: Color, q: Color): Color {
  return combine(p, q, (a, b) => a + b);
}

export function subtractColors(p: Color, q: Color): Color {
  return combine(p, q, (a, b) => a - b);
}

/** Rounds down, as SFML does. */
export function multiplyColors(p: Color, q: Color): Color {
  return combine(p, q, (a, b) => Math.floor((a * b) / 255));
}

export function lerpColor(p: Color, q: Color, t: number): Color {
  return combine(p, q, (a, b) => lerp(a, b, t));
}

export function colorFromHsv(hue: number, saturation: number, value: number, alpha: number): Color {
  const channel = (sixths: number): number => {
    const place = modulo(sixths + hue / 60, 6);
    return 255 * clamp(value, 0, 1) * (1 - clamp(saturation, 0, 1) * clamp(Math.min(place, 4 - place), 0, 1));
  };
  return new Color(channel(5), channel(3), channel(1), alpha);
}

export function colorToHsv({ r, g, b }: Color): Hsv {
  const most = Math.max(r, g, b);
  const spread = most - Math.min(r, g, b);
  if (spread === 0) return { hue: 0, saturation: 0, value: most / 255 };
  const sixths = most === r ? g - b : most === g ? b - r + 2 * spread : r - g + 4 * spread;
  return { hue: modulo((60 * sixths) / spread, 360), saturation: spread / most, value: most / 255 };
}

/** "#rrggbb", or "#rrggbbaa" unless it is opaque. */
export function colorToHex(color: Color): string {
  const bytes = color.toJSON().slice(0, color.a === 255 ? 3 : 4);
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** 0xRRGGBBAA. */
export function colorToInteger({ r, g, b, a }: Color): number {
  return ((r << 24) | (g << 16) | (b << 8) | a) >>> 0;
}

export function colorFromInteger(integer: number): Color {
  return new Color(integer >>> 24, (integer >>> 16) & 255, (integer >>> 8) & 255, integer & 255);
}
