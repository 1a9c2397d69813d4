import { readFileSync, rmSync } from "node:fs";
import { decode } from "../../runtime/graphics/codecs/png.ts";
import type { Pixels } from "../../runtime/graphics/image.ts";
import { reasonFor } from "../failure.ts";
import { encodePng } from "../screenshot/png.ts";
import { writeWhole } from "../write-whole.ts";

function differenceOf(recorded: Pixels, now: Pixels): string | undefined {
  if (recorded.width !== now.width || recorded.height !== now.height)
    return `it was ${recorded.width} x ${recorded.height}, and is now ${now.width} x ${now.height}`;
  let count = 0;
  let first = 0;
  for (let at = now.pixels.length - 4; at >= 0; at -= 4) {
    const differs = (channel: number): boolean => recorded.pixels[at + channel] !== now.pixels[at + channel];
    if (!differs(0) && !differs(1) && !differs(2)) continue;
    count++;
    first = at / 4;
  }
  const place = `[${first % now.width},${Math.floor(first / now.width)}]`;
  return count > 0 ? `${count} of its pixels changed, the first at ${place}` : undefined;
}

/**
 * How a picture differs from the one in a file, if it does. It is then written over that file, or
 * without `updates` beside it, to be looked at.
 */
export function checkPicture(file: string, now: Pixels, updates: boolean): string | undefined {
  const beside = file.replace(/\.png$/i, ".new.png");
  let difference: string | undefined;
  try {
    difference = differenceOf(decode(readFileSync(file)), now);
  } catch (error) {
    difference = reasonFor(error);
  }
  if (updates || difference === undefined) rmSync(beside, { force: true });
  if (difference === undefined) return undefined;
  writeWhole(updates ? file : beside, encodePng(now));
  return `the picture of the last frame differs from ${file}: ${difference}. The new one is ${beside}`;
}
