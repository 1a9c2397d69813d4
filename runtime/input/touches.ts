import type { InputEvent, System } from "../core/system.ts";
import { Vector2 } from "../math/vector2.ts";
import { asHostEvent } from "./events.ts";

/** The fingers on a touch screen. */
export class Touches implements System {
  readonly #positions = new Map<number, Vector2>();

  receive(input: InputEvent): void {
    const event = asHostEvent(input);
    if (event.type === "TouchBegan" || event.type === "TouchMoved")
      this.#positions.set(event.finger, event.position);
    else if (event.type === "TouchEnded") this.#positions.delete(event.finger);
    else if (event.type === "LostFocus") this.#positions.clear();
  }

  isDown(finger: number): boolean {
    return this.#positions.has(finger);
  }

  position(finger: number): Vector2 {
    return this.#positions.get(finger) ?? new Vector2(0, 0);
  }

  /** In the order in which they came down. */
  fingers(): number[] {
    return [...this.#positions.keys()];
  }

  positions(): Vector2[] {
    return [...this.#positions.values()];
  }
}
