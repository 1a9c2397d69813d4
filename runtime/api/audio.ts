export { Mixer } from "../audio/mixer.ts";
export { SoundBuffer } from "../audio/sound-buffer.ts";
