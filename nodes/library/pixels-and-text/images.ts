import { game, js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";

const IMAGE = handle("image");
const PIXEL = { type: "Vector2", help: "[0, 0] is the top left pixel." } as const;

export const IMAGE_NODES = family("Images", [
  defineAction({
    type: "LoadImage",
    help: "Gives a fresh copy of an image file's pixels, to read and change. To draw them, make a texture from it.",
    keywords: ["png", "jpeg", "bmp", "gif", "tga", "webp", "bitmap"],
    inputs: { path: { type: "string", asset: "image" } },
    outputs: { image: IMAGE },
    emit: ({ path }) => js`${rt.Image}.copyOf(${game}.assets.get(${rt.IMAGE_DECODER}, ${path}))`,
  }),
  defineAction({
    type: "CreateImage",
    help: "Makes an image filled with one colour.",
    keywords: ["new", "blank", "bitmap"],
    inputs: { size: { type: "Vector2", default: [16, 16] }, color: { type: "Color", default: "#000000" } },
    outputs: { image: IMAGE },
    emit: ({ size, color }) => js`${rt.Image}.create(${size.x}, ${size.y}, ${color})`,
  }),
  defineAction({
    type: "CreateImageFromPixels",
    help: "Makes an image from a list with one colour for each pixel, row by row from the top.",
    inputs: { size: { type: "Vector2", default: [1, 1] }, pixels: "List<Color>" },
    outputs: { image: IMAGE },
    emit: ({ size, pixels }) => js`${rt.Image}.fromColors(${size.x}, ${size.y}, ${pixels})`,
  }),
  defineAction({
    type: "CopyImage",
    help: "Makes a second image with the same pixels, which can be changed on its own.",
    keywords: ["clone", "duplicate"],
    inputs: { image: IMAGE },
    outputs: { copy: IMAGE },
    emit: ({ image }) => js`${rt.Image}.copyOf(${image})`,
  }),
  definePure({
    type: "GetPixel",
    help: "The colour of one pixel of an image. A position outside the image is an error.",
    keywords: ["sample", "eyedropper"],
    inputs: { image: IMAGE, position: PIXEL },
    outputs: { color: "Color" },
    emit: ({ image, position }) => js`${image}.getPixel(${position.x}, ${position.y})`,
  }),
  defineAction({
    type: "SetPixel",
    help: "Replaces one pixel of an image. Textures already made from the image do not change.",
    keywords: ["plot", "paint"],
    inputs: { image: IMAGE, position: PIXEL, color: "Color" },
    emit: ({ image, position, color }) => js`${image}.setPixel(${position.x}, ${position.y}, ${color})`,
  }),
  definePure({
    type: "GetPixels",
    help: "A new list with the colour of every pixel of an image, row by row from the top.",
    inputs: { image: IMAGE },
    outputs: { pixels: "List<Color>" },
    emit: ({ image }) => js`${image}.getPixels()`,
  }),
  defineAction({
    type: "MaskColor",
    help: "Makes every pixel of exactly this colour transparent.",
    keywords: ["createMaskFromColor", "colour key", "chroma"],
    inputs: {
      image: IMAGE,
      color: "Color",
      alpha: { type: "number", folded: true, help: "The alpha that those pixels get, 0 to 255." },
    },
    emit: ({ image, color, alpha }) => js`${image}.maskColor(${color}, ${alpha})`,
  }),
  defineAction({
    type: "FlipHorizontally",
    help: "Mirrors an image from left to right.",
    keywords: ["image", "mirror"],
    inputs: { image: IMAGE },
    emit: ({ image }) => js`${image}.flipHorizontally()`,
  }),
  defineAction({
    type: "FlipVertically",
    help: "Turns an image upside down, as in a mirror.",
    keywords: ["image", "mirror"],
    inputs: { image: IMAGE },
    emit: ({ image }) => js`${image}.flipVertically()`,
  }),
  defineAction({
    type: "CopyPixels",
    help: "Copies an area of one image into another, or elsewhere in the same one. What does not fit is left out.",
    keywords: ["image", "region", "blit", "paste", "stamp"],
    inputs: {
      image: handle("image", { help: "The image that changes." }),
      source: IMAGE,
      position: { type: "Vector2", help: "Where the area's top left corner lands." },
      area: { type: "Rect", help: "Of the source. An empty area is the whole." },
      applyAlpha: { type: "boolean", help: "Blend over the pixels instead of replacing them." },
    },
    emit: ({ image, source, position, area, applyAlpha }) =>
      js`${image}.copy(${source}, ${position.x}, ${position.y}, ${area}, ${applyAlpha})`,
  }),
]);
