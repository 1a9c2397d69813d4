import { savePng } from "../paint.js";

export const BACKDROP = { width: 384, height: 256 };
const { width: WIDTH, height: HEIGHT } = BACKDROP;
const SKY = ["#58aef0", "#68baf3", "#7cc6f5", "#92d2f6", "#aaddf5", "#c4e8f2", "#dff1ea"];
/** The middle of each cloud's flat base, and its size. */
const CLOUDS = [
  [40, 52, 1],
  [150, 30, 0.7],
  [235, 66, 1.2],
  [330, 38, 0.8],
];

/** A sum of waves, each `[count, height, phase]`, that joins up at the picture's sides. */
function skyline(x, shape, waves) {
  return waves.reduce((sum, [count, height, phase]) => sum + height * shape((x / WIDTH) * count + phase), 0);
}
const round = (turns) => Math.sin(turns * 2 * Math.PI);
const pointed = (turns) => Math.abs((turns % 1) - 0.5) * 4 - 1;

function sky(x, y) {
  for (const [across, base, size] of CLOUDS) {
    const isInPuff = ([offset, lift, radius]) =>
      Math.hypot(x - across - offset * size, y - base + lift * size) < radius * size;
    if (
      y < base &&
      [
        [-17, 1, 7],
        [-5, 6, 10],
        [8, 4, 8],
        [19, 0, 6],
      ].some(isInPuff)
    )
      return y > base - 3 ? "#e2f1fc" : "#ffffff";
  }
  return SKY[Math.min(SKY.length - 1, Math.floor((y + ((x + y) % 2) * 3) / 22))];
}

function mountains(x, y) {
  const ridge = (across) =>
    108 +
    skyline(across, pointed, [
      [3, 20, 0.1],
      [5, 9, 0.4],
      [17, 2, 0],
    ]);
  if (y < ridge(x)) return undefined;
  const isLit = pointed(((x + skyline(y, pointed, [[24, 2, 0]]) + WIDTH) / WIDTH) * 3 + 0.35) < 0;
  if (y < 98 + skyline(x, pointed, [[40, 2, 0]])) return isLit ? "#f6fbff" : "#d5e4f7";
  return isLit ? "#a2bfe8" : "#8fabdd";
}

function hills(x, y) {
  const near =
    178 +
    skyline(x, round, [
      [2, 9, 0.6],
      [5, 4, 0.2],
    ]);
  if (y > near - 3 * Math.abs(round(x / 32))) return "#5aa98c";
  const far = (across) =>
    152 +
    skyline(across, round, [
      [2, 10, 0.1],
      [3, 6, 0.5],
    ]);
  const trunk = Math.floor(x / 12) * 12 + 6;
  const belowTip = y - far(trunk) + 11 + 4 * round(trunk / 64);
  const isPine =
    round(trunk / 128) > -0.3 &&
    Math.abs(x - trunk) < belowTip / 3 - (Math.floor(belowTip) % 4 === 0 ? 1 : 0);
  return y > far(x) ? "#86c7a8" : isPine ? "#74b8a4" : undefined;
}

export function saveBackdrops(folder) {
  for (const paint of [sky, mountains, hills]) savePng(`${folder}/${paint.name}.png`, WIDTH, HEIGHT, paint);
}
