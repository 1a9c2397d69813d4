// Writes Blocks, the pixel font of the text examples: capitals and digits of 3 x 5 pixels, sharp at sizes 8, 16, 24…
import { writeFileSync } from "node:fs";

/** One octal digit for each row of three pixels, from the top. */
const GLYPHS = Object.entries({
  ...{ " ": "00000", "!": "22202", "-": "00700", ".": "00002", ":": "02020", "?": "61202" },
  ...{ 0: "75557", 1: "26227", 2: "71747", 3: "71317", 4: "55711", 5: "74717", 6: "74757", 7: "71122" },
  ...{ 8: "75757", 9: "75717", A: "25755", B: "65656", C: "34443", D: "65556", E: "74647", F: "74644" },
  ...{ G: "34553", H: "55755", I: "72227", J: "11152", K: "55655", L: "44447", M: "57755", N: "65555" },
  ...{ O: "25552", P: "65644", Q: "25563", R: "65655", S: "34216", T: "72222", U: "55557", V: "55552" },
  ...{ W: "55775", X: "55255", Y: "55222", Z: "71247" },
}).sort(([a], [b]) => (a < b ? -1 : 1));
const MISSING = "77777";
const PIXEL = 128;

const u16 = (...values) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
const u32 = (...values) => values.flatMap((value) => u16(value >> 16, value));
const zeros = (count) => Array(count).fill(0);

/** A square contour for each pixel. */
function glyph(rows) {
  const points = Array.from(rows).flatMap((row, top) =>
    [0, 1, 2]
      .filter((x) => Number(row) & (4 >> x))
      .flatMap((x) => [0, 1, 2, 3].map((corner) => [x + (corner >> 1), 4 - top + (corner % 3 ? 1 : 0)])),
  );
  if (points.length === 0) return [];
  const span = (pick) => [0, 1].map((axis) => pick(...points.map((point) => point[axis])) * PIXEL);
  const ends = points.flatMap((_, index) => (index % 4 === 3 ? index : []));
  const steps = (axis) =>
    points.map((point, index) => (point[axis] - (points[index - 1]?.[axis] ?? 0)) * PIXEL);
  const header = u16(ends.length, ...span(Math.min), ...span(Math.max), ...ends, 0);
  return [...header, ...points.map(() => 1), ...u16(...steps(0), ...steps(1))];
}

const glyphs = [MISSING, ...GLYPHS.map(([, rows]) => rows)].map(glyph);
const starts = [...glyphs, []].map((_, index) => glyphs.slice(0, index).flat().length);
const groups = GLYPHS.flatMap(([character], index) =>
  u32(character.charCodeAt(0), character.charCodeAt(0), index + 1),
);
const family = u16(...Array.from("Blocks", (letter) => letter.charCodeAt(0)));
const [ascent, descent, advance, width, height] = [6, -1, 4, 3, 5].map((pixels) => pixels * PIXEL);

const TABLES = Object.entries({
  cmap: [
    ...u16(0, 1, 3, 10),
    ...u32(12),
    ...u16(12, 0),
    ...u32(16 + groups.length, 0, GLYPHS.length),
    ...groups,
  ],
  glyf: glyphs.flat(),
  head: [
    ...u32(0x10000, 0x10000, 0, 0x5f0f3cf5),
    ...u16(3, 8 * PIXEL, ...zeros(10), width, height, 0, 8, 2, 1, 0),
  ],
  hhea: u16(1, 0, ascent, descent, 0, advance, 0, PIXEL, width, 1, ...zeros(7), glyphs.length),
  hmtx: glyphs.flatMap((bytes) => [...u16(advance), bytes[2] ?? 0, bytes[3] ?? 0]),
  loca: u32(...starts),
  maxp: u16(1, 0, glyphs.length, 60, 15, 0, 0, 2, ...zeros(8)),
  name: [...u16(0, 1, 18, 3, 1, 0x409, 1, family.length, 0), ...family],
  post: [...u32(0x30000, 0), ...u16(-PIXEL, PIXEL), ...u32(1, ...zeros(4))],
});

const header = u16(1, 0, TABLES.length, 128, 3, TABLES.length * 16 - 128);
const body = [];
for (const [tag, bytes] of TABLES) {
  const checksum = bytes.reduce((sum, byte, at) => (sum + (byte << (24 - (at % 4) * 8))) | 0, 0);
  header.push(...Buffer.from(tag), ...u32(checksum, 12 + TABLES.length * 16 + body.length, bytes.length));
  body.push(...bytes, ...zeros(-bytes.length & 3));
}
for (const project of ["text", "node-examples"]) {
  writeFileSync(
    new URL(`../../graphs/${project}/assets/blocks.ttf`, import.meta.url),
    Uint8Array.from([...header, ...body]),
  );
}
