import type { Decoder } from "../assets/assets.ts";

export const AUDIO_DECODERS: readonly Decoder<unknown>[] = [];
