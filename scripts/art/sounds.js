// Makes the sounds of graphs/sound-board and graphs/node-examples. Run it from the project's root.
import { after, echo, loop, lowPass, melody, mix, rhythm, saveWav, tone } from "./synth.js";

const kick = tone({ pitch: 150, to: 40, seconds: 0.22, volume: 0.8 });
const snare = mix(
  tone({ wave: "noise", pitch: 7000, seconds: 0.16, volume: 0.3, decay: 3 }),
  tone({ wave: "triangle", pitch: 220, to: 150, seconds: 0.1, volume: 0.35 }),
);
const hat = tone({ wave: "noise", pitch: 20000, seconds: 0.04, volume: 0.07, decay: 3 });

const STEP = 0.2;
const music = mix(
  melody("A2 - . A2 . A2 E3 . F2 - . F2 . F2 C3 . C3 - . C3 . C3 G2 . G2 - . G2 . B2 D3 .", {
    step: STEP,
    wave: "triangle",
    volume: 0.35,
    decay: 0.7,
  }),
  echo(
    lowPass(
      melody("E5 . C5 A4 . C5 E5 - F5 . C5 A4 . C5 A5 - G5 . E5 C5 . E5 G5 E5 D5 - B4 G4 . B4 D5 .", {
        step: STEP,
        wave: "square",
        volume: 0.13,
      }),
      2500,
    ),
    { delay: STEP * 1.5 },
  ),
  rhythm("x...x..x".repeat(4), STEP, kick).map((sample) => sample * 0.5),
  rhythm("..x...x.".repeat(4), STEP, snare).map((sample) => sample * 0.5),
  rhythm("x".repeat(32), STEP, hat),
);

/** Whole numbers of cycles in its one second, so that it loops. */
const hum = mix(
  ...[
    [220, 0.2],
    [222, 0.14],
    [330, 0.1],
    [660, 0.03],
  ].map(([pitch, volume]) => tone({ wave: "triangle", pitch, volume, seconds: 1, attack: 0, decay: 0 })),
);

const BOARD = {
  coin: melody("B5 E6 - - -", { step: 0.07, wave: "square", volume: 0.22, decay: 1.5 }),
  jump: tone({ wave: "square", pitch: 200, to: 760, seconds: 0.25, volume: 0.25, decay: 1 }),
  laser: tone({ wave: "saw", pitch: 1900, to: 140, seconds: 0.3, volume: 0.4, decay: 1.2 }),
  boom: mix(lowPass(tone({ wave: "noise", pitch: 2400, to: 120, seconds: 0.9, volume: 0.8 }), 1800), kick),
  chime: mix(
    tone({ pitch: "E5", seconds: 1, volume: 0.35, decay: 3 }),
    after(0.09, tone({ pitch: "B5", seconds: 0.9, volume: 0.25, decay: 4 })),
    tone({ pitch: 1820, seconds: 0.4, volume: 0.1, decay: 4 }),
  ),
  power: melody("C4 G4 C5 E5 G5 C6 - -", {
    step: 0.06,
    wave: "triangle",
    volume: 0.5,
    decay: 0.8,
    vibrato: [14, 0.3],
  }),
  hum,
  music: loop(music, 32 * STEP),
};

for (const [name, sound] of Object.entries(BOARD)) saveWav(`graphs/sound-board/assets/${name}.wav`, sound);

saveWav("graphs/node-examples/assets/ping.wav", tone({ pitch: "A5", seconds: 0.5, decay: 3 }));
saveWav(
  "graphs/node-examples/assets/tune.wav",
  loop(melody("G3 B3 C4 E4 G4 E4 A4 G4", { wave: "triangle", decay: 1 }), 2),
);
