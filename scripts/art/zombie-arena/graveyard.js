// The arena's tiles, what stands on them, and the pickups.
import { hash, noise } from "../paint.js";
import { block, INK, limb, RAMPS, saveSheet, spot } from "./brush.js";

const { grass, stone, steel, wood, pale, coat, rot } = RAMPS;

/** Patches fade towards the edges, so that any two tiles join. */
const turf = (seed) => (x, y) => {
  const inside = Math.min(1, (16 - Math.max(Math.abs(x), Math.abs(y))) / 6);
  const patch = (noise(x / 7 + seed * 9, y / 5 + 7) - 0.5) * inside + (hash(x * 2 + seed, y * 2) - 0.5) * 0.3;
  return grass[patch < -0.2 ? 0 : patch > 0.24 ? 2 : 1];
};
const tuft = (x, y) =>
  [-2, 0, 2].map((side) => block("#5c8556", x + side, y - (side ? 2 : 4), 1, side ? 2 : 4));
const slab = (x, y, width, height) => [
  block("#263a34", x, y + 1, width, height),
  block("#55665f", x, y, width, height),
  block("#667870", x, y, width, 1),
];

const wall = (seed) => (x, y) => {
  const row = Math.floor((y + 16) / 8);
  const along = x + 16 + (row % 2) * 8;
  if ((y + 16) % 8 > 7 || along % 16 > 15) return steel[0];
  if (noise(x / 4 + seed * 5, y / 4 + 9) > 0.76) return rot[0];
  if ((y + 16) % 8 < 1) return stone[2];
  return stone[hash(Math.floor(along / 16) % 2, row) + hash(x * 2, y * 2) * 0.25 > 0.55 ? 1 : 0];
};

saveSheet("tiles", 32, [
  [
    [turf(1)],
    [turf(2)],
    [turf(3), ...tuft(-7, -3), ...tuft(6, 9)],
    [turf(4), ...slab(-11, -9, 10, 7), ...slab(1, -5, 8, 8), ...slab(-7, 2, 6, 5)],
    [turf(5), ...tuft(4, 2), block("#c9b8e8", 3, -4, 2, 2), block("#c9b8e8", -6, 6, 2, 2)],
    [turf(6), block(pale[0], -5, 2, 8, 1), block(pale[0], -6, 1, 2, 3), block(pale[0], 3, 1, 2, 3)],
    [wall(1)],
    [wall(2)],
  ],
]);

const mound = [spot("#0a0c1450", 11, [1, 3]), limb(wood, 4, [-4, 6], [4, 6])];
saveSheet("graves", 32, [
  [
    [
      ...mound,
      limb(stone, 7, [0, -6], [0, 1]),
      block(steel[0], -1, -8, 2, 9),
      block(steel[0], -3, -6, 6, 2),
      ...tuft(-6, 9),
    ],
    [...mound, limb(stone, 2.4, [0, -11], [0, 6]), limb(stone, 2.2, [-6, -5], [6, -5]), ...tuft(5, 9)],
    [
      ...mound,
      limb(stone, 7, [1, -4], [0, 1]),
      ...[-6, -3, 0].map((y) => block(steel[0], -3, y, 7, 1)),
      spot(rot[0], 2.5, [4, 4]),
    ],
  ],
]);

const crate = (ramp, glow) => [
  spot(`${glow}30`, 12, [0, 0]),
  spot(`${glow}40`, 10, [0, 0]),
  block(INK, -8, -7, 16, 14),
  block(ramp[0], -7, -6, 14, 12),
  block(ramp[2], -7, -6, 14, 10),
];
export const MEDKIT = [
  ...crate(pale, "#7dffb0"),
  block("#1fa05c", -1, -5, 2, 8),
  block("#1fa05c", -4, -2, 8, 2),
];
export const AMMO = [
  ...crate([steel[0], steel[0], steel[1]], "#ffc15e"),
  ...[-5, -1, 3].flatMap((x) => [block(coat[2], x, -3, 2, 6), block(coat[0], x, -5, 2, 2)]),
];
saveSheet("medkit", 24, [[MEDKIT]]);
saveSheet("ammo", 24, [[AMMO]]);
