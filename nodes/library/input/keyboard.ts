import { KEY_NAMES } from "../../../runtime/input/keys.ts";
import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import type { PinSpecs } from "../../declaration/pin.ts";
import { matching, nameOrAny } from "./pins.ts";

const keys = js`${system(rt.Input)}.keys`;
const KEY = nameOrAny(KEY_NAMES, { control: "key" });

const KEY_OUTPUTS: PinSpecs = {
  key: { type: "string", choices: [...KEY_NAMES] },
  alt: { type: "boolean", folded: true },
  control: { type: "boolean", folded: true },
  shift: { type: "boolean", folded: true },
  system: { type: "boolean", folded: true, help: "the Windows or Command key" },
};

export const KEYBOARD = family("Keyboard", [
  defineEvent({
    type: "OnKeyPressed",
    help: "Fires when a key goes down, and again as it repeats while held, unless Set Key Repeat is off. Keys go by their place on a US keyboard, so W, A, S and D stay together on every layout.",
    keywords: ["keyboard", "input", "down", "button"],
    isInput: true,
    inputs: { key: KEY },
    outputs: { ...KEY_OUTPUTS, repeat: { type: "boolean", folded: true, help: "the key was held already" } },
    when: ({ key }, event) => matching(key, js`${event}.key`),
  }),
  defineEvent({
    type: "OnKeyReleased",
    help: "Fires when a key comes up.",
    keywords: ["keyboard", "input", "up"],
    isInput: true,
    inputs: { key: KEY },
    outputs: KEY_OUTPUTS,
    when: ({ key }, event) => matching(key, js`${event}.key`),
  }),
  defineEvent({
    type: "OnTextEntered",
    help: "Fires for each character typed, after the layout, accents and input methods have had their say. Backspace and Enter are keys, not text.",
    keywords: ["keyboard", "typing", "character", "unicode", "name"],
    isInput: true,
    outputs: { text: "string" },
  }),
  definePure({
    type: "IsKeyPressed",
    help: "Whether a key is down now.",
    keywords: ["keyboard", "input", "held", "down"],
    inputs: { key: KEY },
    outputs: { pressed: "boolean" },
    emit: ({ key }) => js`${keys}.isPressed(${key})`,
  }),
  definePure({
    type: "WasKeyPressed",
    help: "Whether a key went down in this frame, even if it is up again. Repeats do not count.",
    keywords: ["keyboard", "just", "tap", "once"],
    inputs: { key: KEY },
    outputs: { pressed: "boolean" },
    emit: ({ key }) => js`${keys}.wasPressed(${key})`,
  }),
  definePure({
    type: "WasKeyReleased",
    help: "Whether a key came up in this frame.",
    keywords: ["keyboard", "just", "up"],
    inputs: { key: KEY },
    outputs: { released: "boolean" },
    emit: ({ key }) => js`${keys}.wasReleased(${key})`,
  }),
  definePure({
    type: "GetPressedKeys",
    help: "The keys that are down now, in the order in which they went down.",
    keywords: ["keyboard", "held", "list", "all"],
    outputs: { keys: "List<string>" },
    emit: () => js`${keys}.held()`,
  }),
  defineAction({
    type: "SetKeyRepeat",
    help: "Sets whether a held key fires On Key Pressed again and again. It does at first. Typed text always repeats.",
    keywords: ["keyboard", "auto", "held", "enabled"],
    inputs: { enabled: "boolean" },
    emit: ({ enabled }) => js`${system(rt.GameWindow)}.isKeyRepeatEnabled = ${enabled}`,
  }),
  defineAction({
    type: "SetVirtualKeyboardVisible",
    help: "Shows or hides the keyboard of a touch screen. Some phones wait for the next tap before they show it.",
    keywords: ["phone", "mobile", "typing", "text", "soft"],
    inputs: { visible: { type: "boolean", default: true } },
    emit: ({ visible }) => js`${system(rt.GameWindow)}.wantsKeyboard = ${visible}`,
  }),
]);
