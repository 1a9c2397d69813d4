// Writes samples/ with ImageMagick, so that the decoders are tested against encoders that are not ours.
// The files are kept in the repository: run this only to add one.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { HEIGHT, pixelsOf, WIDTH } from "./patterns.js";

const png = (type, depth) => `-define png:color-type=${type} -define png:bit-depth=${depth}`;
const LOSSLESS = "-define webp:lossless=true -quality 100";
const SECOND_FRAME = "( +clone -negate ) -loop 0";

const SAMPLES = {
  "mono-1.png": png(0, 1),
  "mono-1-interlaced.png": `${png(0, 1)} -interlace PNG`,
  "grey-2.png": png(0, 2),
  "grey-4.png": png(0, 4),
  "grey-8.png": png(0, 8),
  "grey-16.png": png(0, 16),
  "smoke-8.png": png(4, 8),
  "smoke-16.png": png(4, 16),
  "grey-palette-2.png": png(3, 2),
  "pure-palette-4-interlaced.png": `${png(3, 4)} -interlace PNG`,
  "rich-palette-8.png": png(3, 8),
  "keyed-palette.png": "-define png:format=png8",
  "keyed-8.png": png(2, 8),
  "keyed-16.png": png(2, 16),
  "rich-8.png": png(2, 8),
  "rich-16-interlaced.png": `${png(2, 16)} -interlace PNG`,
  "alpha-8.png": png(6, 8),
  "alpha-8-interlaced.png": `${png(6, 8)} -interlace PNG`,
  "alpha-16.png": png(6, 16),
  "rich-baseline.jpg": "-quality 100 -sampling-factor 1x1",
  "rich-progressive.jpg": "-quality 100 -sampling-factor 1x1 -interlace JPEG",
  "rich-lossy-subsampled.jpg": "-quality 100 -sampling-factor 2x2",
  "rich-cmyk.jpg": "-colorspace CMYK -quality 100",
  "grey.jpg": "-type Grayscale -quality 100",
  "rich-24.bmp": "-type TrueColor -define bmp:format=bmp3",
  "rich-os2.bmp": "-type TrueColor -define bmp:format=bmp2",
  "pure-os2-palette.bmp": "-type Palette -define bmp:format=bmp2",
  "alpha-32.bmp": "",
  "pure-565.bmp": "-type TrueColor -define bmp:subtype=RGB565",
  "pure-1555.bmp": "-type TrueColorAlpha -define bmp:subtype=ARGB1555",
  "mono-1.bmp": "-type Bilevel -compress None",
  "pure-4.bmp": "-type Palette -compress None",
  "rich-8.bmp": "-type Palette -compress None",
  "rich-rle.bmp": "-type Palette -compress RLE",
  "rich.gif": "",
  "mono.gif": "",
  "keyed.gif": "",
  "rich-interlaced.gif": "-interlace GIF",
  "rich-animated.gif": SECOND_FRAME,
  "rich-24.tga": "-type TrueColor -flip -orient BottomLeft",
  "rich-top-down.tga": "-type TrueColor -orient TopLeft",
  "alpha-32.tga": "-orient TopLeft",
  "pure-rle.tga": "-type TrueColor -compress RLE -orient TopLeft",
  "pure-16.tga": "-type TrueColor -depth 5 -orient TopLeft",
  "rich-palette.tga": "-type Palette -orient TopLeft",
  "grey.tga": "-type Grayscale -orient TopLeft",
  "rich.webp": LOSSLESS,
  "alpha.webp": LOSSLESS,
  "rich-lossy.webp": "-quality 99",
  "alpha-lossy.webp": "-quality 99",
  "rich-animated.webp": `${SECOND_FRAME} ${LOSSLESS}`,
};

for (const [name, options] of Object.entries(SAMPLES)) {
  const file = fileURLToPath(new URL(`samples/${name}`, import.meta.url));
  const words = `-size ${WIDTH}x${HEIGHT} -depth 8 rgba:- -strip ${options}`.trim().split(" ");
  execFileSync("convert", [...words, file], { input: pixelsOf(name.split(/[-.]/)[0]) });
}
