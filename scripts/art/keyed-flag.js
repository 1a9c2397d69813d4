// Writes the picture of the image examples: a flag on magenta, in a format that has no transparency.
import { writeFileSync } from "node:fs";

const ROWS = ["|####...", "|######.", "|#######", "|#####..", "|##.....", "|.......", "|.......", "|......."];
const BLUE_GREEN_RED = { "|": [230, 230, 230], "#": [64, 176, 255], ".": [255, 0, 255] };

const pixels = ROWS.toReversed().flatMap((row) => Array.from(row).flatMap((mark) => BLUE_GREEN_RED[mark]));
const header = Buffer.alloc(54);
header.write("BM");
[54 + pixels.length, 0, 54, 40, 8, 8, 1 | (24 << 16)].forEach((value, at) =>
  header.writeUInt32LE(value, 2 + at * 4),
);
const file = new URL("../../graphs/node-examples/assets/keyed-flag.bmp", import.meta.url);
writeFileSync(file, Buffer.concat([header, Uint8Array.from(pixels)]));
