import type { Game } from "../../core/game.ts";
import type { Device, DeviceHost } from "./device.ts";
import { GamepadPorts } from "./gamepad-ports.ts";
import { Keyboard } from "./keyboard.ts";
import { Mouse } from "./mouse.ts";
import { TouchScreen } from "./touch-screen.ts";

/** Every source of input, and the focus that they share. */
export class Devices {
  readonly #host: DeviceHost;
  readonly #gamepads: GamepadPorts;
  readonly #all: readonly Device[];
  #hasFocus = true;

  constructor(host: DeviceHost) {
    const { signal, stage, ownsPage } = host;
    const { root } = stage;
    this.#host = host;

    const takeFocus = (event: Event): void => {
      if (!stage.isOnAlert(event) && !(document.hasFocus() && root.matches(":focus-within"))) {
        root.focus({ preventScroll: true });
      }
      this.#setFocus(true);
    };
    const regain = (): void => this.#setFocus(ownsPage || root.matches(":focus-within"));
    // Before the devices' own listeners, so that a game hears of the focus before the press that gave it.
    root.addEventListener("pointerdown", takeFocus, { signal });
    root.addEventListener("keydown", () => this.#setFocus(true), { signal });
    root.addEventListener("focusin", () => this.#setFocus(true), { signal });
    addEventListener("focus", regain, { signal });
    addEventListener("blur", () => this.#setFocus(false), { signal });
    document.addEventListener(
      "visibilitychange",
      () => (document.hidden ? this.#setFocus(false) : document.hasFocus() && regain()),
      { signal },
    );
    if (ownsPage) root.focus({ preventScroll: true });
    else {
      const leave = ({ relatedTarget }: FocusEvent): void =>
        this.#setFocus(root.contains(relatedTarget as Node | null));
      root.addEventListener("focusout", leave, { signal });
    }

    this.#gamepads = new GamepadPorts(host);
    this.#all = [new Keyboard(host), new Mouse(host), new TouchScreen(host), this.#gamepads];
  }

  poll(game: Game): void {
    for (const device of this.#all) device.poll?.(game);
  }

  /** For a new game, which starts with the focus and no gamepads. */
  forget(): void {
    this.#gamepads.forget();
    this.#hasFocus = this.#gamepads.hasFocus = true;
  }

  #setFocus(hasFocus: boolean): void {
    if (hasFocus === this.#hasFocus) return;
    this.#hasFocus = this.#gamepads.hasFocus = hasFocus;
    if (!hasFocus) for (const device of this.#all) device.releaseAll();
    this.#host.send({ type: hasFocus ? "GainedFocus" : "LostFocus" });
  }
}
