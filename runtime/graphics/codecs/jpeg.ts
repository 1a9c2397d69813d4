import decodeJpeg from "jpeg-js/lib/decoder.js";
import { Fault } from "../../core/fault.ts";
import { ByteReader, ENDS_EARLY } from "./byte-reader.ts";
import { checkImageSize, type Pixels } from "./pixels.ts";

/** Markers from 0xc0 to 0xcf begin a frame, apart from these. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const PROGRESSIVE = 0xc2;

/** Refuses from the frame's header what the decoder cannot read, or would spend long on in vain. */
function checkFrame(bytes: Uint8Array): void {
  const reader = new ByteReader(bytes, "big-endian");
  reader.take(2);
  for (;;) {
    let marker = reader.u8();
    if (marker !== 0xff) continue;
    while (marker === 0xff) marker = reader.u8();
    const segment = new ByteReader(reader.take(reader.u16() - 2), "big-endian");
    if (marker >> 4 !== 0xc || NOT_FRAMES.includes(marker)) continue;

    const [depth, height, width] = [segment.u8(), segment.u16(), segment.u16()];
    if (marker > PROGRESSIVE || depth !== 8) {
      const kind =
        depth !== 8 ? `${depth}-bit` : marker > 0xc8 ? "arithmetic-coded" : "lossless or hierarchical";
      throw new Fault(`the JPEG image is ${kind}. Save it as an 8-bit baseline or progressive JPEG`);
    }
    checkImageSize(width, height);
    // Every block of 8 x 8 pixels takes at least a bit.
    if (reader.remaining * 8 < (width * height) / 64) throw new Error(ENDS_EARLY);
    return;
  }
}

export function decode(bytes: Uint8Array): Pixels {
  checkFrame(bytes);
  const options = { useTArray: true, maxResolutionInMP: 68, maxMemoryUsageInMB: 2048 } as const;
  const { width, height, data } = decodeJpeg(bytes, options);
  checkImageSize(width, height);
  return { width, height, pixels: data };
}
