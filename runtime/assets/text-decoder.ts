import { Fault } from "../core/fault.ts";
import type { Decoder } from "./assets.ts";
import { decodeText, EncodingError } from "./text-encoding.ts";

function decode(bytes: Uint8Array): string {
  try {
    const text = decodeText(bytes);
    if (text.includes("\0")) throw new Fault("it holds binary data, not text");
    return text;
  } catch (error) {
    throw error instanceof EncodingError ? new Fault(error.message) : error;
  }
}

export const TEXT_DECODER: Decoder<string> = {
  family: "text",
  decode,
  recognises(bytes) {
    try {
      decode(bytes);
      return true;
    } catch {
      return false;
    }
  },
};
