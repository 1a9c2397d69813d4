// The logo, the upgrades' icons and the crosshair.
import { hash, noise } from "../paint.js";
import { Picture } from "../picture.js";
import { block, eachPixel, FOLDER, INK, limb, RAMPS, saveSheet, spot } from "./brush.js";
import { AMMO, MEDKIT } from "./graveyard.js";

const { rot, blood, coat, steel, denim, wood, pale } = RAMPS;

const LETTERS = {
  Z: "###### ...### ..###. .###.. ###... ##.... ######",
  O: ".####. ##..## ##..## ##..## ##..## ##..## .####.",
  M: "#....# ##..## ###### ###### ##..## ##..## ##..##",
  B: "#####. ##..## ##..## #####. ##..## ##..## #####.",
  I: "###### ..##.. ..##.. ..##.. ..##.. ..##.. ######",
  E: "###### ##.... ##.... #####. ##.... ##.... ######",
  A: ".####. ##..## ##..## ###### ##..## ##..## ##..##",
  R: "#####. ##..## ##..## #####. ####.. ##.##. ##..##",
  N: "##..## ###.## ###### ###### ##.### ##..## ##..##",
};

/** Writes a word in worn letters that drip. `scale` is the pixels in a cell of a letter. */
function write(picture, word, top, scale, ramp) {
  const left = Math.round((picture.width - (word.length * 7 - 1) * scale) / 2);
  const height = 7 * scale;
  const isLetter = (x, y) => {
    const column = Math.floor((x - left + noise(x / 3, y / 3) * 1.6 - 0.3) / scale);
    return LETTERS[word[Math.floor(column / 7)]]?.split(" ")[Math.floor(y / scale)]?.[column % 7] === "#";
  };
  const drip = (x) => Math.max(0, hash(x >> 1, scale) - 0.6) * scale * 5;
  const isPaint = (x, y) => isLetter(x, y >= height && y < height + drip(x) ? height - 1 : y);
  eachPixel(picture.width, picture.height, (x, y) => {
    if (isPaint(x, y - top)) picture.fill(x - 1, y - 1, 3, 5, INK);
  });
  eachPixel(picture.width, picture.height, (x, y) => {
    const depth = (y - top) / height + (noise(x / 2, y / 4) - 0.5) * 0.45;
    if (isPaint(x, y - top)) picture.dot(x, y, ramp[depth < 0.4 ? 2 : depth < 0.9 ? 1 : 0]);
  });
}

const logo = new Picture(216, 84);
write(logo, "ARENA", 51, 3, [blood[1], blood[2], "#ff8a70"]);
write(logo, "ZOMBIE", 3, 5, rot);
logo.save(`${FOLDER}/logo.png`);

const round = (x, y) => limb(coat, 1.6, [x - 3, y], [x + 3, y]);
const heart = (grow, color) => (x, y) => {
  const isInside =
    Math.hypot(Math.abs(x) - 4, y + 3) < 4.5 + grow ||
    (y > -1 && Math.abs(x) + y < 8 + grow * 1.4 && Math.abs(x) < 7);
  return isInside ? color : undefined;
};
saveSheet("icons", 24, [
  [
    [round(-4, -6), round(4, 0), round(-4, 6), block(pale[1], -10, -1, 7, 1)],
    [-35, 0, 35].map((angle) => limb(coat, 1.5, [-3, angle / 10], [7, angle / 4.4])),
    [limb(rot, 6, [-1, 0]), block(coat[0], -11, -1, 16, 2), round(6, 0)],
    [limb(steel, 4.5, [-1, -3], [1, 6]), ...[-8, -4, 0].map((y) => round(0, y))],
    [heart(1, INK), heart(0, blood[2]), spot("#ffb3a8", 1.6, [-4, -4])],
    [
      limb(denim, 3, [0, -6], [0, 3]),
      limb(wood, 3, [0, 5], [7, 5]),
      ...[-5, -1, 3].map((y) => block(pale[1], -11, y, 5, 1)),
    ],
    MEDKIT,
    AMMO,
  ],
]);

const sight = (x, y) => {
  const [near, far] = [Math.abs(x), Math.abs(y)].sort((a, b) => a - b);
  if (near < 1 && (far < 1 || (far > 5 && far < 13))) return "#fff3d6";
  return near < 2 && (far < 2 || (far > 4 && far < 14)) ? INK : undefined;
};
saveSheet("crosshair", 28, [[[sight]]]);
