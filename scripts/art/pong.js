// Makes the art and sound of graphs/pong. Run it from the project's root.
import { savePng } from "./paint.js";
import { echo, loop, lowPass, melody, mix, rhythm, saveWav, tone } from "./synth.js";

const FOLDER = "graphs/pong/assets";
const [WIDTH, HEIGHT] = [960, 540];
const [NIGHT, BLUE, PINK] = [
  [9, 10, 28],
  [64, 216, 255],
  [255, 92, 168],
];

const clamp = (value, most = 1) => Math.max(0, Math.min(most, value));
const hex = (channels) =>
  `#${Buffer.from(channels.map((channel) => Math.round(clamp(channel, 255)))).toString("hex")}`;

/** The brightness of a neon tube, some pixels outside its edge. */
function neon(distance, reach) {
  return Math.max(clamp(0.5 - distance), 0.42 * clamp(1 - distance / reach) ** 3);
}

savePng(`${FOLDER}/court.png`, WIDTH, HEIGHT, (column, row) => {
  const [x, y] = [column + 0.5 - WIDTH / 2, row + 0.5 - HEIGHT / 2];
  const radius = Math.hypot(x, y);
  const isDash = radius > 76 && Math.abs(y) < 212 && Math.abs(y) % 24 < 12;
  const light =
    0.16 * (x / 480) ** 4 +
    (column % 30 === 0 || row % 30 === 0 ? 0.035 : 0) +
    0.9 * neon(Math.abs(Math.abs(y) - 260) - 2, 26) +
    0.25 * neon(Math.abs(radius - 70) - 1, 14) +
    (isDash && Math.abs(x) < 1 ? 0.25 : 0);
  const side = clamp(0.5 + x / 500);
  return hex(NIGHT.map((dark, at) => dark + light * (BLUE[at] + (PINK[at] - BLUE[at]) * side)));
});

/** A white capsule with a halo, for the game to tint. */
function saveCapsule(name, width, height, halo) {
  const [across, down] = [width + 2 * halo, height + 2 * halo];
  savePng(`${FOLDER}/${name}.png`, across, down, (x, y) => {
    const along = Math.max(0, Math.abs(y + 0.5 - down / 2) - (height - width) / 2);
    return hex([255, 255, 255, 255 * neon(Math.hypot(x + 0.5 - across / 2, along) - width / 2, halo)]);
  });
}
saveCapsule("paddle", 16, 96, 24);
saveCapsule("ball", 18, 18, 20);

const STEP = 0.125;
const twice = (bar) => `${bar} ${bar}`;
const bass = ["A", "F", "C", "G"].map((root) => twice(`${root}2 . ${root}2 ${root}3 . ${root}2 ${root}3 .`));
const chords = ["A4 C5 E5 C5", "F4 A4 C5 A4", "G4 C5 E5 C5", "G4 B4 D5 B4"].map(twice);
const kick = tone({ pitch: 130, to: 42, seconds: 0.16, volume: 0.4 });
const hat = tone({ wave: "noise", pitch: 9000, seconds: 0.04, volume: 0.05, decay: 3 });

const SOUNDS = {
  paddle: mix(
    tone({ wave: "triangle", pitch: "A4", seconds: 0.16, volume: 0.5, decay: 3 }),
    lowPass(tone({ wave: "square", pitch: "A5", seconds: 0.07, volume: 0.2, decay: 3 }), 3000),
  ),
  wall: tone({ wave: "triangle", pitch: "E4", to: "D4", seconds: 0.09, volume: 0.45, decay: 3 }),
  point: mix(
    lowPass(tone({ wave: "noise", pitch: 3000, to: 200, seconds: 0.45, volume: 0.4, decay: 3 }), 1800),
    echo(melody("A4 E5 A5 - -", { step: 0.07, wave: "triangle", volume: 0.35 })),
  ),
  win: echo(
    lowPass(
      melody(". . . C5 E5 G5 C6 . G5 C6+E5+G5 - - - - -", { step: 0.1, wave: "square", volume: 0.16 }),
      3500,
    ),
  ),
  music: loop(
    mix(
      lowPass(melody(bass.join(" "), { step: STEP, wave: "saw", volume: 0.3, decay: 1 }), 500),
      echo(melody(chords.join(" "), { step: STEP * 2, wave: "triangle", volume: 0.09, decay: 3 }), {
        delay: STEP * 3,
      }),
      rhythm("x...".repeat(16), STEP, kick),
      rhythm("..x.".repeat(16), STEP, hat),
    ),
    64 * STEP,
  ),
};
for (const [name, sound] of Object.entries(SOUNDS)) saveWav(`${FOLDER}/${name}.wav`, sound);
