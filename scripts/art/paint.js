// Writes pictures for the examples, from a function that gives each pixel's colour.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";

const encoder = buildSync({ entryPoints: ["cli/screenshot/png.ts"], format: "esm", write: false })
  .outputFiles[0];
const { encodePng } = await import(`data:text/javascript,${encodeURIComponent(encoder.text)}`);

/** `colorAt(x, y)` gives "#rrggbb" or "#rrggbbaa", or nothing where the picture is transparent. */
export function savePng(path, width, height, colorAt) {
  const pixels = Buffer.alloc(width * height * 4);
  for (let index = 0; index < width * height; index++) {
    const color = colorAt(index % width, Math.floor(index / width));
    if (color) pixels.write(color.slice(1).padEnd(8, "f"), index * 4, "hex");
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, encodePng({ width, height, pixels }));
}

/** Pixel art from rows of characters, each of which is a key of `palette` or else transparent. */
export function savePixelArt(path, rows, palette) {
  savePng(path, rows[0].length, rows.length, (x, y) => palette[rows[y][x]]);
}

/** A number from 0 up to 1 that is fixed for each pair of whole numbers. */
export function hash(x, y) {
  let bits = Math.imul(x, 374761393) + Math.imul(y, 668265263);
  bits = Math.imul(bits ^ (bits >>> 13), 1274126177);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Smooth noise from 0 to 1, with features about one unit across. */
export function noise(x, y) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const mix = (a, b, t) => a + (b - a) * t * t * (3 - 2 * t);
  const row = (down) => mix(hash(left, top + down), hash(left + 1, top + down), x - left);
  return mix(row(0), row(1), y - top);
}
