// Inter, by the Inter Project Authors, under the SIL Open Font License 1.1.
import cyrillic from "@fontsource/inter/files/inter-cyrillic-400-normal.woff" with { type: "bytes" };
import greek from "@fontsource/inter/files/inter-greek-400-normal.woff" with { type: "bytes" };
import latin from "@fontsource/inter/files/inter-latin-400-normal.woff" with { type: "bytes" };
import moreLatin from "@fontsource/inter/files/inter-latin-ext-400-normal.woff" with { type: "bytes" };
import { Typeface } from "./typeface.ts";

let typeface: Typeface | undefined;

export function openBuiltInFont(): Typeface {
  return (typeface ??= new Typeface([latin, moreLatin, cyrillic, greek]));
}
