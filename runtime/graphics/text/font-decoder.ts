import type { Decoder } from "../../assets/assets.ts";
import { Fault } from "../../core/fault.ts";
import { ByteReader, ENDS_EARLY } from "../codecs/byte-reader.ts";
import { asDamage } from "../codecs/damage.ts";
import { describeContent, type FontFormat, fontFormatOf } from "../codecs/formats.ts";
import type { Typeface } from "./typeface.ts";

const MAX_FONT_BYTES = 128_000_000;

/** Tables are read only when they are needed. This finds a file that was cut short before the game starts. */
function checkLength(bytes: Uint8Array, format: FontFormat): void {
  const reader = new ByteReader(bytes, "big-endian");
  if (format === "TTF" || format === "OTF") {
    reader.take(4);
    const tables = reader.u16();
    reader.take(6);
    for (let table = 0; table < tables; table++) {
      reader.take(8);
      if (reader.u32() + reader.u32() > bytes.length) throw new Error(ENDS_EARLY);
    }
  } else if (format !== "TTC") {
    reader.take(8);
    if (reader.u32() > bytes.length) throw new Error(ENDS_EARLY);
    reader.take(4);
    const unpacked = reader.u32();
    if (unpacked > MAX_FONT_BYTES) {
      throw new Fault(`the font would unpack to ${unpacked} bytes, and the limit is ${MAX_FONT_BYTES}`);
    }
  }
}

export const FONT_DECODER: Decoder<Typeface> = {
  family: "font",
  recognises: (bytes) => fontFormatOf(bytes) !== undefined,
  async decode(bytes, loadPart) {
    const format = fontFormatOf(bytes);
    if (!format) throw new Fault(`it is ${describeContent(bytes)}. A font must be TTF, OTF, WOFF or WOFF2`);
    const parser = await loadPart("fontParser");
    if (format === "WOFF2") (await loadPart("woff2")).allowWoff2();
    try {
      checkLength(bytes, format);
      return new parser.Typeface([bytes]);
    } catch (error) {
      throw asDamage(error, `the ${format} font`);
    }
  },
};
