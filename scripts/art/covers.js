// Takes the picture of each example for the welcome screen. Run it after a build; name some folders to do only those.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { savePng } from "./paint.js";

/** Twice that of a card. Browsers drop thin strokes when they shrink by more. */
const WIDTH = 460;
const SAMPLES = 6;

/** A screenshot is one chunk of unfiltered RGBA rows. */
function readScreenshot(path) {
  const png = readFileSync(path);
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const rows = inflateSync(png.subarray(png.indexOf("IDAT") + 4));
  return { width, height, at: (x, y, channel) => rows[y * (width * 4 + 1) + 1 + x * 4 + channel] };
}

function shrink(path) {
  const { width, height, at } = readScreenshot(path);
  const scale = Math.max(1, width / WIDTH);
  const within = (pixel) =>
    Array.from({ length: SAMPLES }, (_, step) => Math.floor((pixel + (step + 0.5) / SAMPLES) * scale));
  savePng(path, Math.round(width / scale), Math.floor(height / scale), (x, y) => {
    const mean = (channel) => {
      const values = within(y).flatMap((row) => within(x).map((column) => at(column, row, channel)));
      return Math.round(values.reduce((sum, value) => sum + value) / values.length);
    };
    return `#${Buffer.from([0, 1, 2].map(mean)).toString("hex")}`;
  });
}

/** A game of several graphs, such as a server and a client, is pictured by its recording. */
function playOf(folder) {
  const files = readdirSync(folder);
  const recording = files.find((file) => file.endsWith(".replay.json"));
  const graphs = files.filter((file) => /(?<!\.test)\.graph\.json$/.test(file));
  if (graphs.length === 1) return [folder, "--frames", "90"];
  return [`${folder}/${recording.replace(".replay.", ".graph.")}`, "--input", `${folder}/${recording}`];
}

const all = readdirSync("graphs").filter((name) => name !== "node-examples");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const cover = `graphs/${name}/cover.png`;
  const args = ["cli/tickwire.cjs", "run", ...playOf(`graphs/${name}`), "--screenshot", cover];
  execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
  shrink(cover);
}
