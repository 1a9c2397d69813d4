// A little synthesiser for the examples' sounds. A sound is a Float64Array of mono samples, -1 to 1.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const RATE = 22050;

const TURN = 2 * Math.PI;
const count = (seconds) => Math.round(seconds * RATE);

/** Rounds off a jump in a wave, which would otherwise whistle at high pitches. */
function soften(phase, step) {
  if (phase < step) return -((1 - phase / step) ** 2);
  return phase > 1 - step ? (1 + (phase - 1) / step) ** 2 : 0;
}

/** Each makes a fresh oscillator: a function of the phase, 0 to 1, and of the phase's step. */
const WAVES = {
  sine: () => (phase) => Math.sin(TURN * phase),
  triangle: () => (phase) => 1 - 4 * Math.abs(((phase + 0.25) % 1) - 0.5),
  saw: () => (phase, step) => 2 * phase - 1 - soften(phase, step),
  square: () => (phase, step) =>
    (phase < 0.5 ? 1 : -1) + soften(phase, step) - soften((phase + 0.5) % 1, step),
  /** Holds each random value for one cycle, so a low pitch rumbles and a high one hisses. */
  noise() {
    let seed = 1;
    return (phase, step) => {
      if (phase < step) seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
      return seed / 2 ** 31;
    };
  },
};

/** The frequency of a note such as "A4", "C#5" or "Eb3". A number is a frequency already. */
export function hertz(note) {
  if (typeof note === "number") return note;
  const [, letter, accidental, octave] = /^([A-G])([#b]?)(\d)$/.exec(note) ?? [];
  if (!letter) throw new Error(`Expected a note such as "C#5", but got "${note}"`);
  const semitone = "C D EF G A B".indexOf(letter) + { "#": 1, b: -1, "": 0 }[accidental];
  return 440 * 2 ** ((semitone - 9) / 12 + Number(octave) - 4);
}

/**
 * One note. It slides from `pitch` to `to`, rises for `attack` seconds, and dies away: not at all with
 * a `decay` of 0, evenly with 1, like a plucked string with 3. `vibrato` is [hertz, semitones].
 */
export function tone({
  wave = "sine",
  pitch = 440,
  to = pitch,
  seconds = 0.2,
  volume = 0.5,
  attack = 0.004,
  decay = 2,
  vibrato = [0, 0],
}) {
  const oscillator = WAVES[wave]();
  const [first, last] = [hertz(pitch), hertz(to)];
  let phase = 0;
  return Float64Array.from({ length: count(seconds) }, (_, index) => {
    const time = index / RATE;
    const wobble = 2 ** ((vibrato[1] * Math.sin(TURN * vibrato[0] * time)) / 12);
    const step = Math.min(1, (first * (last / first) ** (time / seconds) * wobble) / RATE);
    const edges = attack > 0 ? Math.min(1, time / attack, (seconds - time) / 0.004) : 1;
    const sample = oscillator(phase, step) * volume * edges * (1 - time / seconds) ** decay;
    phase = (phase + step) % 1;
    return sample;
  });
}

export function mix(...sounds) {
  const sum = new Float64Array(Math.max(0, ...sounds.map((sound) => sound.length)));
  for (const sound of sounds) sound.forEach((sample, index) => (sum[index] += sample));
  return sum;
}

/** A sound that starts some seconds later. */
export function after(seconds, sound) {
  const later = new Float64Array(count(seconds) + sound.length);
  later.set(sound, count(seconds));
  return later;
}

/**
 * Notes `step` seconds apart, as in "C4 E4 G4+C5 - . C4": + makes a chord, - holds the note before, and
 * . is a rest. The other options are those of `tone`. Notes last their steps unless `seconds` is given.
 */
export function melody(score, { step = 0.25, ...options } = {}) {
  const words = score.trim().split(/\s+/);
  const notes = words.flatMap((word, index) => {
    if (word === "-" || word === ".") return [];
    let steps = 1;
    while (words[index + steps] === "-") steps++;
    return word
      .split("+")
      .map((pitch) => after(index * step, tone({ seconds: steps * step, ...options, pitch })));
  });
  return mix(...notes);
}

/** Plays a sound at each x of a pattern such as "x..x..x.". */
export function rhythm(pattern, step, sound) {
  return mix(
    ...pattern.split("").flatMap((mark, index) => (mark === "x" ? [after(index * step, sound)] : [])),
  );
}

export function lowPass(sound, frequency) {
  const share = 1 - Math.exp((-TURN * frequency) / RATE);
  let level = 0;
  return sound.map((sample) => (level += (sample - level) * share));
}

export function echo(sound, { delay = 0.15, feedback = 0.35, repeats = 3 } = {}) {
  const repeat = (index) => after(index * delay, sound).map((sample) => sample * feedback ** index);
  return mix(...Array.from({ length: repeats + 1 }, (_, index) => repeat(index)));
}

/** Exactly so long. What rings on past the end is added to the start, so it loops without a click. */
export function loop(sound, seconds) {
  const looped = new Float64Array(count(seconds));
  sound.forEach((sample, index) => (looped[index % looped.length] += sample));
  return looped;
}

/** Writes a 16-bit WAV file. A sound that would clip is turned down. */
export function saveWav(path, sound) {
  const peak = sound.reduce((most, sample) => Math.max(most, Math.abs(sample)), 1);
  const file = Buffer.alloc(44 + sound.length * 2);
  file.write("RIFF....WAVEfmt ");
  [16, 0x10001, RATE, RATE * 2, 0x100002].forEach((field, index) =>
    file.writeUInt32LE(field, 16 + index * 4),
  );
  file.write("data", 36);
  file.writeUInt32LE(file.length - 8, 4);
  file.writeUInt32LE(sound.length * 2, 40);
  sound.forEach((sample, index) => file.writeInt16LE(Math.round((sample / peak) * 32767), 44 + index * 2));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, file);
}
