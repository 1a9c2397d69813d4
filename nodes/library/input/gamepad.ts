import { GAMEPAD_AXES, GAMEPAD_BUTTONS, MAX_GAMEPADS } from "../../../runtime/input/gamepad-names.ts";
import { DEFAULT_DEAD_ZONE, STICKS } from "../../../runtime/input/gamepads.ts";
import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import type { PinOptions } from "../../declaration/pin.ts";
import { matching, nameOrAny } from "./pins.ts";

const gamepads = system(rt.Gamepads);
const keywords = ["joystick", "controller"];
const GAMEPAD: PinOptions = { type: "number", help: `0 to ${MAX_GAMEPADS - 1}` };
const BUTTON: PinOptions = { type: "string", choices: GAMEPAD_BUTTONS, default: "A" };
const AXIS: PinOptions = { type: "string", choices: GAMEPAD_AXES, default: "LeftX" };
const POLLED = { gamepad: GAMEPAD, button: nameOrAny(GAMEPAD_BUTTONS, { default: "A" }) };

export const GAMEPADS = family("Gamepad", [
  defineEvent({
    type: "OnGamepadConnected",
    help: "Fires when a gamepad appears. Browsers hide one until a button on it is pressed.",
    keywords,
    isInput: true,
    outputs: {
      gamepad: GAMEPAD,
      name: { type: "string", default: "Gamepad" },
      buttons: { type: "number", default: 17, folded: true },
      axes: { type: "number", default: 4, folded: true },
    },
  }),
  defineEvent({
    type: "OnGamepadDisconnected",
    help: "Fires when a gamepad goes away. Its buttons count as released.",
    keywords,
    isInput: true,
    outputs: { gamepad: GAMEPAD },
  }),
  defineEvent({
    type: "OnGamepadButtonPressed",
    help: "Fires when a button goes down on any gamepad. A, B, X and Y are the bottom, right, left and top buttons of every make.",
    keywords,
    isInput: true,
    inputs: { button: nameOrAny(GAMEPAD_BUTTONS) },
    outputs: { gamepad: GAMEPAD, button: BUTTON },
    when: ({ button }, event) => matching(button, js`${event}.button`),
  }),
  defineEvent({
    type: "OnGamepadButtonReleased",
    help: "Fires when a button comes up on any gamepad.",
    keywords,
    isInput: true,
    inputs: { button: nameOrAny(GAMEPAD_BUTTONS) },
    outputs: { gamepad: GAMEPAD, button: BUTTON },
    when: ({ button }, event) => matching(button, js`${event}.button`),
  }),
  defineEvent({
    type: "OnGamepadMoved",
    help: "Fires when a stick or a trigger moves, however little: the dead zone does not apply here.",
    keywords: [...keywords, "stick", "axis", "trigger"],
    isInput: true,
    inputs: { axis: nameOrAny(GAMEPAD_AXES) },
    outputs: { gamepad: GAMEPAD, axis: AXIS, value: { type: "number", help: "-1 to 1; a trigger 0 to 1" } },
    when: ({ axis }, event) => matching(axis, js`${event}.axis`),
  }),
  definePure({
    type: "GetGamepad",
    help: "Whether a gamepad is connected, what it calls itself, and how many buttons and axes it has.",
    keywords: [...keywords, "connected", "name", "count", "identification"],
    inputs: { gamepad: GAMEPAD },
    outputs: { connected: "boolean", name: "string", buttons: "number", axes: "number" },
    emit: ({ gamepad }, emitter) => {
      const pad = emitter.bind(js`${gamepads}.at(${gamepad})`, "gamepad");
      return {
        connected: js`${pad}.isConnected`,
        name: js`${pad}.name`,
        buttons: js`${pad}.buttonCount`,
        axes: js`${pad}.axisCount`,
      };
    },
  }),
  definePure({
    type: "GetConnectedGamepads",
    help: "The numbers of the gamepads that are connected.",
    keywords: [...keywords, "count", "list", "players"],
    outputs: { gamepads: "List<number>" },
    emit: () => js`${gamepads}.connected()`,
  }),
  definePure({
    type: "IsGamepadButtonPressed",
    help: "Whether a gamepad's button is down now.",
    keywords: [...keywords, "held"],
    inputs: POLLED,
    outputs: { pressed: "boolean" },
    emit: ({ gamepad, button }) => js`${gamepads}.at(${gamepad}).buttons.isPressed(${button})`,
  }),
  definePure({
    type: "WasGamepadButtonPressed",
    help: "Whether a gamepad's button went down in this frame, even if it is up again.",
    keywords: [...keywords, "just", "once"],
    inputs: POLLED,
    outputs: { pressed: "boolean" },
    emit: ({ gamepad, button }) => js`${gamepads}.at(${gamepad}).buttons.wasPressed(${button})`,
  }),
  definePure({
    type: "WasGamepadButtonReleased",
    help: "Whether a gamepad's button came up in this frame.",
    keywords: [...keywords, "just", "up"],
    inputs: POLLED,
    outputs: { released: "boolean" },
    emit: ({ gamepad, button }) => js`${gamepads}.at(${gamepad}).buttons.wasReleased(${button})`,
  }),
  definePure({
    type: "GetGamepadAxis",
    help: "One axis of a stick, from -1 to 1 with right and down positive, or a trigger from 0 to 1. It is 0 inside the dead zone.",
    keywords: [...keywords, "trigger", "analog"],
    inputs: { gamepad: GAMEPAD, axis: AXIS },
    outputs: { value: "number" },
    emit: ({ gamepad, axis }) => js`${gamepads}.axis(${gamepad}, ${axis})`,
  }),
  definePure({
    type: "GetGamepadStick",
    help: "Where a stick points, no longer than 1. It is zero inside the dead zone.",
    keywords: [...keywords, "thumb", "analog", "aim"],
    inputs: { gamepad: GAMEPAD, stick: { type: "string", choices: STICKS, default: "Left" } },
    outputs: { direction: "Vector2" },
    emit: ({ gamepad, stick }) => js`${gamepads}.stick(${gamepad}, ${stick})`,
  }),
  defineAction({
    type: "SetGamepadDeadZone",
    help: "Sets how far a stick or trigger must move before it counts, on every gamepad. Worn sticks need more.",
    keywords: [...keywords, "threshold", "drift"],
    inputs: { size: { type: "number", default: DEFAULT_DEAD_ZONE, help: "at least 0 and below 1" } },
    emit: ({ size }) => js`${gamepads}.setDeadZone(${size})`,
  }),
]);
