import { echo, loop, lowPass, melody, mix, rhythm, saveWav, tone } from "../synth.js";

const STEP = 0.2;
const TUNE = `
  E5 . G5 E5 C5 - D5 E5   D5 . B4 G4 - . G4 B4   C5 . E5 C5 A4 - B4 C5   A4 - C5 F5 - E5 D5 .
  E5 . G5 E5 C6 - B5 A5   G5 . D5 G5 - . F5 E5   F5 A5 F5 C5 D5 G5 D5 B4   C5 - - . . . C5 B4
  A4 - C5 F5 A5 - G5 F5   G5 - E5 C5 - . E5 G5   F5 - D5 A4 D5 E5 F5 A5   G5 - - . G5 F5 E5 D5`;
const CHORDS = { C: "C3 G2 E4+G4", G: "G2 D3 D4+G4", A: "A2 E3 C4+E4", F: "F2 C3 C4+F4", D: "D3 A2 D4+F4" };
const BARS = "C G A F C G F C F C D G".split(" ").map((name) => CHORDS[name].split(" "));

function music() {
  const bass = BARS.map(([root, fifth]) => `${root} - . ${root} ${fifth} - ${root} .`).join(" ");
  const strums = BARS.map(([, , chord]) => `. . ${chord} . . . ${chord} .`).join(" ");
  const lead = lowPass(
    melody(TUNE, { step: STEP, wave: "square", volume: 0.13, decay: 1.2, vibrato: [6, 0.1] }),
    2200,
  );
  const drum = (pattern, sound) => rhythm(pattern.repeat(BARS.length), STEP, tone(sound));
  const band = mix(
    echo(lead, { delay: STEP * 1.5, feedback: 0.22, repeats: 2 }),
    melody(bass, { step: STEP, wave: "triangle", volume: 0.3, decay: 0.7 }),
    melody(strums, { step: STEP, wave: "triangle", volume: 0.08 }),
    drum("x...x...", { pitch: 140, to: 50, seconds: 0.1, volume: 0.25 }),
    drum("..x...xx", { wave: "noise", pitch: 7000, seconds: 0.05, volume: 0.05, decay: 3 }),
  );
  return loop(band, BARS.length * 8 * STEP);
}

const chip = (options) => lowPass(tone({ wave: "square", volume: 0.25, decay: 1, ...options }), 3000);
const jingle = (score, step, volume) =>
  echo(lowPass(melody(score, { step, wave: "square", volume }), 4000), { delay: 0.1, feedback: 0.25 });

export function saveSounds(folder) {
  const sounds = {
    music: music(),
    jump: chip({ pitch: 280, to: 720, seconds: 0.14, volume: 0.18 }),
    coin: jingle("G5 D6 - - -", 0.05, 0.18),
    stomp: mix(
      chip({ pitch: 520, to: 110, seconds: 0.13 }),
      chip({ wave: "noise", pitch: 2500, seconds: 0.07 }),
    ),
    spring: tone({ wave: "triangle", pitch: 160, to: 760, seconds: 0.35, decay: 1, vibrato: [24, 2] }),
    hurt: chip({ wave: "saw", pitch: 620, to: 80, seconds: 0.5, volume: 0.4, vibrato: [14, 1.5] }),
    lamp: jingle("C5 G5 C6 E6 - -", 0.07, 0.16),
    goal: jingle("G4 C5 E5 G5 - E5 G5+C5 - A5+F5 - B5+G5 - C6+G5+E5 - - - - -", 0.1, 0.15),
  };
  for (const [name, sound] of Object.entries(sounds)) saveWav(`${folder}/${name}.wav`, sound);
}
