export const WORLD_PARTS = {
  tiled: () => import("./tiles/tiled/map.ts"),
  tiledXml: () => import("./tiles/tiled/xml.ts"),
};
