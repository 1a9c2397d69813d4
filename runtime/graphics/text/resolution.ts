import type { Transform } from "../../math/transform.ts";
import type { Hinting } from "./typeface.ts";

/** How finely a text's glyphs are drawn. It never changes what a graph can measure. */
export interface Resolution {
  /** The character size in the atlas. */
  readonly size: number;
  /** Atlas pixels to one of the text's own units. */
  readonly scale: number;
  /**
   * Full when a unit is a device pixel, as in SFML. Of heights when it is upright at another scale. None
   * when it turns or grows: only then are its glyphs resampled rather than copied pixel for pixel.
   */
  readonly hinting: Hinting;
  readonly isSmooth: boolean;
}

/** 3, 4, 6, 8, 12, 16 and so on: few enough steps that text which keeps zooming reuses its glyphs. */
function stepAbove(size: number): number {
  let power = 4;
  while (power < size) power *= 2;
  return power * 0.75 >= size ? power * 0.75 : power;
}

function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) < 1e-6;
}

/**
 * @param toPixels From the text's units to the target's pixels, of which each has `density` device pixels a side.
 * @param largest The greatest size that the atlas can afford.
 */
export function resolutionFor(
  size: number,
  { a, b, c, d }: Transform,
  density: number,
  isSmooth: boolean,
  largest: number,
): Resolution {
  if (!isSmooth && size <= largest) return { size, scale: 1, hinting: "full", isSmooth };
  const zoom = Math.sqrt(Math.max(a * a + c * c, b * b + d * d));
  const wanted = size * zoom * density;
  const isUpright = isNear(b, 0) && isNear(c, 0) && isNear(Math.abs(a), Math.abs(d));
  if (isUpright && isNear(size * zoom, Math.round(size * zoom)) && wanted >= 1 && wanted <= largest) {
    // Rounded, so that noise in a moving view's transform does not count as a new resolution.
    const exact = Math.round(size * zoom) * density;
    return { size: exact, scale: exact / size, hinting: exact === size ? "full" : "heights", isSmooth };
  }
  // A little finer than the screen, since these glyphs will be resampled.
  const step = Math.min(stepAbove(Math.min(wanted * 1.2, largest)), Math.ceil(largest));
  return { size: step, scale: step / size, hinting: "none", isSmooth };
}

export function sameResolution(a: Resolution, b: Resolution): boolean {
  return a.size === b.size && a.scale === b.scale && a.hinting === b.hinting && a.isSmooth === b.isSmooth;
}
