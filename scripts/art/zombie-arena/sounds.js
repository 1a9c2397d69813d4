// The sound effects, and eight bars of music in D minor.
import { after, echo, loop, lowPass, melody, mix, rhythm, saveWav, tone } from "../synth.js";
import { FOLDER } from "./brush.js";

const hiss = (pitch, to, seconds, volume, decay = 3) =>
  tone({ wave: "noise", pitch, to, seconds, volume, decay });
const thump = (pitch, seconds, volume) => tone({ pitch, to: 40, seconds, volume });
const click = (pitch) =>
  mix(hiss(9000, 4000, 0.04, 0.3), tone({ wave: "square", pitch, seconds: 0.03, volume: 0.15 }));
const chime = (score, step) =>
  echo(melody(score, { wave: "triangle", step, seconds: 0.3, volume: 0.3 }), { delay: 0.11, repeats: 2 });
const throat = (pitch, to) =>
  tone({ wave: "saw", pitch, to, seconds: 0.9, volume: 0.4, attack: 0.2, decay: 1, vibrato: [17, 1.3] });

const STEP = 0.125;
const bars = (count, pattern) => pattern.repeat(count);
const riff = (low, high) =>
  bars(2, `${low} . ${low} ${low} . ${low} ${high} . ${low} . ${low} ${low} . ${high} ${low} . `);
const bass = riff("D2", "D3") + riff("Bb1", "Bb2") + riff("G1", "G2") + riff("A1", "Bb2");
const tune = `D5 . . A4 . . F5 . E5 . . A4 . . . .   D5 . . Bb4 . . F5 . G5 . F5 . D5 . . .
  Bb4 . . D5 . . G5 . A5 . . Bb5 . . G5 .   A5 . . E5 . . C#5 . Bb4 . A4 . C#5 . E5 .`;
const chords = "D3+F3+A3 D3+F3+Bb3 D3+G3+Bb3 C#3+E3+A3";
const music = mix(
  lowPass(melody(bass, { wave: "saw", step: STEP, seconds: 0.17, volume: 0.36, decay: 1 }), 520),
  lowPass(
    melody(chords, {
      wave: "saw",
      step: STEP * 32,
      volume: 0.07,
      attack: 1.2,
      decay: 0.5,
      vibrato: [5, 0.1],
    }),
    800,
  ),
  echo(melody(tune, { wave: "triangle", step: STEP * 2, seconds: 0.7, volume: 0.15, vibrato: [6, 0.12] }), {
    delay: STEP * 3,
  }),
  rhythm(bars(8, "x.....x.x......."), STEP, thump(130, 0.2, 0.45)),
  rhythm(bars(7, "....x.......x...") + "....x.....x.x.xx", STEP, hiss(5000, 2000, 0.16, 0.17)),
  rhythm(bars(32, "..x."), STEP, hiss(11000, 11000, 0.04, 0.06)),
);

const SOUNDS = {
  shot: mix(hiss(8000, 700, 0.2, 0.55, 4), thump(240, 0.13, 0.55)),
  empty: click(900),
  reload: mix(
    click(500),
    after(0.2, hiss(1500, 5000, 0.16, 0.12, 0.5)),
    after(0.62, click(380)),
    after(0.72, click(700)),
  ),
  hit: mix(lowPass(hiss(2500, 500, 0.09, 0.7), 2200), thump(190, 0.08, 0.4)),
  splat: mix(
    lowPass(hiss(3000, 150, 0.38, 0.8, 2), 1500),
    tone({ pitch: 220, to: 45, seconds: 0.28, vibrato: [38, 5] }),
  ),
  groan: lowPass(lowPass(mix(throat(112, 74), throat(167, 116)), 900), 1400),
  hurt: mix(
    lowPass(tone({ wave: "square", pitch: 290, to: 90, seconds: 0.26, volume: 0.4 }), 1400),
    thump(120, 0.3, 0.5),
  ),
  heal: chime("D5 F#5 A5 D6", 0.06),
  restock: mix(click(420), after(0.08, click(620)), after(0.1, chime("A4 E5", 0.07))),
  upgrade: chime("D4+A4 F4+C5 G4+D5 A4+E5+A5", 0.08),
  cleared: chime("A4 D5 F5 A5 . F5 A5+D6", 0.1),
  "game-over": echo(
    lowPass(melody("A3 G3 F3 E3 D3+D2 - - -", { wave: "saw", step: 0.24, volume: 0.35, decay: 1 }), 900),
  ),
  music: loop(music, STEP * 128),
};
for (const [name, sound] of Object.entries(SOUNDS)) saveWav(`${FOLDER}/${name}.wav`, sound);
