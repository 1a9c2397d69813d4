import { Fault } from "../core/fault.ts";
import { Rect } from "../math/rect.ts";

/** The same on every machine, so that a game that runs on one runs on all. */
export const MAX_TEXTURE_SIZE = 8192;

/**
 * The identity of some pixels. The simulation never holds what they have become: each back end keeps
 * its own copy, which starts as `initial` and follows the draw list.
 */
export interface Surface {
  /** A render texture or the window is `drawn`. As in SFML, a shader sees those with y upwards. */
  readonly role: "image" | "drawn" | "window";
  readonly width: number;
  readonly height: number;
  readonly antialias: boolean;
  /** Straight RGBA, top row first, and never changed. Without it the surface starts transparent. */
  readonly initial: Uint8Array | undefined;
}

export function createSurface(
  role: Surface["role"],
  width: number,
  height: number,
  { antialias = false, initial }: Partial<Pick<Surface, "antialias" | "initial">> = {},
): Surface {
  if (!(width >= 1 && height >= 1 && width <= MAX_TEXTURE_SIZE && height <= MAX_TEXTURE_SIZE)) {
    throw new Fault(
      `a texture cannot be ${width} x ${height} pixels: each side must be from 1 to ${MAX_TEXTURE_SIZE}`,
    );
  }
  return { role, width: Math.trunc(width), height: Math.trunc(height), antialias, initial };
}

/** How a draw reads a surface. A texture makes a new one when its settings change. */
export interface Sampler {
  readonly surface: Surface;
  readonly smooth: boolean;
  readonly repeated: boolean;
}

/** A texture rect as SFML keeps it, in whole pixels. */
export function wholePixels({ left, top, width, height }: Rect): Rect {
  return new Rect(left | 0, top | 0, width | 0, height | 0);
}
