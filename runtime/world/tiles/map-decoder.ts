import type { Decoder } from "../../assets/assets.ts";
import { TEXT_DECODER } from "../../assets/text-decoder.ts";
import { decodeText } from "../../assets/text-encoding.ts";
import type { MapPlan } from "./plan.ts";

export const MAP_DECODER: Decoder<MapPlan | undefined> = {
  family: "map",
  recognises(bytes) {
    if (!TEXT_DECODER.recognises(bytes)) return false;
    const text = decodeText(bytes);
    if (!/^\s*([{<]|\/[/*])/.test(text)) return false;
    return /\borientation"?\s*[:=]/.test(text) && text.includes("tilewidth");
  },
  async decode(bytes, loadPart, asked, links) {
    return asked.includes("tiled")
      ? (await loadPart("tiled")).readTiledMap(bytes, links!, loadPart)
      : undefined;
  },
};
