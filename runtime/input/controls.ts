import type { Game } from "../core/game.ts";
import { unknownName } from "./buttons.ts";
import { GAMEPAD_BUTTONS, TRIGGERS } from "./gamepad-names.ts";
import { Gamepads, STICKS } from "./gamepads.ts";
import { Input } from "./input.ts";
import { KEY_NAMES, MOUSE_BUTTONS } from "./keys.ts";

/** How hard something is pressed now, from 0 to 1. */
export type Strength = () => number;
type Control = (game: Game, gamepads: readonly number[]) => Strength;

const PUSHES = [
  ["Left", "X", -1],
  ["Right", "X", 1],
  ["Up", "Y", -1],
  ["Down", "Y", 1],
] as const;

function onGamepads(read: (gamepads: Gamepads, index: number) => number): Control {
  return (game, indices) => {
    const gamepads = game.use(Gamepads);
    return () => {
      let most = 0;
      for (const index of indices)
        if (gamepads.at(index).isConnected) most = Math.max(most, read(gamepads, index));
      return most;
    };
  };
}

function onDesk(device: "keys" | "mouseButtons", name: string): Control {
  return (game) => {
    const buttons = game.use(Input)[device];
    return () => Number(buttons.isPressed(name));
  };
}

function allControls(): ReadonlyMap<string, Control> {
  const controls = new Map<string, Control>();
  for (const key of KEY_NAMES) controls.set(key, onDesk("keys", key));
  for (const button of MOUSE_BUTTONS) controls.set(`Mouse${button}`, onDesk("mouseButtons", button));
  for (const button of GAMEPAD_BUTTONS) {
    const read = (gamepads: Gamepads, index: number): number => {
      const pull = TRIGGERS.includes(button) ? gamepads.axis(index, button) : 0;
      return pull || Number(gamepads.at(index).buttons.isPressed(button));
    };
    controls.set(`Gamepad${button}`, onGamepads(read));
  }
  for (const stick of STICKS) {
    for (const [push, axis, sign] of PUSHES) {
      const name = stick + axis;
      controls.set(
        `${stick}Stick${push}`,
        onGamepads((gamepads, index) => sign * gamepads.axis(index, name)),
      );
    }
  }
  return controls;
}

/** All that an action can be bound to: "Space", "MouseLeft", "GamepadA", "LeftStickUp". */
export const CONTROLS = /* @__PURE__ */ allControls();

/** The control that a stick's axis, such as "LeftX", presses when it is pushed to one side. */
export function pushOf(axis: string, value: number): string | undefined {
  const [push] = PUSHES.find(([, name, sign]) => axis.endsWith(name) && sign * value > 0) ?? [];
  return push && `${axis.slice(0, -1)}Stick${push}`;
}

/** @param gamepad The one gamepad to listen to, or a negative number for all. */
export function strengthOf(game: Game, name: string, gamepad: number): Strength {
  const control = CONTROLS.get(name);
  if (!control) throw unknownName("key or button", name, CONTROLS.keys());
  const gamepads = game.use(Gamepads);
  if (gamepad >= 0) gamepads.at(gamepad);
  return control(game, gamepad >= 0 ? [gamepad] : [...gamepads.all.keys()]);
}
