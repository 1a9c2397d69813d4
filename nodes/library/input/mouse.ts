import { MOUSE_BUTTONS } from "../../../runtime/input/keys.ts";
import { js, rt, system } from "../../declaration/code.ts";
import { defineEvent, definePure, family } from "../../declaration/define.ts";
import type { PinSpecs } from "../../declaration/pin.ts";
import { matching, nameOrAny, PIXEL } from "./pins.ts";

const input = system(rt.Input);
const ANY_BUTTON = nameOrAny(MOUSE_BUTTONS);
const BUTTON = nameOrAny(MOUSE_BUTTONS, { default: "Left" });

const BUTTON_OUTPUTS: PinSpecs = {
  button: { type: "string", choices: MOUSE_BUTTONS, default: "Left" },
  position: PIXEL,
};

export const MOUSE = family("Mouse", [
  defineEvent({
    type: "OnMouseButtonPressed",
    help: "Fires when a mouse button goes down over the game. In a game with no touch event nodes, a finger counts as the left button.",
    keywords: ["click", "down", "pointer", "tap"],
    isInput: true,
    inputs: { button: ANY_BUTTON },
    outputs: BUTTON_OUTPUTS,
    when: ({ button }, event) => matching(button, js`${event}.button`),
  }),
  defineEvent({
    type: "OnMouseButtonReleased",
    help: "Fires when a mouse button comes up, also if it was dragged out of the game.",
    keywords: ["click", "up", "pointer", "drop"],
    isInput: true,
    inputs: { button: ANY_BUTTON },
    outputs: BUTTON_OUTPUTS,
    when: ({ button }, event) => matching(button, js`${event}.button`),
  }),
  defineEvent({
    type: "OnMouseMoved",
    help: "Fires when the mouse moves over the game, or anywhere while a button is held.",
    keywords: ["pointer", "cursor", "hover", "drag"],
    isInput: true,
    outputs: { position: PIXEL },
  }),
  defineEvent({
    type: "OnMouseMovedRaw",
    help: "Fires when the mouse moves while the pointer is locked, and so has no position.",
    keywords: ["pointer", "lock", "relative", "look"],
    isInput: true,
    outputs: { delta: { type: "Vector2", help: "in the screen's pixels" } },
  }),
  defineEvent({
    type: "OnMouseWheelScrolled",
    help: "Fires when the wheel turns, or two fingers slide on a touchpad.",
    keywords: ["scroll", "zoom"],
    isInput: true,
    outputs: {
      delta: { type: "number", help: "in notches; up and left are positive" },
      wheel: { type: "string", choices: ["vertical", "horizontal"], default: "vertical" },
      position: PIXEL,
    },
  }),
  defineEvent({
    type: "OnMouseEntered",
    help: "Fires when the mouse comes over the game.",
    keywords: ["pointer", "hover"],
    isInput: true,
  }),
  defineEvent({
    type: "OnMouseLeft",
    help: "Fires when the mouse leaves the game.",
    keywords: ["pointer", "exit", "out"],
    isInput: true,
  }),
  definePure({
    type: "GetMousePosition",
    help: "Where the mouse was last seen. Map Pixel To Coords turns that into a point in the world.",
    keywords: ["pointer", "cursor", "aim"],
    outputs: { position: PIXEL },
    emit: () => js`${input}.mousePosition`,
  }),
  definePure({
    type: "IsMouseButtonPressed",
    help: "Whether a mouse button is down now.",
    keywords: ["click", "held", "down"],
    inputs: { button: BUTTON },
    outputs: { pressed: "boolean" },
    emit: ({ button }) => js`${input}.mouseButtons.isPressed(${button})`,
  }),
  definePure({
    type: "WasMouseButtonPressed",
    help: "Whether a mouse button went down in this frame, even if it is up again.",
    keywords: ["click", "just", "once"],
    inputs: { button: BUTTON },
    outputs: { pressed: "boolean" },
    emit: ({ button }) => js`${input}.mouseButtons.wasPressed(${button})`,
  }),
  definePure({
    type: "WasMouseButtonReleased",
    help: "Whether a mouse button came up in this frame.",
    keywords: ["click", "just", "up"],
    inputs: { button: BUTTON },
    outputs: { released: "boolean" },
    emit: ({ button }) => js`${input}.mouseButtons.wasReleased(${button})`,
  }),
  definePure({
    type: "GetMouseMotion",
    help: "How far the mouse moved in this frame, also while the pointer is locked.",
    keywords: ["delta", "relative", "look", "drag"],
    outputs: { delta: "Vector2" },
    emit: () => js`${input}.mouseMotion`,
  }),
  definePure({
    type: "GetMouseWheel",
    help: "The notches that the wheel turned in this frame. Up and left are positive.",
    keywords: ["scroll", "zoom", "delta"],
    outputs: { vertical: "number", horizontal: { type: "number", folded: true } },
    emit: () => ({ vertical: js`${input}.wheel.y`, horizontal: js`${input}.wheel.x` }),
  }),
  definePure({
    type: "IsMouseInside",
    help: "Whether the mouse is over the game.",
    keywords: ["hover", "pointer"],
    outputs: { inside: "boolean" },
    emit: () => js`${input}.isMouseInside`,
  }),
]);
