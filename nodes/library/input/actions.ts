import { CONTROLS } from "../../../runtime/input/controls.ts";
import { type Code, js, type Operand, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import type { PinOptions } from "../../declaration/pin.ts";
import { type GraphDocument, graphsOf } from "../../graph/document.ts";
import { isJsonArray } from "../../graph/json.ts";
import { didYouMean } from "../../graph/nearest.ts";
import { matching } from "./pins.ts";

const actions = system(rt.Actions);
const keywords = ["input", "map", "controls", "key", "button"];
const ACTION: PinOptions = {
  type: "string",
  suggests: boundActions,
  help: "a name of your choosing, such as jump",
};
const GAMEPAD: PinOptions = {
  type: "number",
  default: -1,
  folded: true,
  help: "the one to listen to, or -1 for all",
};

function controls(...names: string[]): PinOptions {
  return {
    type: "List<string>",
    default: names,
    listsControls: true,
    suggests: () => CONTROLS.keys(),
    help: "such as Space, MouseLeft, GamepadA or LeftStickUp",
  };
}

function checkControls(site: Site): void {
  const { node } = site;
  for (const [pin, names] of node.values) {
    if (node.wires.has(pin) || !isJsonArray(names)) continue;
    for (const name of names) {
      if (typeof name !== "string" || CONTROLS.has(name)) continue;
      const message = `there is no key or button named ${JSON.stringify(name)}`;
      site.report({ code: "unknown-control", pin, message, remedy: didYouMean(name, CONTROLS.keys()) });
    }
  }
}

const BINDERS = ["BindAction", "BindActionAxis", "BindActionArea"];
const boundByDocument = new WeakMap<GraphDocument, ReadonlySet<string> | null>();

/** The actions that a file binds, or null if it computes a name and so may bind any. */
function boundActions(document: GraphDocument): ReadonlySet<string> | null {
  let bound = boundByDocument.get(document);
  if (bound !== undefined) return bound;
  const binders = graphsOf(document).flatMap(([, { nodes }]) =>
    [...nodes.values()].filter(({ type }) => BINDERS.includes(type)),
  );
  const names = binders
    .map(({ values }) => values.get("action") ?? "")
    .filter((name) => typeof name === "string");
  bound = binders.some(({ wires }) => wires.has("action")) ? null : new Set(names);
  boundByDocument.set(document, bound);
  return bound;
}

function checkBound(site: Site): void {
  const { node, document } = site;
  const name = node.values.get("action");
  const bound = boundActions(document);
  if (node.wires.has("action") || typeof name !== "string" || name === "" || !bound || bound.has(name))
    return;
  site.report({
    code: "unbound-action",
    severity: "warning",
    pin: "action",
    message: `nothing binds the action ${JSON.stringify(name)}`,
    remedy:
      didYouMean(name, [...bound].filter(Boolean)) ??
      `Add a Bind Action${node.type === "GetActionAxis" ? " Axis" : ""} node after On Start.`,
  });
}

const USES_ACTION = { keywords, inputs: { action: ACTION }, validate: checkBound };
const ACTION_EVENT = {
  ...USES_ACTION,
  inputs: { action: { type: "string", suggests: boundActions, help: "empty means any" } },
  outputs: { action: "string" },
  when: ({ action }: { action: Operand }, event: Code) => matching(action, js`${event}.action`),
} as const;

export const ACTIONS = family("Actions", [
  defineAction({
    type: "BindAction",
    help: "Gives one name to several keys and buttons, so that the rest of the graph need not know which was used. Binding the name again replaces them.",
    keywords: [...keywords, "rebind"],
    inputs: { action: ACTION, controls: controls("Space", "GamepadA"), gamepad: GAMEPAD },
    validate: checkControls,
    emit: (pins) => js`${actions}.bind(${pins.action}, ${pins.controls}, ${pins.gamepad})`,
  }),
  defineAction({
    type: "BindActionAxis",
    help: "Gives an action four directions, for Get Action Axis. As it comes, it has WASD, the arrows, the pad and the left stick.",
    keywords: [...keywords, "movement", "wasd", "direction"],
    inputs: {
      action: ACTION,
      left: controls("A", "Left", "GamepadLeft", "LeftStickLeft"),
      right: controls("D", "Right", "GamepadRight", "LeftStickRight"),
      up: controls("W", "Up", "GamepadUp", "LeftStickUp"),
      down: controls("S", "Down", "GamepadDown", "LeftStickDown"),
      gamepad: GAMEPAD,
    },
    validate: checkControls,
    emit: ({ action, left, right, up, down, gamepad }) =>
      js`${actions}.bindAxis(${[action, left, right, up, down, gamepad]})`,
  }),
  defineAction({
    type: "BindActionArea",
    help: "Makes part of the window a button for an action, pressed by a finger or the left mouse button. It adds to the action's other controls, and draws nothing.",
    keywords: ["touch", "virtual", "on-screen", "phone", "button"],
    inputs: {
      action: ACTION,
      area: { type: "Rect", help: "in the window's pixels" },
      direction: { type: "Vector2", help: "the way that it pushes the action's axis" },
    },
    emit: ({ action, area, direction }) => js`${actions}.bindArea(${action}, ${area}, ${direction})`,
  }),
  defineAction({
    ...USES_ACTION,
    type: "UnbindAction",
    help: "Takes all of an action's controls away, so that nothing presses it.",
    emit: ({ action }) => js`${actions}.unbind(${action})`,
  }),
  defineEvent({
    ...ACTION_EVENT,
    type: "OnActionPressed",
    help: "Fires when the first of an action's controls goes down. It never repeats.",
  }),
  defineEvent({
    ...ACTION_EVENT,
    type: "OnActionReleased",
    help: "Fires when the last of an action's controls comes up, or the game loses the focus.",
  }),
  definePure({
    ...USES_ACTION,
    type: "IsActionPressed",
    help: "Whether any of an action's controls is down. A tap that begins and ends within a frame counts for that frame.",
    outputs: {
      pressed: "boolean",
      strength: { type: "number", folded: true, help: "0 to 1, for a stick or trigger" },
    },
    emit: ({ action }) => ({
      pressed: js`${actions}.get(${action}).isPressed`,
      strength: js`${actions}.get(${action}).strength`,
    }),
  }),
  definePure({
    ...USES_ACTION,
    type: "WasActionPressed",
    help: "Whether an action was pressed in this frame.",
    outputs: { pressed: "boolean" },
    emit: ({ action }) => js`${actions}.get(${action}).wasPressed`,
  }),
  definePure({
    ...USES_ACTION,
    type: "WasActionReleased",
    help: "Whether an action was released in this frame.",
    outputs: { released: "boolean" },
    emit: ({ action }) => js`${actions}.get(${action}).wasReleased`,
  }),
  definePure({
    ...USES_ACTION,
    type: "GetActionAxis",
    help: "The direction of an action from Bind Action Axis, with right and down positive. It is no longer than 1, so diagonals are not faster.",
    keywords: [...keywords, "movement", "wasd", "direction", "vector"],
    outputs: { direction: "Vector2" },
    emit: ({ action }) => js`${actions}.get(${action}).axis`,
  }),
]);
