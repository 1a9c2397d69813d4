// The hero and the zombies, seen from above and facing right, and what a fight leaves behind.
import { hash, noise } from "../paint.js";
import { block, limb, RAMPS, saveSheet, spot } from "./brush.js";

const { rot, bile, pale, rags, blood, coat, skin, steel, denim, wood } = RAMPS;
const STRIDES = [0, 0.85, 0.85, 0, -0.85, -0.85].map(
  (stride, index) => stride * (index % 3 === 2 ? 0.7 : 1.1),
);
const both = (make) => [-1, 1].flatMap(make);
const shadow = (radius) => spot("#0a0c1450", radius, [0, 0]);
const eyes = (color, x, apart) => both((side) => spot(color, 1.1, [x, side * apart]));

const hero = (stride) => [
  shadow(9),
  ...both((side) => limb(steel, 2, [0, side * 3], [stride * side * 6, side * 3])),
  limb(wood, 2.6, [-5, -2], [-5, 2]),
  ...both((side) => limb(coat, 1.8, [0, side * 6], [6, side * 2.5])),
  limb(coat, 3.4, [-stride, -4], [stride, 4]),
  limb(skin, 1.8, [8, -0.5], [8, 0.5]),
  limb(steel, 1.2, [8, 0], [14, 0]),
  limb(denim, 2.2, [2.5, 0]),
  limb(denim, 3.4, [0, 0]),
];

const walker = (stride) => [
  shadow(9),
  ...both((side) => limb(wood, 1.8, [0, side * 3], [stride * side * 5 - 1, side * 3])),
  ...both((side) => limb(rot, 1.6, [1, side * 6], [10 - stride * side * 2, side * 5])),
  limb(rags, 3.3, [stride - 1, -4], [-stride - 1, 4]),
  limb(rot, 4, [2, stride * 0.7]),
  spot(blood[1], 1.6, [0, -1]),
  ...eyes("#ff4a3d", 4.5, 1.6),
];

const crawler = (stride) => [
  shadow(7),
  limb(blood, 1, [-4, 0], [-12, stride * 3]),
  ...both((side) => [
    limb(pale, 1.2, [1, side * 3], [3 + stride * side * 3, side * 8]),
    limb(pale, 1.2, [3 + stride * side * 3, side * 8], [9 + stride * side * 4, side * 5]),
  ]),
  limb(pale, 3.2, [-5, stride], [0, 0]),
  ...[-6, -4, -2].map((x) => block(blood[1], x, -2, 1, 4)),
  limb(pale, 3.2, [4, 0]),
  ...eyes("#ff4a3d", 5.5, 1.5),
];

const bloater = (stride) => [
  shadow(13),
  ...both((side) => limb(wood, 2.6, [0, side * 5], [stride * side * 8 - 2, side * 5])),
  ...both((side) => limb(bile, 2.5, [2, side * 10], [11 - stride * side * 1.5, side * 8])),
  limb(bile, 9, [stride - 2, -2], [-stride - 2, 2]),
  limb(blood, 2, [-6, -5]),
  limb(rot, 2.4, [-6, 4]),
  limb(rot, 1.3, [-1, 7]),
  limb(bile, 3.8, [6, stride]),
  ...eyes("#ff4a3d", 8.5, 1.6),
];

const ZOMBIES = [walker, crawler, bloater];
const whiten = (shape) => (x, y) => (shape(x, y)?.length === 7 ? "#ffffff" : undefined);

saveSheet("hero", 32, [STRIDES.map(hero)]);
saveSheet(
  "zombies",
  32,
  ZOMBIES.map((zombie) => STRIDES.map(zombie)),
);
saveSheet("zombie-flashes", 32, [ZOMBIES.map((zombie) => zombie(0).map(whiten))]);

function stain(x, y) {
  const depth = noise(x / 3 + 20, y / 3 + 9) * 9 + 4 - Math.hypot(x * 0.75, y);
  if (depth > 0) return depth > 3.5 ? "#7d1a29" : blood[0];
  return depth > -6 && hash(x * 2, y * 2) > 0.93 ? blood[1] : undefined;
}
saveSheet("stain", 32, [[[stain, block(pale[1], -2, 1, 4, 1), block(pale[1], 3, -3, 1, 2)]]]);

function flame(x, y) {
  const heat = 1 - Math.hypot(x / 8, y / (1.5 + Math.abs(Math.sin(x * 0.55)) * 4));
  return heat > 0.45 ? "#fffbe6" : heat > 0.2 ? coat[2] : heat > 0 ? coat[1] : undefined;
}
saveSheet("muzzle-flash", 16, [[[flame]]]);
saveSheet("bullet", 16, [
  [[block("#ee8b2c70", -8, -1, 8, 2), block(coat[2], -2, -1, 6, 2), block("#fffbe6", 3, -1, 4, 2)]],
]);
