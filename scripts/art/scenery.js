// Makes the pictures of the graphics examples. Run it from the project's root.
import { hash, noise, savePixelArt, savePng } from "./paint.js";

const SKY = ["#241a47", "#3b2262", "#6a2c77", "#a63d7a", "#dd5a6e", "#f98a5f", "#ffbd6b"];
const HORIZON = 48;

function dusk(x, y) {
  if (y >= HORIZON) {
    const glint = Math.abs(x - 60) < 3 + (y - HORIZON) * 0.5 * noise(x / 5, y * 3) && y % 2 === 0;
    return glint ? "#ffd98a" : noise(x / 9, y) > 0.6 ? "#4a3a8c" : "#2d2a6b";
  }
  const hills = (size, seed) =>
    HORIZON - size * noise(x / 11 + seed, seed) * Math.min(1, Math.abs(x - 62) / 34);
  if (y > hills(15, 3)) return "#1d1740";
  if (y > hills(30, 8)) return "#4b2668";
  if (Math.hypot(x - 60, y - 38) < 13) return y > 38 && y % 4 === 0 ? "#f98a5f" : "#ffe9a8";
  if (y < 20 && hash(x, y) > 0.985) return "#ffffff";
  return SKY[Math.min(SKY.length - 1, Math.floor((y / HORIZON) * SKY.length + ((x + y) % 2) * 0.35))];
}

const LAND = [
  [0.3, "#1b4f87"],
  [0.4, "#2369a6"],
  [0.47, "#3d9bc9"],
  [0.51, "#efdca0"],
  [0.62, "#7cc15c"],
  [0.74, "#3f9150"],
  [0.82, "#8b8778"],
  [Infinity, "#eef1f2"],
];

function islands(x, y) {
  const rough = noise(x / 42, y / 42) * 0.6 + noise(x / 17, y / 17) * 0.28 + noise(x / 6, y / 6) * 0.12;
  const height = rough * 1.35 - (Math.hypot(x - 128, y - 128) / 128) ** 3 * 0.62 - 0.1;
  return LAND.find(([limit]) => height + (hash(x, y) - 0.5) * 0.012 < limit)[1];
}

const WING = [
  ".......oo.......",
  ".......orro.....",
  ".......owwo.....",
  ".......owwo.....",
  ".oo....owwo.....",
  ".oro...owwo.....",
  ".owooooowwooooo.",
  ".owrrrrrrrbbrryo",
];
const PLANE = [...WING, ...WING.toReversed()];
const PLANE_COLORS = { o: "#2a1f33", r: "#ef4b4b", w: "#fff4e0", b: "#8fe3ff", y: "#ffd23f" };

for (const project of ["shapes", "shaders"]) savePng(`graphs/${project}/assets/dusk.png`, 96, 72, dusk);
savePng("graphs/views/assets/islands.png", 256, 256, islands);
for (const project of ["views", "node-examples"])
  savePixelArt(`graphs/${project}/assets/plane.png`, PLANE, PLANE_COLORS);
