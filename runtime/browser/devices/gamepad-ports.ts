import { GAMEPAD_BUTTONS, MAX_GAMEPADS, STICK_AXES, TRIGGERS } from "../../input/gamepad-names.ts";
import type { Device, DeviceHost } from "./device.ts";

/** Finer than a thumb, and coarse enough that a stick at rest sends nothing. */
const STEPS_PER_UNIT = 1000;

interface Port {
  readonly id: string;
  readonly held: Set<string>;
  readonly axes: Map<string, number>;
}

function readGamepads(): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // A frame whose page withholds gamepads, or an insecure page.
    return [];
  }
}

/** Browsers only say how gamepads stand, so this turns each change into an event. */
export class GamepadPorts implements Device {
  readonly #host: Pick<DeviceHost, "send">;
  readonly #ports = new Map<number, Port>();
  /** Without the focus, gamepads come and go but are at rest. */
  hasFocus = true;

  constructor(host: Pick<DeviceHost, "send">) {
    this.#host = host;
  }

  poll(): void {
    const pads = readGamepads();
    for (let gamepad = 0; gamepad < MAX_GAMEPADS; gamepad++) {
      const pad = pads[gamepad]?.connected ? pads[gamepad] : undefined;
      const port = this.#ports.get(gamepad);
      if (port && port.id !== pad?.id) this.#disconnect(gamepad, port);
      if (!pad) continue;
      const current = this.#ports.get(gamepad) ?? this.#connect(gamepad, pad);
      if (this.hasFocus) this.#update(gamepad, current, pad);
    }
  }

  releaseAll(): void {
    for (const [gamepad, port] of this.#ports) this.#update(gamepad, port, undefined);
  }

  /** For a new game, which has yet to hear of any gamepad. */
  forget(): void {
    this.#ports.clear();
  }

  #connect(gamepad: number, pad: Gamepad): Port {
    const port = { id: pad.id, held: new Set<string>(), axes: new Map<string, number>() };
    this.#ports.set(gamepad, port);
    this.#host.send({
      type: "GamepadConnected",
      gamepad,
      name: pad.id,
      buttons: Math.min(pad.buttons.length, GAMEPAD_BUTTONS.length),
      axes: Math.min(pad.axes.length, STICK_AXES.length),
    });
    return port;
  }

  #disconnect(gamepad: number, port: Port): void {
    this.#update(gamepad, port, undefined);
    this.#ports.delete(gamepad);
    this.#host.send({ type: "GamepadDisconnected", gamepad });
  }

  #update(gamepad: number, { held, axes }: Port, pad: Gamepad | undefined): void {
    const move = (axis: string, exact = 0): void => {
      const value = Math.round(exact * STEPS_PER_UNIT) / STEPS_PER_UNIT || 0;
      if (value === (axes.get(axis) ?? 0)) return;
      axes.set(axis, value);
      this.#host.send({ type: "GamepadMoved", gamepad, axis, value });
    };
    STICK_AXES.forEach((axis, index) => move(axis, pad?.axes[index]));
    GAMEPAD_BUTTONS.forEach((button, index) => {
      const state = pad?.buttons[index];
      if (TRIGGERS.includes(button)) move(button, state?.value);
      const isDown = state?.pressed ?? false;
      if (isDown === held.has(button)) return;
      if (isDown) held.add(button);
      else held.delete(button);
      this.#host.send({ type: isDown ? "GamepadButtonPressed" : "GamepadButtonReleased", gamepad, button });
    });
  }
}
