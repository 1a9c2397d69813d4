import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle, type Role } from "../../declaration/pin.ts";
import { COLORED, SHAPE } from "../roles.ts";
import { COLOR, including } from "./pins.ts";

const TEXTURED: Role = { name: "sprite", kinds: ["sprite", ...SHAPE.kinds, "pickup"] };

export const SPRITE_NODES = family("Sprites", [
  defineAction({
    type: "CreateSprite",
    help: "Something to place and draw that shows a texture. Make it once, in On Start, and draw it in On Draw.",
    keywords: ["image", "picture", "character"],
    inputs: { texture: handle("texture") },
    outputs: { sprite: handle("sprite") },
    emit: ({ texture }) => js`new ${rt.Sprite}(${texture})`,
  }),
  defineAction({
    type: "SetTexture",
    help: "Changes the texture of a sprite or a shape. A shape's first texture is stretched over its bounds.",
    inputs: {
      target: handle(TEXTURED),
      texture: handle("texture", {
        optional: true,
        help: "With none, a shape is plain and a sprite is not drawn.",
      }),
      resetRect: {
        type: "boolean",
        help: "Show all of the new texture, instead of keeping the texture rect.",
      },
    },
    emit: ({ target, texture, resetRect }) => js`${target}.setTexture(${texture}, ${resetRect})`,
  }),
  definePure({
    type: "GetTexture",
    help: "The texture that a render texture draws into, or that a sprite or a shape shows.",
    inputs: { source: handle({ ...including(TEXTURED, "render texture"), name: "source" }) },
    outputs: { texture: handle("texture", { optional: true }) },
    emit: ({ source }) => js`${source}.getTexture()`,
  }),
  defineAction({
    type: "SetTextureRect",
    help: "Shows part of the texture, in whole pixels. A negative width or height flips it, and a repeated texture tiles to fill a larger rect.",
    keywords: ["frame", "sheet", "atlas", "crop", "flip", "region"],
    inputs: { target: handle(TEXTURED), rect: "Rect" },
    emit: ({ target, rect }) => js`${target}.setTextureRect(${rect})`,
  }),
  definePure({
    type: "GetTextureRect",
    help: "The part of its texture that a sprite or a shape shows.",
    inputs: { target: handle(TEXTURED) },
    outputs: { rect: "Rect" },
    emit: ({ target }) => js`${target}.getTextureRect()`,
  }),
  defineAction({
    type: "SetColor",
    help: "Tints a sprite, or fills a shape or a text. The colour multiplies the texture, so its alpha fades it.",
    keywords: ["tint", "fill", "alpha", "opacity", "colour"],
    inputs: { target: handle(COLORED), color: COLOR },
    emit: ({ target, color }) => js`${target}.setColor(${color})`,
  }),
  definePure({
    type: "GetColor",
    help: "A sprite's tint, or the fill of a shape or a text.",
    keywords: ["tint", "fill", "colour"],
    inputs: { target: handle(COLORED) },
    outputs: { color: "Color" },
    emit: ({ target }) => js`${target}.getColor()`,
  }),
]);
