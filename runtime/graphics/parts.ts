export const GRAPHICS_PARTS = {
  png: () => import("./codecs/png.ts"),
};
