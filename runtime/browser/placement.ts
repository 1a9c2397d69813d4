import type { WindowSettings } from "../core/program.ts";

interface Size {
  readonly x: number;
  readonly y: number;
}

/** In CSS pixels, on the edges of the screen's own. */
export interface Placement {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Each pixel of the game covers a whole number of the screen's, so nothing needs smoothing. */
  readonly isWhole: boolean;
}

/** Where a window of some size goes in the room that the page gives it. */
export function place(
  size: Size,
  room: Size,
  scaling: WindowSettings["scaling"],
  pixelRatio: number,
): Placement {
  const across = Math.round(room.x * pixelRatio);
  const down = Math.round(room.y * pixelRatio);
  const fit = Math.min(across / size.x, down / size.y);
  const scale = scaling === "pixels" && fit >= 1 ? Math.floor(fit) : fit;
  const width = Math.round(size.x * scale);
  const height = Math.round(size.y * scale);
  return {
    left: Math.floor((across - width) / 2) / pixelRatio,
    top: Math.floor((down - height) / 2) / pixelRatio,
    width: width / pixelRatio,
    height: height / pixelRatio,
    isWhole: Number.isInteger(scale),
  };
}
