import type { Game } from "../../core/game.ts";
import type { Vector2 } from "../../math/vector2.ts";
import type { Device, DeviceHost } from "./device.ts";

/** Whether a game has a touch event node. If not, the first finger works its mouse too. */
export function isTouchForGame(game: Game | undefined): boolean {
  return ["TouchBegan", "TouchMoved", "TouchEnded"].some((type) => game?.listensTo(type));
}

interface Finger {
  readonly finger: number;
  position: Vector2;
}

export class TouchScreen implements Device {
  readonly #host: DeviceHost;
  /** By pointer id. */
  readonly #fingers = new Map<number, Finger>();

  constructor(host: DeviceHost) {
    this.#host = host;
    const { signal, stage } = host;
    stage.root.addEventListener("pointerdown", (event) => this.#begin(event), { signal });
    stage.root.addEventListener("pointermove", (event) => this.#move(event), { signal });
    for (const type of ["pointerup", "pointercancel"] as const) {
      stage.root.addEventListener(type, ({ pointerId }) => this.#end(pointerId), { signal });
    }
  }

  releaseAll(): void {
    for (const pointerId of this.#fingers.keys()) this.#end(pointerId);
  }

  #begin(event: PointerEvent): void {
    if (event.pointerType !== "touch") return;
    const taken = new Set(Array.from(this.#fingers.values(), (each) => each.finger));
    let finger = 0;
    while (taken.has(finger)) finger++;
    const touch = { finger, position: this.#host.stage.pixelAt(event) };
    this.#fingers.set(event.pointerId, touch);
    this.#host.send({ type: "TouchBegan", ...touch });
  }

  #move(event: PointerEvent): void {
    const touch = this.#fingers.get(event.pointerId);
    if (!touch) return;
    const position = this.#host.stage.pixelAt(event);
    if (position.x === touch.position.x && position.y === touch.position.y) return;
    touch.position = position;
    this.#host.send({ type: "TouchMoved", ...touch });
  }

  #end(pointerId: number): void {
    const touch = this.#fingers.get(pointerId);
    this.#fingers.delete(pointerId);
    if (touch) this.#host.send({ type: "TouchEnded", ...touch });
  }
}
