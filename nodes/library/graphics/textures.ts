import { MAX_TEXTURE_SIZE } from "../../../runtime/graphics/surface.ts";
import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { SMOOTHABLE } from "../roles.ts";
import { GRAPHICS } from "./pins.ts";

const TEXTURE = handle("texture");
const REPEATABLE = handle({ name: "texture", kinds: ["texture", "render texture"] });
const AREA = { type: "Rect", folded: true, help: "In pixels. Empty, it is the whole image." } as const;
const CORNER = { type: "Vector2", folded: true, help: "Where the top left corner goes, in pixels." } as const;

export const TEXTURE_NODES = family("Textures", [
  definePure({
    type: "LoadTexture",
    help: "A picture file, or an area of one, ready to draw. The same path and area always give the same texture.",
    keywords: ["image", "picture", "png", "art"],
    inputs: { path: { type: "string", asset: "image" }, area: AREA },
    outputs: { texture: TEXTURE },
    emit: ({ path, area }) => js`${system(rt.Textures)}.load(${area.given ? [path, area] : [path]})`,
  }),
  defineAction({
    type: "CreateTexture",
    help: "A transparent texture, to fill with the Update Texture nodes.",
    inputs: { size: { type: "Vector2", default: [64, 64] } },
    outputs: { texture: TEXTURE },
    emit: ({ size }) => js`${rt.Texture}.create(${GRAPHICS}, ${size.x}, ${size.y})`,
  }),
  defineAction({
    type: "CreateTextureFromImage",
    help: "A texture with the pixels that an image has now.",
    inputs: { image: handle("image"), area: AREA },
    outputs: { texture: TEXTURE },
    emit: ({ image, area }) =>
      js`${rt.textureFromImage}(${GRAPHICS}, ${area.given ? [image, area] : [image]})`,
  }),
  defineAction({
    type: "CopyTexture",
    help: "A new texture with the pixels and settings that another has now.",
    keywords: ["clone", "duplicate"],
    inputs: { texture: TEXTURE },
    outputs: { copy: TEXTURE },
    emit: ({ texture }) => js`${texture}.copy()`,
  }),
  defineAction({
    type: "UpdateTexture",
    help: "Copies an image into a texture, where it must fit. What has been drawn already does not change.",
    inputs: { texture: TEXTURE, image: handle("image"), position: CORNER },
    emit: ({ texture, image, position: { x, y } }) =>
      js`${texture}.update(${image}.pixels, ${image}.width, ${image}.height, ${x}, ${y})`,
  }),
  defineAction({
    type: "UpdateTextureFromPixels",
    help: "Copies colours, row by row, into a region of a texture.",
    inputs: {
      texture: TEXTURE,
      pixels: "List<Color>",
      area: { type: "Rect", help: "In pixels. Empty, it is the whole texture." },
    },
    emit: ({ texture, pixels, area }) => js`${texture}.updateFromColors(${pixels}, ${area})`,
  }),
  defineAction({
    type: "UpdateTextureFromTexture",
    help: "Copies one texture into another, where it must fit.",
    inputs: { texture: TEXTURE, source: TEXTURE, position: CORNER },
    emit: ({ texture, source, position: { x, y } }) =>
      js`${texture}.updateFromTexture(${source}, ${x}, ${y})`,
  }),
  defineAction({
    type: "UpdateTextureFromWindow",
    help: "Copies the window into a texture, where it must fit: what this frame has drawn so far, or else the last frame.",
    keywords: ["screenshot", "grab"],
    inputs: { texture: TEXTURE, position: CORNER },
    emit: ({ texture, position: { x, y } }) =>
      js`${system(rt.WindowCapture)}.copyInto(${texture}, ${x}, ${y})`,
  }),
  defineAction({
    type: "CaptureWindow",
    help: "A new texture of the window: what this frame has drawn so far, or else the last frame.",
    keywords: ["screenshot", "grab", "snapshot"],
    outputs: { texture: TEXTURE },
    emit: () => js`${system(rt.WindowCapture)}.toTexture()`,
  }),
  defineAction({
    type: "CopyTextureToImage",
    help: "An image of a texture's pixels. They are drawn in software, without shaders, so that every machine reads the same. It is slow for large textures.",
    keywords: ["read", "pixels", "download"],
    inputs: { texture: TEXTURE },
    outputs: { image: handle("image") },
    emit: ({ texture }) => js`${system(rt.Readback)}.copyToImage(${texture})`,
  }),
  defineAction({
    type: "SetSmooth",
    help: "Whether a texture's or a font's pixels blur into each other when scaled or turned. Leave it off for pixel art.",
    keywords: ["filter", "linear", "nearest", "pixelated"],
    inputs: { target: handle(SMOOTHABLE), smooth: "boolean" },
    emit: ({ target, smooth }) => js`${target}.setSmooth(${smooth})`,
  }),
  definePure({
    type: "IsSmooth",
    help: "Whether a texture or a font is smoothed.",
    inputs: { target: handle(SMOOTHABLE) },
    outputs: { smooth: "boolean" },
    emit: ({ target }) => js`${target}.isSmooth()`,
  }),
  defineAction({
    type: "SetRepeated",
    help: "Whether a texture tiles where a texture rect goes past its edge. Otherwise the edge's pixels stretch.",
    keywords: ["tile", "wrap", "background"],
    inputs: { target: REPEATABLE, repeated: "boolean" },
    emit: ({ target, repeated }) => js`${target}.setRepeated(${repeated})`,
  }),
  definePure({
    type: "IsRepeated",
    help: "Whether a texture tiles.",
    inputs: { target: REPEATABLE },
    outputs: { repeated: "boolean" },
    emit: ({ target }) => js`${target}.isRepeated()`,
  }),
  definePure({
    type: "GetMaximumTextureSize",
    help: "The most pixels along a texture's side. It is the same on every machine.",
    outputs: { size: "number" },
    emit: () => js`${MAX_TEXTURE_SIZE}`,
  }),
]);
