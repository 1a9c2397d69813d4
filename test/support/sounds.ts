import { readFileSync } from "node:fs";
import { writeWav } from "../../runtime/audio/formats/wav.ts";
import { Mixer } from "../../runtime/audio/mixer.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { start } from "./play.ts";

/** One of the files that test/runtime/audio/files/make.sh describes. */
export function soundFile(name) {
  return new Uint8Array(readFileSync(new URL(`../runtime/audio/files/${name}`, import.meta.url)));
}

/** A mono WAV file at half scale. `pitch` is in hertz, or a function of the time that gives them. */
export function toneFile(pitch, seconds, rate = 22050, phase = 0) {
  const samples = Int16Array.from({ length: Math.round(seconds * rate) }, (_, index) => {
    const time = index / rate;
    const hertz = typeof pitch === "number" ? pitch : pitch(time);
    return Math.round(16384 * Math.sin(2 * Math.PI * hertz * time + phase));
  });
  return writeWav(samples, 1, rate);
}

/** The tone of the "steps" files at an offset. */
export const stepAt = (seconds) => 300 + 20 * Math.floor(seconds);

/** A running game's mixer, with "one.wav" and "two.wav", which last that many seconds. */
export async function startMixer(graph = new GraphBuilder()) {
  graph.json.assets = ["*.wav"];
  const session = await start(graph, { files: { "one.wav": toneFile(440, 1), "two.wav": toneFile(440, 2) } });
  return { ...session, mixer: session.game.use(Mixer) };
}
