import { BLEND_EQUATIONS, BLEND_FACTORS, BLEND_MODES } from "../../../runtime/graphics/blend.ts";
import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";
import { DRAWABLE } from "../roles.ts";
import { GRAPHICS, TARGET, targetOf, WINDOW } from "./pins.ts";

const factor = (name: string): PinOptions => ({ type: "string", default: name, choices: BLEND_FACTORS });
const EQUATION: PinOptions = { type: "string", default: "add", choices: BLEND_EQUATIONS };

export const DRAWING_NODES = family("Drawing", [
  defineAction({
    type: "Draw",
    help: "Draws something as it is at this moment, over what was drawn before. The window starts every frame empty, so draw from On Draw.",
    keywords: ["render", "show", "paint", "blit"],
    inputs: {
      drawable: handle(DRAWABLE),
      target: TARGET,
      blend: { type: "string", default: "alpha", choices: Object.keys(BLEND_MODES), folded: true },
      shader: handle("shader", { optional: true, folded: true }),
      texture: handle("texture", { optional: true, folded: true, help: "For a vertex array." }),
      transform: {
        type: "Transform",
        default: [1, 0, 0, 0, 1, 0],
        folded: true,
        help: "Applied after the drawable's own.",
      },
    },
    emit: ({ drawable, target, blend, shader, texture, transform }) => {
      const states = [blend, shader, texture, transform];
      const given = states.slice(0, states.findLastIndex((operand) => operand.given) + 1);
      const rest = given.length > 0 ? js`${rt.renderStates}(${given})` : rt.DEFAULT_STATES;
      return js`${drawable}.draw(${targetOf(target)}, ${rest})`;
    },
  }),
  defineAction({
    type: "Clear",
    help: "Fills a target with a colour, without blending. The current view's scissor limits it, and its viewport does not.",
    keywords: ["fill", "erase", "background"],
    inputs: { color: { type: "Color", default: "#000000" }, target: { ...TARGET, folded: false } },
    emit: ({ color, target }) => js`${targetOf(target)}.clear(${color})`,
  }),
  defineAction({
    type: "CreateRenderTexture",
    help: "A target other than the window. It starts transparent and keeps its pixels and its view from frame to frame. Get Texture gives its picture.",
    keywords: ["canvas", "offscreen", "framebuffer", "layer", "post effect"],
    inputs: { size: "Vector2", antialias: { type: "boolean", folded: true } },
    outputs: { target: handle("render texture") },
    emit: ({ size, antialias }) =>
      js`new ${rt.RenderTexture}(${GRAPHICS}, ${size.x}, ${size.y}, ${antialias})`,
  }),
  definePure({
    type: "IsAntialiased",
    help: "Whether a target smooths the edges of what is drawn on it.",
    inputs: { target: { ...TARGET, folded: false } },
    outputs: { antialias: "boolean" },
    emit: ({ target }) => js`${targetOf(target)}.surface.antialias`,
  }),
  defineAction({
    type: "SetBackground",
    help: "Sets the colour that the window is cleared to for every frame that has not drawn yet.",
    keywords: ["clear color", "sky"],
    inputs: { color: { type: "Color", default: "#000000" } },
    emit: ({ color }) => js`${WINDOW}.background = ${color}`,
  }),
  definePure({
    type: "GetBackground",
    help: "The colour that the window is cleared to.",
    outputs: { color: "Color" },
    emit: () => js`${WINDOW}.background`,
  }),
  definePure({
    type: "MakeBlendMode",
    help: "A blend mode of your own, for Draw: each channel becomes the equation of source times its factor and destination times its factor.",
    inputs: {
      colorSource: factor("srcAlpha"),
      colorDestination: factor("oneMinusSrcAlpha"),
      colorEquation: EQUATION,
      alphaSource: factor("one"),
      alphaDestination: factor("oneMinusSrcAlpha"),
      alphaEquation: EQUATION,
    },
    outputs: { blend: "string" },
    emit: (_, { inputs }) => js`[${[...inputs.values()]}].join(" ")`,
  }),
]);
