// A part of its own, since the Brotli decompressor that WOFF2 needs is large.
import { registerFormat } from "fontkit/core";
import { WOFF2Font } from "fontkit/formats/WOFF2Font";

/** Lets `FontFile` open WOFF2. */
export function allowWoff2(): void {
  registerFormat(WOFF2Font);
}
