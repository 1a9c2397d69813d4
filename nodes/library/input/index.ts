import type { NodeDeclaration } from "../../declaration/node.ts";
import { KEYBOARD } from "./keyboard.ts";
import { MOUSE } from "./mouse.ts";
import { WINDOW } from "./window.ts";

export const INPUT_NODES: readonly NodeDeclaration[] = [...KEYBOARD, ...MOUSE, ...WINDOW];
