import { Fault } from "../core/fault.ts";
import type { InputEvent, System } from "../core/system.ts";
import { Vector2 } from "../math/vector2.ts";
import { Buttons, unknownName } from "./buttons.ts";
import { asHostEvent } from "./events.ts";
import { GAMEPAD_AXES, GAMEPAD_BUTTONS, MAX_GAMEPADS, STICK_AXES } from "./gamepad-names.ts";

export const DEFAULT_DEAD_ZONE = 0.15;
export const STICKS: readonly string[] = ["Left", "Right"];

export class Gamepad {
  readonly buttons = new Buttons(GAMEPAD_BUTTONS, "gamepad button");
  /** As the device gave them, before the dead zone. */
  readonly axes = new Map<string, number>();
  isConnected = false;
  name = "";
  buttonCount = 0;
  axisCount = 0;

  describe(isConnected: boolean, name: string, buttonCount: number, axisCount: number): void {
    Object.assign(this, { isConnected, name, buttonCount, axisCount });
  }

  releaseAll(): void {
    this.buttons.releaseAll();
    this.axes.clear();
  }
}

export class Gamepads implements System {
  readonly all: readonly Gamepad[] = Array.from({ length: MAX_GAMEPADS }, () => new Gamepad());
  #deadZone = DEFAULT_DEAD_ZONE;

  beginFrame(): void {
    for (const pad of this.all) pad.buttons.beginFrame();
  }

  receive(input: InputEvent): void {
    const event = asHostEvent(input);
    switch (event.type) {
      case "GamepadConnected":
        return this.at(event.gamepad).describe(true, event.name, event.buttons, event.axes);
      case "GamepadDisconnected":
        this.at(event.gamepad).releaseAll();
        return this.at(event.gamepad).describe(false, "", 0, 0);
      case "GamepadButtonPressed":
        return this.#connected(event.gamepad).buttons.press(event.button);
      case "GamepadButtonReleased":
        return this.at(event.gamepad).buttons.release(event.button);
      case "GamepadMoved":
        this.#connected(event.gamepad).axes.set(event.axis, Math.max(-1, Math.min(1, event.value)));
        return;
      case "LostFocus":
        for (const pad of this.all) pad.releaseAll();
    }
  }

  at(index: number): Gamepad {
    const pad = this.all[index];
    if (pad) return pad;
    throw new Fault(`there is no gamepad ${index}: they are numbered 0 to ${MAX_GAMEPADS - 1}`);
  }

  connected(): number[] {
    return this.all.flatMap((pad, index) => (pad.isConnected ? [index] : []));
  }

  setDeadZone(size: number): void {
    if (!(size >= 0 && size < 1))
      throw new Fault(`the dead zone must be at least 0 and below 1, but is ${size}`);
    this.#deadZone = size;
  }

  /** The dead zone is a circle, and the rest is stretched to start from 0, so that slow and diagonal pushes survive. */
  axis(index: number, name: string): number {
    if (!GAMEPAD_AXES.includes(name)) throw unknownName("gamepad axis", name, GAMEPAD_AXES);
    const { axes } = this.at(index);
    const value = axes.get(name) ?? 0;
    if (value === 0) return 0;
    const place = STICK_AXES.indexOf(name);
    const across = place < 0 ? 0 : (axes.get(STICK_AXES[place ^ 1]!) ?? 0);
    const length = Math.sqrt(value * value + across * across);
    if (length <= this.#deadZone) return 0;
    return (value / length) * ((Math.min(length, 1) - this.#deadZone) / (1 - this.#deadZone));
  }

  stick(index: number, name: string): Vector2 {
    if (!STICKS.includes(name)) throw unknownName("stick", name, STICKS);
    return new Vector2(this.axis(index, `${name}X`), this.axis(index, `${name}Y`));
  }

  /** Scripted input may use a gamepad without connecting it first. */
  #connected(index: number): Gamepad {
    const pad = this.at(index);
    if (!pad.isConnected) pad.describe(true, "Gamepad", 17, 4);
    return pad;
  }
}
