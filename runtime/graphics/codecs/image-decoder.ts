import type { Decoder } from "../../assets/assets.ts";
import { Fault } from "../../core/fault.ts";
import { asDamage } from "./damage.ts";
import { describeContent, IMAGE_FORMAT_NAMES, imageFormatOf } from "./formats.ts";
import type { Pixels } from "./pixels.ts";

export const IMAGE_DECODER: Decoder<Pixels> = {
  family: "image",
  recognises: (bytes) => imageFormatOf(bytes) !== undefined,
  async decode(bytes, loadPart) {
    const format = imageFormatOf(bytes);
    if (!format) {
      throw new Fault(`it is ${describeContent(bytes)}. An image must be PNG, JPEG, BMP, GIF, TGA or WebP`);
    }
    const codec = await loadPart(format);
    try {
      return await codec.decode(bytes);
    } catch (error) {
      throw asDamage(error, `the ${IMAGE_FORMAT_NAMES[format]} image`);
    }
  },
};
