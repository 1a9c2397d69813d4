import type { Decoder } from "../../assets/assets.ts";
import type { Pixels } from "./pixels.ts";

export const IMAGE_DECODER: Decoder<Pixels> = {
  family: "image",
  recognises: (bytes) => bytes[0] === 0x89 && bytes[1] === 0x50,
  decode: async (bytes, loadPart) => (await loadPart("png")).decode(bytes),
};
