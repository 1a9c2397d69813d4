// What sound costs the simulation. A full mixer is stepped for a second of game time, and that is
// given as a share of the second. The readers, which check every checksum of a file, race a loop
// that only adds up the same bytes.
import { readFileSync } from "node:fs";
import { readSoundFile } from "../../runtime/audio/formats/read.ts";
import { MAX_VOICES } from "../../runtime/audio/mixer.ts";
import { startMixer } from "../support/sounds.ts";
import { race, report } from "./measure.ts";

const { mixer, step } = await startMixer();
for (let index = 0; index < MAX_VOICES; index++) {
  const { source } = mixer.playSound("one.wav", null, 100, 1, true);
  source.setPosition(index, 50, 0);
  source.setVelocity(30, index, 0);
}
const { second } = race({ second: () => step(60) });
report(`${MAX_VOICES} moving sounds, share of a frame`, second / 10, "%", { atMost: 2 });

for (const format of ["ogg", "mp3", "flac"]) {
  const bytes = new Uint8Array(readFileSync(`test/runtime/audio/files/steps.${format}`));
  const { read, sum } = race({
    read: () => readSoundFile(bytes),
    sum: () => bytes.reduce((total, byte) => total + byte, 0),
  });
  report(`reading the length of steps.${format}, against adding up its bytes`, read / sum, "x");
}
