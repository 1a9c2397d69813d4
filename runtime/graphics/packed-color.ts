import { Color } from "../math/color.ts";

export const WHITE = -1;

/** A colour as vertices hold it: one 32-bit integer whose bytes in memory are red, green, blue and alpha. */
export function packColor({ r, g, b, a }: Color): number {
  return r | (g << 8) | (b << 16) | (a << 24);
}

export function unpackColor(packed: number): Color {
  return new Color(packed & 255, (packed >> 8) & 255, (packed >> 16) & 255, packed >>> 24);
}
