import type { AssetFile, Decoder } from "../assets/assets.ts";
import { isSoundFile, readSoundFile } from "./formats/read.ts";
import type { SoundFile } from "./formats/sound-file.ts";

export const SOUND_DECODER: Decoder<SoundFile> = {
  family: "sound",
  recognises: isSoundFile,
  async decode(bytes, loadPart, asked) {
    const file = readSoundFile(bytes);
    if (!asked.includes("sound samples")) return file;
    return (await loadPart("sound samples")).withSamples(file, loadPart);
  },
};

const MUSIC_DECODER: Decoder<SoundFile> = {
  family: "music",
  recognises: isSoundFile,
  decode: readSoundFile,
};

export const AUDIO_DECODERS: readonly Decoder<unknown>[] = [SOUND_DECODER, MUSIC_DECODER];

/** A computed path may play as a music what a node named as a sound, and the other way round. */
export function soundIn({ decoded }: AssetFile): SoundFile | undefined {
  return (decoded.get("sound") ?? decoded.get("music")) as SoundFile | undefined;
}
