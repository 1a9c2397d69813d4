import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { WindowSettings } from "../core/program.ts";
import type { InputEvent, System } from "../core/system.ts";
import { unknownName } from "../input/buttons.ts";
import { asHostEvent } from "../input/events.ts";
import { Vector2 } from "../math/vector2.ts";

export const MAX_WINDOW_SIDE = 8192;
/** By their names in CSS. */
export const CURSORS: readonly string[] = [
  "default",
  "pointer",
  "text",
  "crosshair",
  "move",
  "grab",
  "grabbing",
  "wait",
  "progress",
  "help",
  "not-allowed",
  "ew-resize",
  "ns-resize",
  "nwse-resize",
  "nesw-resize",
];
export const SCALINGS: readonly WindowSettings["scaling"][] = ["fit", "pixels", "resize"];

/**
 * What the game wants of its window, which a host reads after each frame, and what the host has said
 * of it through events.
 */
export class GameWindow implements System {
  title: string;
  /** The path of an image, or empty. */
  icon: string;
  scaling: WindowSettings["scaling"];
  cursor = "default";
  isCursorVisible = true;
  isKeyRepeatEnabled = true;
  /** Whether a touch screen should show its keyboard. */
  wantsKeyboard = false;
  wantsFullscreen = false;
  wantsPointerLock = false;
  /** The most pictures shown in a second, or 0 for the display's rate. */
  frameRateLimit = 0;

  /** In the game's pixels, whatever it is scaled to. */
  size: Vector2;
  desktopSize: Vector2;
  hasFocus = true;
  isFullscreen = false;
  isPointerLocked = false;
  /** Called after `size` changes. */
  onResize: (() => void) | undefined;

  readonly #game: Game;
  #isClosing = false;

  constructor(game: Game) {
    const { title, icon, scaling, width, height } = game.program.window;
    this.#game = game;
    this.title = title;
    this.icon = icon;
    this.scaling = scaling;
    this.size = this.desktopSize = new Vector2(width, height);
  }

  prepare(input: InputEvent): void {
    const event = asHostEvent(input);
    if (event.type === "Resized") this.setSize(event.size.x, event.size.y);
    if (event.type === "DesktopChanged") this.desktopSize = event.size;
  }

  receive(input: InputEvent): void {
    if (this.#game.frame > 0) this.prepare(input);
    const event = asHostEvent(input);
    switch (event.type) {
      case "LostFocus":
      case "GainedFocus":
        this.hasFocus = event.type === "GainedFocus";
        return;
      case "FullscreenChanged":
        this.isFullscreen = this.wantsFullscreen = event.fullscreen;
        return;
      case "Closed":
        this.#isClosing = true;
        return;
      case "PointerLockChanged":
        this.isPointerLocked = event.locked;
    }
  }

  setIcon(path: string): void {
    this.icon = path && this.#game.assets.file(path).path;
  }

  setCursor(cursor: string): void {
    if (!CURSORS.includes(cursor)) throw unknownName("cursor", cursor, CURSORS);
    this.cursor = cursor;
  }

  setScaling(name: string): void {
    const scaling = SCALINGS.find((each) => each === name);
    if (!scaling) throw unknownName("scaling", name, SCALINGS);
    this.scaling = scaling;
  }

  setFrameRateLimit(limit: number): void {
    if (!(limit === 0 || limit >= 1))
      throw new Fault(`the limit must be 0, for none, or at least 1, but is ${limit}`);
    this.frameRateLimit = limit === Infinity ? 0 : limit;
  }

  /** Fires OnClosed, once, and ends the game. */
  close(): never {
    if (!this.#isClosing) {
      this.#isClosing = true;
      this.#game.fire("Closed");
    }
    return this.#game.quit(0);
  }

  setSize(width: number, height: number): void {
    const size = new Vector2(Math.floor(width), Math.floor(height));
    if (!size.toJSON().every((side) => side >= 1 && side <= MAX_WINDOW_SIDE)) {
      throw new Fault(
        `a window's sides must be 1 to ${MAX_WINDOW_SIDE}, but the size is [${width},${height}]`,
      );
    }
    if (size.x === this.size.x && size.y === this.size.y) return;
    this.size = size;
    this.onResize?.();
  }
}
