// Makes the art and sound of graphs/first-game, which the node examples share. Run it from the project's root.
import { Picture } from "./picture.js";
import { echo, lowPass, melody, mix, saveWav, tone } from "./synth.js";

const PALETTE = {
  k: "#3a2434",
  o: "#f28a30",
  O: "#cf5f26",
  w: "#fff4e0",
  s: "#1c3b2c50",
  r: "#e8404c",
  R: "#ad2744",
  p: "#ffb3b8",
  y: "#ffd95a",
  b: "#8a5a3c",
  B: "#5f3b30",
  c: "#d9a66b",
  l: "#8fd46a",
  m: "#62ad55",
  g: "#4c9a50",
  G: "#33774a",
  d: "#22503c",
  t: "#c9cfd6",
  u: "#98a1b3",
  U: "#6a7089",
  v: "#a9c8ff",
};
const GRASS = "#76bf5c";

const FOX = `
  .........kk...kk.
  .........kOk.kOk.
  .........kookook.
  ........kooooook.
  ........kooooook.
  ........kookookk.
  .....kkkkookookok
  ....kooookwwwwwwk
  ....koooookwwwkk.
  ....kOoooowwkk...
  ....kOOOOOwk.....
  .....kkkkkkk.....`;
const TAILS = [
  `.kk... kwwk.. kwwok. koook. kooOk. .kOOO. ..kkk.`,
  `...... kkk... kwwkk. kwwook koooOk .kOOOO ..kkk.`,
];
const LEGS = {
  stand: "..kk...kk.. ..kk...kk..",
  reach: ".kk.....kk. kk.......kk",
  gather: "...kk.kk... ....k.k....",
};

/** Two frames of standing and four of running, each 20 pixels square. */
function fox() {
  const frames = [
    [0, 0, "stand"],
    [0, 1, "stand"],
    [0, 1, "stand"],
    [-2, 1, "reach"],
    [-1, 0, "reach"],
    [0, 0, "gather"],
  ];
  const sheet = new Picture(frames.length * 20, 20);
  frames.forEach(([hop, tail, legs], index) => {
    const left = index * 20 + 1;
    sheet.stamp(left + 3, 16, ".sssssssss. sssssssssss .sssssssss.", PALETTE);
    sheet.stamp(left + 3, 15 + hop, LEGS[legs], PALETTE);
    sheet.stamp(left, 6 + hop, TAILS[tail], PALETTE);
    sheet.stamp(left, 4 + hop, FOX, PALETTE);
  });
  return sheet;
}

const APPLE = `
  .....B.ll..
  .....Bllg..
  ..kkkBkkk..
  .krrrrrrrk.
  krpwrrrrrRk
  krpprrrrrRk
  krrrrrrrrRk
  krrrrrrrRRk
  .kRrrrrRRk.
  .skRRRRRks.
  ssskkkkksss
  .sssssssss.`;

/** Grass, tufts, daisies, bluebells, a mushroom, and then the solid ones: a bush, a rock and a stump. */
const TILES = [
  [3, 4, "m......... .......... .......... ........l. .......... .......... .......... ...m......"],
  [
    2,
    3,
    ".l.l........ .m.m.l...... ..mmm....... ............ ............ ............ .......l..l. ........m.m. ........mm..",
  ],
  [
    2,
    2,
    ".w.......... wyw......... .w.......... .g.......... ............ .........w.. ........wyw. ...w.....w.. ..wyw....g.. ...w........ ...g........",
  ],
  [3, 3, ".......v.. ......vwv. .......v.. .v.....g.. vwv...gg.. .v........ .g........ .gg......."],
  [4, 5, "..RRR.. .RrwrR. RwrrrwR RRRRRRR ..cwc.. .scwcs. ..sss.."],
  [
    0,
    0,
    `.....dddddd.....
     ...ddmmllmmdd...
     ..dmmllllmmmgd..
     .dmllmmmmmlmggd.
     .dmlmmmgmmmmggd.
     dmmmmmggmmggggGd
     dmmlmgggggmgggGd
     dgmmggmmggggGGGd
     dgggggmgggGgGGGd
     dGggGggggGGGGgGd
     dGGGGGgGGGGGGGGd
     .dGGGGGGGgGGGGd.
     .ddGGdGGGGdGGdd.
     ssddddddddddddss
     ssssssssssssssss
     ..ssssssssssss..`,
  ],
  [
    0,
    2,
    `.....kkkkk......
     ...kktttttkk....
     ..ktttwttttuk...
     .kttwtttttuuuk..
     .ktttttttuuuUk..
     kuttttuuuuuUUUk.
     kuuutuuuuuuUUUk.
     kuuuuuuuUuUUUUk.
     kUuuuuUUUUUUUUk.
     skUUUUUUUUUUUkss
     sskkkkkkkkkkksss
     .ssssssssssssss.`,
  ],
  [
    0,
    2,
    `....kkkkkkkk....
     ...kcccccccck...
     ..kccbbbbbbcck..
     ..kccbccccbcck..
     ..kcccbbbbccck..
     ..kbccccccccBk..
     ..kbbbBbbbBBBk..
     ..kbbbBbbbBbBk..
     .kbbBbbbBbbBBBk.
     skbBBbbBBbbBBBks
     sskkkkkkkkkkkkss
     .ssssssssssssss.`,
  ],
];

const meadow = new Picture(TILES.length * 16, 16);
meadow.fill(0, 0, meadow.width, 16, GRASS);
TILES.forEach(([x, y, art], index) => meadow.stamp(index * 16 + x, y, art, PALETTE));

const apple = new Picture(12, 12);
apple.stamp(0, 0, APPLE, PALETTE);

for (const folder of ["graphs/first-game/assets", "graphs/node-examples/assets"]) {
  fox().save(`${folder}/fox.png`);
  meadow.save(`${folder}/meadow.png`);
  apple.save(`${folder}/apple.png`);
}

const bite = lowPass(
  tone({ wave: "noise", pitch: 5000, to: 1500, seconds: 0.06, volume: 0.25, decay: 2 }),
  3500,
);
const chime = melody("G5 C6 E6 - - -", { step: 0.055, wave: "triangle", volume: 0.45, decay: 1.6 });
saveWav(
  "graphs/first-game/assets/pickup.wav",
  mix(bite, echo(chime, { delay: 0.09, feedback: 0.25, repeats: 2 })),
);
