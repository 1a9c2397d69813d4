import { writeFileSync } from "node:fs";
import { hash } from "../paint.js";
import { BACKDROP } from "./backdrops.js";
import { numberOf, SIZE } from "./tiles.js";

// The level from left to right. # is ground, < and > slopes, = a plank, ^ spikes and T a tree; see also MARKERS.
const STRETCHES = [
  `........................................
   ........................................
   ........................................
   ........................................
   ........................................
   .........................ooo............
   ........................................
   .........................===............
   ............ooo.................ooo.....
   .....................===................
   ...........<###>........................
   .T.P..1...<#####>.T.#....b..#.2.......T.
   ################################...#####`,
  `........................................
   ............o...........................
   ............o...........................
   ............o...........................
   .................ooo..........oo...e....
   ........................................
   ................T....b.#..c.............
   ..............#############..===......o.
   ....oo........#############.............
   ..............#############......===....
   ..............#############..........===
   ....^^...3..m.#############.............
   ###########################.............`,
  `........................................
   ........................................
   ........................................
   ........................................
   ........................................
   ........................................
   ...............................o........
   ..........o..o..o........o..............
   ............................e...........
   ...............................##.......
   .T.c.....................##....##..c..T.
   ######..-..........####..##.==.##.######
   ######.............####..##....##.######`,
  `........................................
   .................ooo....................
   ........................................
   .................===....................
   ........................................
   ........................ooo.............
   ........................................
   ........oo..........b..........ooo......
   ...............########>.......===......
   .........e.....#########>...............
   #.b..b.......m.##########>..^^.....G..T.
   #######..==.############################
   #######.....############################`,
].map((text) => text.split(/\s+/));
const HEIGHT = 15;
const WATER_ROW = 13;
const ROWS = Array.from({ length: HEIGHT }, (_, y) =>
  STRETCHES.map((rows) => rows[y] ?? rows.at(-1)).join(""),
);
const WIDTH = ROWS[0].length;

/** The object type of each marker, and its fields. */
const MARKERS = {
  P: ["Hero"],
  o: ["Coin"],
  b: ["Beetle"],
  e: ["Bee"],
  m: ["Mushroom"],
  c: ["Lamp"],
  G: ["Flag"],
  "-": ["Log", { travel: "128, 0" }],
  1: ["Sign", { text: "Arrows to run, Space to jump" }],
  2: ["Sign", { text: "Hold jump to go higher" }],
  3: ["Sign", { text: "Mushrooms are bouncy" }],
};

const at = (x, y) => ROWS[y]?.[Math.max(0, Math.min(WIDTH - 1, x))] ?? ".";
const isEarth = (x, y) => "#<>".includes(at(x, y));
const CELLS = Array.from({ length: WIDTH * HEIGHT }, (_, index) => [
  index % WIDTH,
  Math.floor(index / WIDTH),
]);

function ground(x, y) {
  if (at(x, y) !== "#") return { "<": "up", ">": "down", "=": "plank", "^": "spikes" }[at(x, y)];
  const sides = (isEarth(x - 1, y) ? "" : "Left") + (isEarth(x + 1, y) ? "" : "Right");
  return { "<": "underUp", ">": "underDown", "#": `soil${sides}` }[at(x, y - 1)] ?? `top${sides}`;
}

function scenery(x, y) {
  for (let part = 0; part < 12; part++) {
    if (at(x + 1 - (part % 3), y + 3 - Math.floor(part / 3)) === "T") return `tree${part}`;
  }
  const plants = ["grass", "daisy", "grass", "poppy", "bush", "stone"];
  return at(x, y) === "." && at(x, y + 1) === "#" ? plants[Math.floor(hash(x, y) * 10)] : undefined;
}

function water(x, y) {
  return y < WATER_ROW || isEarth(x, y) ? undefined : y === WATER_ROW ? "wave0" : "water";
}

function objects() {
  const placed = CELLS.flatMap(([column, row]) => {
    const [x, y] = [column * SIZE, row * SIZE];
    if (at(column, row) === "^") return { type: "Hazard", x: x + 3, y: y + 11, width: 10, height: 5 };
    const [type, fields] = MARKERS[at(column, row)] ?? [];
    const properties =
      fields && Object.entries(fields).map(([name, value]) => ({ name, type: "string", value }));
    return type ? { type, x: x + SIZE / 2, y: y + SIZE / 2, point: true, properties } : [];
  });
  const deep = {
    name: "deep water",
    type: "Hazard",
    x: 0,
    y: (WATER_ROW + 1) * SIZE,
    width: WIDTH * SIZE,
    height: SIZE,
  };
  const common = { name: "", width: 0, height: 0, rotation: 0, visible: true };
  return [...placed, deep].map((object, index) => ({ id: index + 1, ...common, ...object }));
}

const drawnOn = (value) => [{ name: "layer", type: "int", value }];

function backdrop(name, parallaxx, parallaxy) {
  const size = { imagewidth: BACKDROP.width, imageheight: BACKDROP.height };
  return { type: "imagelayer", name, image: `${name}.png`, ...size, repeatx: true, parallaxx, parallaxy };
}

function tileLayer(name, tileAt, properties) {
  const data = CELLS.map(([x, y]) => numberOf(tileAt(x, y)));
  return { type: "tilelayer", name, width: WIDTH, height: HEIGHT, properties, data };
}

export function saveLevel(folder) {
  const things = objects();
  const layers = [
    backdrop("sky", 0.1, 0.1),
    backdrop("mountains", 0.25, 0.25),
    backdrop("hills", 0.5, 0.5),
    tileLayer("scenery", scenery),
    tileLayer("ground", ground),
    { type: "objectgroup", name: "objects", draworder: "topdown", objects: things },
    tileLayer("water", water, drawnOn(3)),
  ].map((layer, index) => ({ id: index + 1, x: 0, y: 0, opacity: 1, visible: true, ...layer }));
  const map = {
    type: "map",
    version: "1.8",
    orientation: "orthogonal",
    renderorder: "right-down",
    infinite: false,
    width: WIDTH,
    height: HEIGHT,
    tilewidth: SIZE,
    tileheight: SIZE,
    parallaxoriginx: 160,
    parallaxoriginy: 90,
    nextlayerid: layers.length + 1,
    nextobjectid: things.length + 1,
    tilesets: [{ firstgid: 1, source: "tiles.tsj" }],
    layers,
  };
  const text = JSON.stringify(map, undefined, 1).replaceAll(/(?<=\d,)\s+(?=\d)/g, "");
  writeFileSync(`${folder}/level.tmj`, `${text}\n`);
}
