import { MOUSE_BUTTONS } from "../../input/keys.ts";
import { Vector2 } from "../../math/vector2.ts";
import type { Device, DeviceHost } from "./device.ts";
import { isTouchForGame } from "./touch-screen.ts";

/** The bit of `MouseEvent.buttons` for each `MouseEvent.button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16];
/** What one notch of a wheel scrolls, for each `WheelEvent.deltaMode`: pixels, lines and pages. */
const NOTCH = [100, 3, 1];

/** The mouse or a pen; also the first finger, in a game that does not read touches. */
export class Mouse implements Device {
  readonly #host: DeviceHost;
  readonly #held = new Set<number>();
  #position: Vector2 | undefined;
  #isInside = false;

  constructor(host: DeviceHost) {
    this.#host = host;
    const { signal, stage } = host;
    const { root } = stage;
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
      root.addEventListener(type, (event) => this.#isMine(event) && this.#update(event), { signal });
    }
    root.addEventListener("pointerleave", (event) => this.#isMine(event) && this.#setInside(false), {
      signal,
    });
    root.addEventListener("wheel", (event) => this.#scroll(event), { signal, passive: false });
    // Left alone, these would open a menu, take the focus, scroll, or go back a page.
    for (const type of ["contextmenu", "mousedown", "mouseup", "auxclick"] as const) {
      root.addEventListener(type, (event) => !stage.isOnAlert(event) && event.preventDefault(), { signal });
    }
  }

  releaseAll(): void {
    for (const button of this.#held) this.#setButton(button, false);
  }

  get #isLocked(): boolean {
    return isPointerLockedTo(this.#host.stage.root);
  }

  #isMine(event: PointerEvent): boolean {
    if (this.#host.stage.isOnAlert(event)) return false;
    return event.pointerType !== "touch" || (event.isPrimary && !isTouchForGame(this.#host.game));
  }

  #update(event: PointerEvent): void {
    if (event.type === "pointercancel") return this.releaseAll();
    if (!this.#isLocked) this.#move(event);
    else if (event.movementX !== 0 || event.movementY !== 0) {
      this.#host.send({ type: "MouseMovedRaw", delta: new Vector2(event.movementX, event.movementY) });
    }
    // A second button comes as a move, so the bits tell what happened, rather than the event's type.
    BUTTON_BITS.forEach((bit, button) => {
      const isDown = (event.buttons & bit) !== 0;
      if (isDown !== this.#held.has(button) && (!isDown || event.button === button))
        this.#setButton(button, isDown);
    });
    if (event.type === "pointerdown" && event.isTrusted && !this.#isLocked) {
      this.#host.stage.root.setPointerCapture(event.pointerId);
    }
  }

  #move(event: MouseEvent): void {
    const { stage } = this.#host;
    const position = stage.pixelAt(event);
    this.#setInside(stage.contains(position));
    if (position.x === this.#position?.x && position.y === this.#position.y) return;
    this.#position = position;
    this.#host.send({ type: "MouseMoved", position });
  }

  #setInside(isInside: boolean): void {
    if (isInside !== this.#isInside) this.#host.send({ type: isInside ? "MouseEntered" : "MouseLeft" });
    this.#isInside = isInside;
  }

  #setButton(button: number, isDown: boolean): void {
    if (isDown) this.#held.add(button);
    else this.#held.delete(button);
    this.#host.send({
      type: isDown ? "MouseButtonPressed" : "MouseButtonReleased",
      button: MOUSE_BUTTONS[button]!,
      position: this.#position ?? new Vector2(0, 0),
    });
  }

  #scroll(event: WheelEvent): void {
    const { stage, ownsPage } = this.#host;
    // With Ctrl it zooms the page; and a page scrolls on past a game that was not clicked.
    if (event.ctrlKey || stage.isOnAlert(event) || !(ownsPage || stage.root.matches(":focus-within"))) return;
    if (document.hasFocus()) event.preventDefault();
    const position = stage.pixelAt(event);
    const notch = NOTCH[event.deltaMode]!;
    for (const [wheel, amount] of Object.entries({ vertical: event.deltaY, horizontal: event.deltaX })) {
      if (amount !== 0)
        this.#host.send({ type: "MouseWheelScrolled", wheel, delta: -amount / notch, position });
    }
  }
}

export function isPointerLockedTo(element: Element): boolean {
  return (element.getRootNode() as Document | ShadowRoot).pointerLockElement === element;
}
