import type { ClientPoint } from "../controls/place-popup.ts";
import { DRAG_THRESHOLD } from "../controls/scrub.ts";
import { showContextMenu } from "../popups/context-menu.ts";
import { hoverHelp } from "../popups/hover-help.ts";
import { type Hit, isSameHit, NOTHING_HIT } from "../scene/hit.ts";
import type { Workbench } from "../workbench.ts";
import type { Drag } from "./drag.ts";
import { click, cursorFor, doubleClick, dragFrom } from "./press.ts";
import { panDrag } from "./small-drags.ts";

const LONG_PRESS_MILLISECONDS = 500;
/** How many times larger small targets, and the wobble that is still a tap, are for a finger. */
const TOUCH_SLACK = 2;
/** In CSS pixels: a drag this near to the canvas's edge pans it, by at most so much a frame. */
const EDGE = 12;
const MAX_EDGE_SPEED = 16;

interface Press {
  readonly event: PointerEvent;
  readonly hit: Hit;
  latest: PointerEvent;
  drag?: Drag;
}

function isLong({ event, latest }: Press): boolean {
  return event.pointerType !== "mouse" && latest.timeStamp - event.timeStamp >= LONG_PRESS_MILLISECONDS;
}

/** Turns the events of mice, pens and fingers into hovers, clicks, drags and pinches. */
export class Pointers {
  /** While Space is down a drag pans, and letting go of the key then opens no search. */
  space: "up" | "down" | "used" = "up";
  readonly #bench: Workbench;
  readonly #surface: HTMLElement;
  readonly #touches = new Map<number, ClientPoint>();
  #press: Press | undefined;

  constructor(bench: Workbench, surface: HTMLElement) {
    this.#bench = bench;
    this.#surface = surface;
    surface.addEventListener("pointerdown", (event) => this.#down(event));
    surface.addEventListener("pointermove", (event) => this.#move(event));
    surface.addEventListener("pointerup", (event) => this.#up(event));
    surface.addEventListener("pointercancel", ({ pointerId }) => {
      this.#touches.delete(pointerId);
      this.cancel();
    });
    surface.addEventListener("pointerleave", () => this.#hover(undefined));
    surface.addEventListener("dblclick", (event) => doubleClick(bench, bench.hitAt(event), event));
    surface.addEventListener("contextmenu", (event) => event.preventDefault());
  }

  get isPressed(): boolean {
    return this.#press !== undefined;
  }

  cancel(): void {
    const drag = this.#press?.drag;
    this.#press = undefined;
    this.#surface.style.cursor = "";
    drag?.cancel?.();
  }

  /** What was under the pointer belongs to a scene that is gone. */
  onSceneChange(): void {
    if (!this.#press?.drag?.edits) this.cancel();
    this.#bench.tooltip.hide();
  }

  /** Called before each frame. Returns whether a drag is at an edge, and so needs another. */
  panAtEdge(): boolean {
    const { drag, latest } = this.#press ?? {};
    if (!drag?.pans || !latest) return false;
    const { left, right, top, bottom } = this.#surface.getBoundingClientRect();
    const speed = (at: number, least: number, most: number): number =>
      Math.min(Math.max(0, least + EDGE - at) / 2, MAX_EDGE_SPEED) -
      Math.min(Math.max(0, at - most + EDGE) / 2, MAX_EDGE_SPEED);
    const [dx, dy] = [speed(latest.x, left, right), speed(latest.y, top, bottom)];
    if (dx === 0 && dy === 0) return false;
    this.#bench.camera.panBy(dx, dy);
    drag.move(this.#bench.camera.toGraph(latest), latest);
    return true;
  }

  #down(event: PointerEvent): void {
    const bench = this.#bench;
    // Without the mouse events that would follow, a popup that this press opens keeps the focus.
    event.preventDefault();
    this.#surface.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    getSelection()?.removeAllRanges();
    this.#surface.setPointerCapture(event.pointerId);
    bench.tooltip.hide();
    bench.camera.arrive();
    this.cancel();
    const isTouch = event.pointerType === "touch";
    if (isTouch) this.#touches.set(event.pointerId, { x: event.x, y: event.y });
    if (this.#touches.size > 1) return;
    this.#press = { event, latest: event, hit: bench.hitAt(event, isTouch ? TOUCH_SLACK : 1) };
  }

  #move(event: PointerEvent): void {
    if (this.#touches.has(event.pointerId)) this.#pinch(event);
    const press = this.#press;
    if (!press) return this.#hover(event.pointerType === "touch" || event.buttons !== 0 ? undefined : event);
    if (event.pointerId !== press.event.pointerId) return;
    press.latest = event;
    const slack = event.pointerType === "mouse" ? 1 : TOUCH_SLACK;
    if (!press.drag && Math.hypot(event.x - press.event.x, event.y - press.event.y) <= DRAG_THRESHOLD * slack)
      return;
    press.drag ??= this.#beginDrag(press);
    press.drag.move(this.#bench.camera.toGraph(event), event);
  }

  #beginDrag(press: Press): Drag {
    const { event, hit } = press;
    const bench = this.#bench;
    const pans = event.button !== 0 || this.space !== "up";
    if (this.space === "down") this.space = "used";
    bench.mark({ hover: NOTHING_HIT });
    const drag = pans
      ? panDrag(bench, event)
      : dragFrom(bench, hit, event, event.pointerType === "touch" && !isLong(press));
    this.#surface.style.cursor = drag.cursor;
    return drag;
  }

  #up(event: PointerEvent): void {
    this.#touches.delete(event.pointerId);
    const press = this.#press;
    if (press?.event.pointerId !== event.pointerId) return;
    this.#press = undefined;
    this.#surface.style.cursor = "";
    press.latest = event;
    if (event.pointerType === "mouse") this.#bench.pointer = { x: event.x, y: event.y };
    if (press.drag) press.drag.end?.();
    else if (press.event.button === 2 || isLong(press)) showContextMenu(this.#bench, press.hit, event);
    else if (press.event.button === 0) click(this.#bench, press.hit, event);
  }

  #pinch({ pointerId, x, y }: PointerEvent): void {
    const before = this.#touches.get(pointerId)!;
    this.#touches.set(pointerId, { x, y });
    const other = [...this.#touches].find(([id]) => id !== pointerId)?.[1];
    if (!other || this.#touches.size > 2) return;
    const { camera } = this.#bench;
    const spread =
      Math.hypot(x - other.x, y - other.y) / Math.max(1, Math.hypot(before.x - other.x, before.y - other.y));
    camera.panBy((x - before.x) / 2, (y - before.y) / 2);
    camera.zoomAt(spread, { x: (x + other.x) / 2, y: (y + other.y) / 2 });
  }

  #hover(event: PointerEvent | undefined): void {
    const bench = this.#bench;
    bench.pointer = event && { x: event.x, y: event.y };
    const hover = event && !bench.popup.isOpen ? bench.hitAt(event) : NOTHING_HIT;
    if (isSameHit(hover, bench.marks.hover)) return;
    this.#surface.style.cursor = cursorFor(hover);
    bench.mark({ hover });
    if (event)
      bench.tooltip.showSoon(() => (bench.popup.isOpen ? undefined : hoverHelp(bench, hover)), event);
    else bench.tooltip.hide();
  }
}
