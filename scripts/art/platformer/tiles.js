import { writeFileSync } from "node:fs";
import { hash, noise } from "../paint.js";
import { Picture } from "../picture.js";
import { PALETTE } from "./palette.js";

export const SIZE = 16;
const COLUMNS = 8;
const SOLID = { properties: [{ name: "solid", type: "bool", value: true }] };

/** Turf and soil, `depth` pixels under the surface and `inset` from an open side. */
function earth(x, y, depth, inset = SIZE) {
  if (depth < 0 || depth + inset < 2) return undefined;
  const turf = 5 + [0, 1, 1, 0, -1, 0, 1, 0][x % 8];
  if (depth === 0 || inset === 0 || depth + inset === 2) return depth <= turf ? "d" : "D";
  if (depth <= turf) return depth < 3 ? "l" : depth < turf ? "g" : "G";
  if (depth <= turf + 2 || inset === 1) return "B";
  const pebble = hash(x >> 1, (y >> 1) + 40);
  return pebble > 0.93 ? "B" : pebble < 0.04 && y % 2 === 0 ? "c" : "b";
}

function slope(corners, depthAt) {
  const polygon = corners.map(([x, y]) => ({ x, y }));
  const shape = {
    id: 1,
    name: "",
    type: "",
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    rotation: 0,
    visible: true,
    polygon,
  };
  const layer = { type: "objectgroup", name: "", draworder: "index", x: 0, y: 0, opacity: 1, visible: true };
  return { at: (x, y) => earth(x, y, depthAt(x, y)), ...SOLID, objectgroup: { ...layer, objects: [shape] } };
}

function stamped(top, art) {
  const rows = art.trim().split(/\s+/);
  return { at: (x, y) => rows[y - top]?.[x] };
}

function wave(frame) {
  return (x, y) => {
    const depth = y - 4 - Math.round(1.2 * Math.sin(((x + frame * 4) * Math.PI) / 8));
    return depth < 0 ? undefined : depth === 0 ? "w" : depth < 3 ? "S" : "s";
  };
}

/** A tree of 3 by 4 tiles. */
function tree(x, y) {
  const puffs = [
    [24, 15, 14],
    [12, 28, 11],
    [36, 28, 11],
    [24, 30, 12],
  ];
  const inside = Math.max(
    ...puffs.map(([across, down, radius]) => radius - Math.hypot(x - across, y - down)),
  );
  const leaves = inside + noise(x / 2.5, y / 2.5) * 2 - 1;
  if (leaves > 1)
    return ["l", "g", "g", "G", "G", "d"][Math.floor(y / 14 + x / 48 + noise(x / 4, y / 3) * 2)];
  if (leaves > 0) return "d";
  const bark = 4 + Math.max(0, y - 58) ** 2 / 8 - Math.abs(x - 23.5);
  if (y < 30 || bark < 0) return undefined;
  return bark < 1 || y < 45 ? "D" : x > 24 || hash(x, y >> 2) > 0.8 ? "B" : "b";
}

const TILES = {};
for (const top of ["top", "soil"]) {
  for (const [name, insetAt] of Object.entries({
    "": () => SIZE,
    Left: (x) => x,
    Right: (x) => SIZE - 1 - x,
    LeftRight: (x) => Math.min(x, SIZE - 1 - x),
  })) {
    TILES[top + name] = { at: (x, y) => earth(x, y, top === "top" ? y : SIZE, insetAt(x)), ...SOLID };
  }
}
Object.assign(TILES, {
  up: slope(
    [
      [0, 16],
      [16, 0],
      [16, 16],
    ],
    (x, y) => x + y - 15,
  ),
  down: slope(
    [
      [0, 0],
      [16, 16],
      [0, 16],
    ],
    (x, y) => y - x,
  ),
  underUp: { at: (x, y) => earth(x, y, x + y + 1), ...SOLID },
  underDown: { at: (x, y) => earth(x, y, y - x + SIZE), ...SOLID },
  plank: {
    ...stamped(
      0,
      "DDDDDDDDDDDDDDDD cccccccccccccccD bDbbbbBBbbbbbDbD BBBBBBBBBBBBBBBD DDDDDDDDDDDDDDDD ......DBBD...... .......DD.......",
    ),
    properties: [{ name: "oneWay", type: "bool", value: true }],
  },
  spikes: stamped(
    8,
    ["...kk...", "...kk...", "..kwuk..", "..kwuk..", ".kwtuuk.", ".kwtuuk.", "kwttuuuk", "kwttuuuk"]
      .map((row) => row + row)
      .join(" "),
  ),
  water: { at: (x, y) => (hash(x >> 2, y) > 0.95 ? "S" : "s") },
  grass: stamped(12, "....g........... ..g.g......g.... ..G.G.g....G.g.. ...GGG.....GG..."),
  ...Object.fromEntries([0, 1, 2, 3].map((frame) => [`wave${frame}`, { at: wave(frame) }])),
  daisy: stamped(
    9,
    "....w....... ...wyw...... ....w.....p. ....G....pyp ..g.G.....p. ...GG.....G. ....G.....G.",
  ),
  poppy: stamped(10, "........r.r ........rkr ...y.....r. ..yYy....G. ...G....gG. ...G.....G."),
  stone: stamped(11, "......kkkk.... ....kkttttk... ...kttttuuuk.. ...ktuuuuuuk.. ..gkuuuuuuukg."),
  bush: stamped(
    8,
    ".....dddd....... ...ddllggdddd... ..dllgggggllgd.. .dlggrggggggggd. .dgggggGggrgGGd. dggGggggggggGGGd dGGGGgGGGGGGGGGd dGGGGGGGGGGGGGGd",
  ),
});
for (let part = 0; part < 12; part++) {
  TILES[`tree${part}`] = { at: (x, y) => tree(x + (part % 3) * SIZE, y + Math.floor(part / 3) * SIZE) };
}

/** A tile's number in a map. */
export const numberOf = (name) => Object.keys(TILES).indexOf(name) + 1;

TILES.wave0.animation = [0, 1, 2, 3].map((frame) => ({
  tileid: numberOf(`wave${frame}`) - 1,
  duration: 180,
}));

export function saveTiles(folder) {
  const tiles = Object.values(TILES);
  const rows = Math.ceil(tiles.length / COLUMNS);
  const picture = new Picture(COLUMNS * SIZE, rows * SIZE);
  const colors = { ...PALETTE, s: "#3b8fe0d8", S: "#7fd0f7e0" };
  tiles.forEach(({ at }, id) => {
    for (let pixel = 0; pixel < SIZE * SIZE; pixel++) {
      const [x, y] = [pixel % SIZE, Math.floor(pixel / SIZE)];
      const color = colors[at(x, y)];
      if (color) picture.dot((id % COLUMNS) * SIZE + x, Math.floor(id / COLUMNS) * SIZE + y, color);
    }
  });
  picture.save(`${folder}/tiles.png`);

  const tileset = {
    type: "tileset",
    version: "1.8",
    name: "tiles",
    image: "tiles.png",
    imagewidth: picture.width,
    imageheight: picture.height,
    tilewidth: SIZE,
    tileheight: SIZE,
    tilecount: COLUMNS * rows,
    columns: COLUMNS,
    margin: 0,
    spacing: 0,
    tiles: tiles.map((tile, id) => ({ id, ...tile })).filter((tile) => tile.properties ?? tile.animation),
  };
  writeFileSync(`${folder}/tiles.tsj`, `${JSON.stringify(tileset, undefined, 1)}\n`);
}
