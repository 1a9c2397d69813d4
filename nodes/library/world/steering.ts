import { game, js, rt } from "../../declaration/code.ts";
import { defineAction, family } from "../../declaration/define.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";
import { TRANSFORMABLE } from "../roles.ts";
import { PIXELS_PER_SECOND, POINT } from "./pins.ts";

const TARGET = handle(TRANSFORMABLE);
const SPEED: PinOptions = { type: "number", default: 100, help: PIXELS_PER_SECOND };

export const STEERING = family("Movement", [
  defineAction({
    type: "MoveForward",
    help: "Moves one frame's worth in the direction that it is turned: at rotation 0, to the right. Use it in On Tick.",
    keywords: ["bullet", "ahead", "fly", "speed"],
    inputs: { target: TARGET, speed: SPEED },
    emit: ({ target, speed }) => js`${rt.moveForward}(${target}, ${speed} * ${game}.dt)`,
  }),
  defineAction({
    type: "Approach",
    help: "Moves one frame's worth straight towards a point, and stops on it. Use it in On Tick.",
    keywords: ["chase", "seek", "follow", "towards", "move"],
    inputs: { target: TARGET, point: POINT, speed: SPEED },
    outputs: { arrived: "boolean" },
    emit: ({ target, point, speed }) =>
      js`${rt.approach}(${target}, ${point.x}, ${point.y}, ${speed} * ${game}.dt)`,
  }),
  defineAction({
    type: "LookAt",
    help: "Turns it so that its right side points at a point.",
    keywords: ["aim", "face", "turn", "towards", "rotate"],
    inputs: {
      target: TARGET,
      point: POINT,
      speed: { type: "number", folded: true, help: "In degrees per second. 0 turns it at once." },
    },
    emit: ({ target, point, speed }) =>
      js`${rt.lookAt}(${target}, ${point.x}, ${point.y}, ${speed.given ? js`${speed} * ${game}.dt` : 0})`,
  }),
  defineAction({
    type: "FaceDirection",
    help: "Mirrors it to face left for a negative direction, and right for a positive one. 0 leaves it as it is.",
    keywords: ["flip", "mirror", "turn"],
    inputs: { target: TARGET, direction: "number" },
    emit: ({ target, direction }) => js`${rt.face}(${target}, ${direction})`,
  }),
  defineAction({
    type: "KeepInside",
    help: "Moves it by as little as will bring its bounds inside an area.",
    keywords: ["clamp", "limit", "screen", "arena", "confine"],
    inputs: { target: TARGET, area: { type: "Rect", default: [0, 0, 800, 600] } },
    emit: ({ target, area }) => js`${rt.keepInside}(${target}, ${area})`,
  }),
]);
