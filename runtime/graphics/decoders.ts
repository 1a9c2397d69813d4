import type { Decoder } from "../assets/assets.ts";

export const GRAPHICS_DECODERS: readonly Decoder<unknown>[] = [];
