import type { Decoder } from "../../assets/assets.ts";
import type { MapPlan } from "./plan.ts";

export const MAP_DECODER: Decoder<MapPlan | undefined> = {
  family: "map",
  recognises(bytes) {
    if (!/^\s*[{<]/.test(new TextDecoder().decode(bytes.subarray(0, 64)))) return false;
    const text = new TextDecoder().decode(bytes);
    return /\borientation"?\s*[:=]/.test(text) && text.includes("tilewidth");
  },
  async decode(bytes, loadPart, asked, links) {
    return asked.includes("tiled")
      ? (await loadPart("tiled")).readTiledMap(bytes, links!, loadPart)
      : undefined;
  },
};
