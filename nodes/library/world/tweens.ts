import { EASINGS } from "../../../runtime/math/easing.ts";
import { type Code, js, type Operand, rt, system } from "../../declaration/code.ts";
import { defineAction, defineFlow, definePure, family } from "../../declaration/define.ts";
import { handle, type PinSpecs } from "../../declaration/pin.ts";
import { COLORED, TRANSFORMABLE } from "../roles.ts";

const TWEENS = system(rt.Tweens);
const TARGET = handle(TRANSFORMABLE);
const KEYWORDS = ["animate", "ease", "smooth", "lerp", "timeline"];

const TIMING = {
  seconds: { type: "number", default: 0.5 },
  easing: { type: "string", default: "outQuad", choices: [...EASINGS.keys()] },
} as const satisfies PinSpecs;

const PACE = {
  ...TIMING,
  wait: {
    type: "boolean",
    default: true,
    fixed: true,
    help: "Off, the run carries on at once, so that tweens can play together.",
  },
} as const satisfies PinSpecs;

function awaited(wait: Operand, tween: Code): Code {
  return wait.literal ? js`yield ${tween}` : tween;
}

export const TWEEN_NODES = family("Animation", [
  defineAction({
    type: "TweenPosition",
    help: "Moves something smoothly to a position. A new tween of the same thing takes over from the last.",
    keywords: [...KEYWORDS, "glide", "slide", "move"],
    inputs: { target: TARGET, to: "Vector2", ...PACE },
    waits: true,
    emit: ({ target, to, seconds, easing, wait }) =>
      awaited(wait, js`${TWEENS}.position(${target}, ${to.x}, ${to.y}, ${seconds}, ${easing})`),
  }),
  defineAction({
    type: "TweenScale",
    help: "Changes a scale smoothly.",
    keywords: [...KEYWORDS, "grow", "shrink", "pop"],
    inputs: { target: TARGET, to: { type: "Vector2", default: [1, 1] }, ...PACE },
    waits: true,
    emit: ({ target, to, seconds, easing, wait }) =>
      awaited(wait, js`${TWEENS}.scale(${target}, ${to.x}, ${to.y}, ${seconds}, ${easing})`),
  }),
  defineAction({
    type: "TweenRotation",
    help: "Turns something smoothly to an angle, the short way round.",
    keywords: [...KEYWORDS, "spin", "turn"],
    inputs: {
      target: TARGET,
      to: { type: "number", help: "In degrees, clockwise." },
      ...PACE,
      turns: { type: "number", folded: true, help: "Whole turns to add. Negative ones go anticlockwise." },
    },
    waits: true,
    emit: ({ target, to, turns, seconds, easing, wait }) =>
      awaited(wait, js`${TWEENS}.rotation(${target}, ${to}, ${turns}, ${seconds}, ${easing})`),
  }),
  defineAction({
    type: "TweenColor",
    help: "Changes a tint or a fill smoothly. Tween to a transparent colour to fade out.",
    keywords: [...KEYWORDS, "fade", "flash", "alpha"],
    inputs: { target: handle(COLORED), to: { type: "Color", default: "#ffffff" }, ...PACE },
    waits: true,
    emit: ({ target, to, seconds, easing, wait }) =>
      awaited(wait, js`${TWEENS}.color(${target}, ${to}, ${seconds}, ${easing})`),
  }),
  defineFlow({
    type: "TweenNumber",
    help: "Runs its body in each of the next frames, with a value that goes smoothly from one number to another.",
    keywords: [...KEYWORDS, "count", "value"],
    inputs: { from: "number", to: { type: "number", default: 1 }, ...TIMING },
    outputs: { value: "number", index: { type: "number", folded: true } },
    exits: { body: "loop", done: "last" },
    waits: true,
    control: ({ from, to, seconds, easing }) => ({
      kind: "each",
      list: js`${TWEENS}.steps(${from}, ${to}, ${seconds}, ${easing})`,
      before: js`yield 1`,
      item: "value",
      index: "index",
    }),
  }),
  defineAction({
    type: "StopTweens",
    help: "Stops all tweens of something where they are. Runs that waited for them carry on.",
    keywords: ["cancel", "kill"],
    inputs: { target: TARGET },
    emit: ({ target }) => js`${TWEENS}.stop(${target})`,
  }),
  definePure({
    type: "IsTweening",
    help: "Whether any tween is changing something.",
    keywords: ["busy", "moving"],
    inputs: { target: TARGET },
    outputs: { tweening: "boolean" },
    emit: ({ target }) => js`${TWEENS}.isTweening(${target})`,
  }),
]);
