import type { Decoder } from "../assets/assets.ts";
import { IMAGE_DECODER } from "./codecs/image-decoder.ts";
import { FONT_DECODER } from "./text/font-decoder.ts";

export { IMAGE_DECODER };

export const GRAPHICS_DECODERS: readonly Decoder<unknown>[] = [IMAGE_DECODER, FONT_DECODER];
