import { savePng } from "../paint.js";
import { Picture } from "../picture.js";
import { PALETTE } from "./palette.js";

/** A row of frames, each a list of `[left, top, art]`. */
function sheet(width, height, frames) {
  const picture = new Picture(width * frames.length, height);
  frames.forEach((stamps, index) => {
    for (const [left, top, art] of stamps) picture.stamp(index * width + left, top, art, PALETTE);
  });
  return picture;
}

/** Art from a function that gives each pixel's letter. */
function drawn(width, height, letterAt) {
  const row = (y) => Array.from({ length: width }, (_, x) => letterAt(x, y) ?? ".").join("");
  return Array.from({ length: height }, (_, y) => row(y)).join(" ");
}

const HEAD = `
  ..kkkkkkkk..
  .kwwwwwwwwk.
  kwwwwwwwwwwk
  kwwwwkwwwkwk
  kwwwwkwwwkwk
  ktwwpwwpwwpk
  .kttwwwwwwk.
  .kRrrrrrrrk.
  .kktRrwwwk..
  kwktwwwwwk..
  .kkttwwwtk..
  ...kkkkkk...`;
const DAZED = "kwkwkwk wkwwwkw kwkwkwk";
const EARS = {
  up: "....kk..kk.. ...kwwkkwwk. ...kwpkkwpk. ...kwpkkwpk. ...kwpkkwpk. ...kwwkkwwk.",
  back: "............ .kkk..kk.... kwwwkkwwk... kwppkkwpwk.. .kwppkkwpk.. ..kwwwkwwwk.",
  wide: "..kk......kk. .kwwk....kwwk .kwpk....kpwk .kwpwk..kwpwk ..kwpk..kpwk. ..kwwwkkwwwk.",
};
const SCARVES = {
  low: "..... ...kk ..krr ..krk ...k.",
  high: "kk... krkkk .krrr ..kkk",
  level: "..... .kkkk krrrr .kkkk",
};
const FEET = {
  stand: "..kwwkkwwk.. ..kkkkkkkk..",
  reach: "kwwk....kwwk .kk......kk.",
  gather: "...kwwwwk... ....kkkk....",
  kick: ".kwwk.kwk... .kkk..kk....",
};

/** Two frames of standing, four of running, and one each of rising, falling and being hurt. */
const HERO = [
  [0, "up", "low", "stand"],
  [1, "up", "low", "stand"],
  [1, "back", "level", "gather"],
  [-1, "back", "high", "kick"],
  [-1, "up", "level", "reach"],
  [0, "up", "high", "stand"],
  [-1, "back", "low", "kick"],
  [-1, "wide", "high", "reach"],
  [0, "wide", "high", "reach", DAZED],
].map(([bob, ears, scarf, feet, eyes = "."]) => [
  [3, 15 + bob, SCARVES[scarf]],
  [5, 5 + bob, EARS[ears]],
  [6, 10 + bob, HEAD],
  [6, 22 + Math.min(bob, 0), FEET[feet]],
  [10, 12 + bob, eyes],
]);

const BEETLE = `
  ....kkkkk.......
  ..kkvvvvvkk.....
  .kvvwwvvvvvk..k.
  .kvwvvvVvvvkkk..
  kvvvvvvvvvkkkkk.
  kvvVvvvvvVkwwkwk
  kVvvvvVvvVkwkkwk
  kVVVVVVVVVkkkkkk
  .kkkkkkkkkkkkkk.`;
const BEE = `
  ....kkkkkkk...
  ...kykkyyyyk..
  ..kyykkyykyyk.
  kkkyykkyykyyk.
  ..kYYkkYyyyyk.
  ...kYkkYYYYk..
  ....kkkkkkk...`;
const CAP = `
  ....kkkkkkkk....
  ..kkrrwwrrrrkk..
  .krrrrwwrrrwwrk.
  krwwrrrrrrrwwrrk
  krwwrrrrwrrrrrRk
  kRRRRRRRRRRRRRRk
  .kkkkkkkkkkkkkk.`;
const STALK = "kwwwtk ".repeat(5) + "kkkkkk";
const LOG = `
  .kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk.
  kcccccclgcccccccccccccccccccccclgcccccck
  kcbbbbbgGbbbbBBbbbbbbbbbbBbbbbbgGbbbbbck
  kcbBBbbgGbbbbbbbbbBBBbbbbbbbbbbgGbbBbbck
  kcBBBBBGdBBBBBBBBBBBBBBBBBBBBBBGdBBBBBck
  .kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk.`;
const SIGN = `
  .kkkkkkkkkkkk.
  kcccccccccccck
  kcBBcBBBcBBcbk
  kcccccccccccbk
  kcBBBcBBcBccbk
  kbbbbbbbbbbbbk
  .kkkkkkkkkkkk.
  ${".....kbBk..... ".repeat(5)}`;
const LAMP = `...kk... .kkkkkk. kkkkkkkk .k****k. .k*++*k. .k*++*k. .k****k. .kkkkkk. ${"..kbBk.. ".repeat(14)} .kkkkkk. kuuuuuuk`;
const lamp = (glass, flame) => [[4, 8, LAMP.replaceAll("*", glass).replaceAll("+", flame)]];
const POLE = `.kk. kyyk kyYk .kk. ${"kwuk ".repeat(42)} kkkk kkkk`;

/** A coin that has turned until it is `half` pixels from its middle to its side. */
function coin(half) {
  return drawn(12, 12, (x, y) => {
    const within = (inset) =>
      Math.hypot((x - 5.5) / Math.max(half - inset, 0.1), (y - 5.5) / (6 - inset)) <= 1;
    if (!within(1)) return within(0) ? "D" : undefined;
    if (!within(2)) return x + y < 10 ? "w" : "Y";
    return half > 4 && x === 6 && y > 3 && y < 8 ? "Y" : "y";
  });
}

function flag(frame) {
  return drawn(18, 16, (x, y) => {
    const row = y - 2 - Math.round(Math.sin(x / 3 - (frame * Math.PI) / 2) * Math.min(x / 6, 1.4));
    if (row < 0 || row > 12) return undefined;
    if (row === 0 || row === 12 || x === 17) return "k";
    return (Math.floor(x / 4.25) + Math.floor((row - 1) / 3.7)) % 2 ? "w" : "r";
  });
}

export function saveSprites(folder) {
  const sheets = {
    hero: sheet(24, 24, HERO),
    coin: sheet(
      12,
      12,
      [6, 6, 5, 3.5, 2, 3.5].map((half) => [[0, 0, coin(half)]]),
    ),
    beetle: sheet(
      16,
      16,
      [0, 1].map((step) => [
        [2 + step, 14, "k...k...k. kk..kk..kk"],
        [0, 5 + step, BEETLE],
      ]),
    ),
    bee: sheet(16, 16, [
      [
        [4, 1, ".kk.kk. kaakaak kaakaak .kakak."],
        [1, 5, BEE],
      ],
      [
        [2, 3, "kkkk.kk.. kaaakaak."],
        [1, 5, BEE],
      ],
    ]),
    mushroom: sheet(
      16,
      16,
      [8, 1, 6, 4].map((top) => [
        [5, 10, STALK],
        [5, top + 5, "kwwwtk ".repeat(4)],
        [0, top, CAP],
      ]),
    ),
    log: sheet(40, 6, [[[0, 0, LOG]]]),
    sign: sheet(16, 16, [[[1, 4, SIGN]]]),
    lamp: sheet(16, 32, [lamp("u", "V"), lamp("y", "w"), lamp("Y", "y")]),
    flag: sheet(
      40,
      48,
      [0, 1, 2, 3].map((frame) => [
        [22, 3, flag(frame)],
        [18, 0, POLE],
      ]),
    ),
  };
  for (const [name, picture] of Object.entries(sheets)) picture.save(`${folder}/${name}.png`);

  savePng(`${folder}/button.png`, 40, 40, (x, y) => {
    const radius = Math.hypot(x - 19.5, y - 19.5);
    const isArrow = x >= 15 && Math.abs(y - 19.5) < (28 - x) * 0.7;
    if (radius > 19) return undefined;
    return isArrow || radius > 17.5 ? "#fffaf0c0" : "#35253f60";
  });
}
