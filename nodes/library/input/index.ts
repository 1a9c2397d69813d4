import type { NodeDeclaration } from "../../declaration/node.ts";
import { ACTIONS } from "./actions.ts";
import { EVENT_LIST } from "./event-list.ts";
import { GAMEPADS } from "./gamepad.ts";
import { KEYBOARD } from "./keyboard.ts";
import { MOUSE } from "./mouse.ts";
import { SAVED_DATA } from "./saved-data.ts";
import { TOUCHES } from "./touch.ts";
import { WINDOW } from "./window.ts";

export const INPUT_NODES: readonly NodeDeclaration[] = [
  ...EVENT_LIST,
  ...KEYBOARD,
  ...MOUSE,
  ...TOUCHES,
  ...GAMEPADS,
  ...ACTIONS,
  ...WINDOW,
  ...SAVED_DATA,
];
