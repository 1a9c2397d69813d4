import type { InputEvent, System } from "../core/system.ts";
import { Vector2 } from "../math/vector2.ts";
import { Buttons } from "./buttons.ts";
import { asHostEvent } from "./events.ts";
import { KEY_NAMES, MOUSE_BUTTONS } from "./keys.ts";

const ZERO = /* @__PURE__ */ new Vector2(0, 0);

/** The keyboard and the mouse, as the events so far have left them. */
export class Input implements System {
  readonly keys = new Buttons(KEY_NAMES, "key");
  readonly mouseButtons = new Buttons(MOUSE_BUTTONS, "mouse button");
  /** In the window's pixels. */
  mousePosition = ZERO;
  /** How far the mouse moved in this frame. */
  mouseMotion = ZERO;
  /** The notches turned in this frame: y is up, and x is left. */
  wheel = ZERO;
  isMouseInside = false;

  #hasPosition = false;

  beginFrame(): void {
    this.keys.beginFrame();
    this.mouseButtons.beginFrame();
    this.mouseMotion = this.wheel = ZERO;
  }

  receive(input: InputEvent): void {
    const event = asHostEvent(input);
    switch (event.type) {
      case "KeyPressed":
        return this.keys.press(event.key);
      case "KeyReleased":
        return this.keys.release(event.key);
      case "MouseButtonPressed":
        this.#moveMouse(event.position);
        return this.mouseButtons.press(event.button);
      case "MouseButtonReleased":
        this.#moveMouse(event.position);
        return this.mouseButtons.release(event.button);
      case "MouseMoved":
        return this.#moveMouse(event.position);
      case "MouseMovedRaw":
        return this.#addMotion(event.delta.x, event.delta.y);
      case "MouseWheelScrolled": {
        const { x, y } = this.wheel;
        const sideways = event.wheel === "horizontal";
        this.wheel = sideways ? new Vector2(x + event.delta, y) : new Vector2(x, y + event.delta);
        return;
      }
      case "MouseEntered":
      case "MouseLeft":
        this.isMouseInside = event.type === "MouseEntered";
        return;
      case "LostFocus":
        this.keys.releaseAll();
        this.mouseButtons.releaseAll();
    }
  }

  #moveMouse(position: Vector2): void {
    const { x, y } = this.mousePosition;
    if (this.#hasPosition) this.#addMotion(position.x - x, position.y - y);
    this.#hasPosition = true;
    this.mousePosition = position;
  }

  #addMotion(x: number, y: number): void {
    this.mouseMotion = new Vector2(this.mouseMotion.x + x, this.mouseMotion.y + y);
  }
}
