import { Screenshot } from "../../cli/screenshot/screenshot.ts";
import { decodePng } from "./cases.ts";
import { start } from "./play.ts";

/** The pixels of `tickwire run --screenshot`. */
export async function rasterise(graph, options = {}) {
  const { game, step } = await start(graph, options);
  const screenshot = new Screenshot(game);
  step(options.frames ?? 1);
  return decodePng(await screenshot.finish());
}

export function pixelAt({ width, pixels }, x, y) {
  return [...pixels.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

/** The share of pixels that differ by more than `tolerance` in some channel. */
export function shareOff(a, b, tolerance) {
  if (a.width !== b.width || a.height !== b.height) return 1;
  let off = 0;
  for (let at = 0; at < a.pixels.length; at += 4) {
    if ([0, 1, 2, 3].some((channel) => Math.abs(a.pixels[at + channel] - b.pixels[at + channel]) > tolerance))
      off++;
  }
  return off / (a.width * a.height);
}
