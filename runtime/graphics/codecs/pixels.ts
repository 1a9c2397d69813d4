import { Fault } from "../../core/fault.ts";

/** Red, green, blue and straight alpha, a byte each, row by row from the top. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

export const MAX_IMAGE_SIDE = 16384;
export const MAX_IMAGE_AREA = 8192 * 8192;

/** Refuses a size that no image may have. Call it before allocating anything that grows with the size. */
export function checkImageSize(width: number, height: number): void {
  const size = `the image is ${width} x ${height} pixels`;
  if (!(width >= 1 && height >= 1)) throw new Fault(`${size}, and must be at least 1 x 1`);
  if (width > MAX_IMAGE_SIDE || height > MAX_IMAGE_SIDE || width * height > MAX_IMAGE_AREA) {
    throw new Fault(`${size}. The limit is ${MAX_IMAGE_SIDE} a side, and as many pixels as 8192 x 8192`);
  }
}

/** Transparent black. */
export function blankPixels(width: number, height: number): Pixels {
  checkImageSize(width, height);
  return { width, height, pixels: new Uint8Array(width * height * 4) };
}
