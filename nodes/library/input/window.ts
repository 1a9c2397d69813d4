import { CURSORS, MAX_WINDOW_SIDE, SCALINGS } from "../../../runtime/window/game-window.ts";
import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, defineFlow, definePure, family } from "../../declaration/define.ts";
import type { PinOptions } from "../../declaration/pin.ts";

const window = system(rt.GameWindow);
const ON: PinOptions = { type: "boolean", default: true };
const SIZE: PinOptions = {
  type: "Vector2",
  default: [800, 600],
  help: `in pixels, each 1 to ${MAX_WINDOW_SIDE}`,
};

const EVENTS = [
  defineEvent({
    type: "OnLostFocus",
    help: "Fires when the player turns to another window or tab. Held keys and buttons count as released.",
    keywords: ["blur", "pause", "background"],
    isInput: true,
  }),
  defineEvent({
    type: "OnGainedFocus",
    help: "Fires when the player comes back to the game.",
    keywords: ["resume", "foreground"],
    isInput: true,
  }),
  defineEvent({
    type: "OnResized",
    help: 'Fires when the page gives the window its size, which it does only with the scaling "resize": in frame 0, and at each change. The default view follows by itself.',
    keywords: ["size", "responsive", "layout", "rotate"],
    isInput: true,
    outputs: { size: SIZE },
  }),
  defineEvent({
    type: "OnDesktopChanged",
    help: "Fires when the size of the screen becomes known in frame 0, and when it changes, as when a phone is turned.",
    keywords: ["screen", "monitor", "orientation"],
    isInput: true,
    outputs: { size: SIZE },
  }),
  defineEvent({
    type: "OnFullscreenChanged",
    help: "Fires when the game enters or leaves fullscreen, also when the player leaves it with Escape.",
    isInput: true,
    outputs: { fullscreen: "boolean" },
  }),
  defineEvent({
    type: "OnPointerLockChanged",
    help: "Fires when the pointer is locked or freed, also when the player frees it with Escape.",
    keywords: ["mouse", "grab", "capture"],
    isInput: true,
    outputs: { locked: "boolean" },
  }),
  defineEvent({
    type: "OnClosed",
    help: "Fires when the page is closed or left, and at Close Window. It is the last chance to save: waits will not end.",
    keywords: ["exit", "quit", "unload"],
    isInput: true,
  }),
];

const QUESTIONS = [
  definePure({
    type: "GetWindowSize",
    help: "The size of the window in the game's own pixels, whatever the page scales it to.",
    keywords: ["screen", "width", "height", "resolution"],
    outputs: { size: "Vector2" },
    emit: () => js`${window}.size`,
  }),
  definePure({
    type: "GetDesktopSize",
    help: "The size of the player's screen. In a headless run it is the window's first size.",
    keywords: ["monitor", "display", "video mode", "resolution"],
    outputs: { size: "Vector2" },
    emit: () => js`${window}.desktopSize`,
  }),
  definePure({
    type: "GetWindowTitle",
    help: "The title of the window.",
    outputs: { title: "string" },
    emit: () => js`${window}.title`,
  }),
  definePure({
    type: "HasFocus",
    help: "Whether keys go to the game.",
    keywords: ["active", "window"],
    outputs: { focused: "boolean" },
    emit: () => js`${window}.hasFocus`,
  }),
  definePure({
    type: "IsFullscreen",
    help: "Whether the game fills the screen now.",
    outputs: { fullscreen: "boolean" },
    emit: () => js`${window}.isFullscreen`,
  }),
  definePure({
    type: "IsPointerLocked",
    help: "Whether the pointer is locked now.",
    keywords: ["mouse", "grab", "capture"],
    outputs: { locked: "boolean" },
    emit: () => js`${window}.isPointerLocked`,
  }),
];

const COMMANDS = [
  defineAction({
    type: "SetWindowTitle",
    help: "Sets the title of the browser's tab.",
    keywords: ["caption", "name"],
    inputs: { title: "string" },
    emit: ({ title }) => js`${window}.title = ${title}`,
  }),
  defineAction({
    type: "SetWindowIcon",
    help: "Sets the icon of the browser's tab to an image file.",
    keywords: ["favicon"],
    inputs: { path: { type: "string", asset: "image", optional: true, help: "empty means no icon" } },
    emit: ({ path }) => js`${window}.setIcon(${path})`,
  }),
  defineAction({
    type: "SetWindowSize",
    help: "Gives the window a new size in the game's own pixels, and a default view to match. The page scales it as before.",
    keywords: ["resize", "resolution", "width", "height"],
    inputs: { size: SIZE },
    emit: ({ size }) => js`${window}.setSize(${size.x}, ${size.y})`,
  }),
  defineAction({
    type: "SetWindowScaling",
    help: 'Sets how the window fills the page: "fit" keeps its aspect, "pixels" also keeps to whole multiples, and "resize" makes it the size of the page.',
    keywords: ["letterbox", "stretch", "pixel perfect", "integer"],
    inputs: { scaling: { type: "string", choices: SCALINGS, default: "fit" } },
    emit: ({ scaling }) => js`${window}.setScaling(${scaling})`,
  }),
  defineAction({
    type: "SetFullscreen",
    help: "Asks to fill the screen, or to stop. Browsers agree only after a key or a click, so it may wait for the next one.",
    keywords: ["window", "maximize"],
    inputs: { fullscreen: ON },
    emit: ({ fullscreen }) => js`${window}.wantsFullscreen = ${fullscreen}`,
  }),
  defineAction({
    type: "SetCursorVisible",
    help: "Shows or hides the mouse cursor while it is over the game.",
    keywords: ["mouse", "pointer", "hide"],
    inputs: { visible: "boolean" },
    emit: ({ visible }) => js`${window}.isCursorVisible = ${visible}`,
  }),
  defineAction({
    type: "SetCursor",
    help: "Gives the mouse cursor one of the system's shapes. For one of your own, hide it and draw a sprite.",
    keywords: ["mouse", "pointer", "hand", "crosshair"],
    inputs: { cursor: { type: "string", choices: CURSORS, default: "default" } },
    emit: ({ cursor }) => js`${window}.setCursor(${cursor})`,
  }),
  defineAction({
    type: "SetPointerLock",
    help: "Asks to hide the cursor and keep it in the game; read Get Mouse Motion meanwhile. Escape frees it, and the next click locks it again.",
    keywords: ["mouse", "grab", "capture", "relative"],
    inputs: { locked: ON },
    emit: ({ locked }) => js`${window}.wantsPointerLock = ${locked}`,
  }),
  defineAction({
    type: "SetFrameRateLimit",
    help: "Shows at most so many pictures a second, to spare a battery. The game's speed stays the same.",
    keywords: ["fps", "vsync", "cap"],
    inputs: { limit: { type: "number", default: 30, help: "0 means the display's own rate" } },
    emit: ({ limit }) => js`${window}.setFrameRateLimit(${limit})`,
  }),
  defineFlow({
    type: "CloseWindow",
    help: "Fires On Closed, and then ends the game as Quit does.",
    keywords: ["exit", "quit"],
    reenters: true,
    exits: {},
    control: () => ({ kind: "stop", effect: js`${window}.close()` }),
  }),
];

export const WINDOW = family("Window", [...EVENTS, ...QUESTIONS, ...COMMANDS]);
