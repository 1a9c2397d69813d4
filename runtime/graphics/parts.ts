export const GRAPHICS_PARTS = {
  png: () => import("./codecs/png.ts"),
  jpeg: () => import("./codecs/jpeg.ts"),
  bmp: () => import("./codecs/bmp.ts"),
  gif: () => import("./codecs/gif.ts"),
  tga: () => import("./codecs/tga.ts"),
  webp: () => import("./codecs/webp.ts"),
  fontParser: () => import("./text/typeface.ts"),
  woff2: () => import("./text/woff2.ts"),
  builtInFont: () => import("./text/built-in-font.ts"),
};
