import type { Game } from "../core/game.ts";
import type { WindowSettings } from "../core/program.ts";
import type { System } from "../core/system.ts";
import { Color } from "../math/color.ts";
import { DrawList } from "./draw-list.ts";
import { packColor } from "./packed-color.ts";
import { RenderTarget } from "./render-target.ts";
import { createSurface, MAX_TEXTURE_SIZE, type Surface } from "./surface.ts";

function windowSurface(width: number, height: number, antialias: boolean): Surface {
  const side = (pixels: number): number => Math.min(Math.max(pixels, 1), MAX_TEXTURE_SIZE);
  return createSurface("window", side(width), side(height), { antialias });
}

export class WindowTarget extends RenderTarget {
  background: Color;
  /** The surface of the picture in the list. It differs from `surface` between a resize and the next drawing. */
  shown: Surface;
  #isStale = true;

  constructor(list: DrawList, { width, height, antialias, background }: WindowSettings) {
    super("window", list, windowSurface(width, height, antialias));
    this.background = new Color(...background);
    this.shown = this.surface;
  }

  /** Changes its size in game pixels. The default view follows. */
  resize(width: number, height: number): void {
    if (width === this.surface.width && height === this.surface.height) return;
    this.surface = windowSurface(width, height, this.surface.antialias);
    this.beginFrame();
  }

  beginFrame(): void {
    this.#isStale = true;
    this.setView(null);
  }

  /** Starts this frame's picture, unless it has been started. */
  override prepare(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    this.shown = this.surface;
    this.list.restart();
    this.list.add({
      kind: "clear",
      target: this.surface,
      color: packColor(this.background),
      scissor: undefined,
    });
  }
}

/** A game's drawing: the window, and the list that back ends follow. */
export class Graphics implements System {
  readonly list = new DrawList(256);
  readonly window: WindowTarget;
  /** Whether the graph has a node that copies the window to a texture. */
  capturesWindow = false;
  /** Whether the graph has a node that reads a texture's pixels. */
  readsPixels = false;

  constructor(game: Game) {
    this.window = new WindowTarget(this.list, game.program.window);
    this.window.prepare();
    this.window.beginFrame();
  }

  /** The host's device pixels to one game pixel. A game that could see the difference is not told. */
  setPixelRatio(ratio: number): void {
    this.window.pixelRatio = this.capturesWindow && this.readsPixels ? 1 : ratio;
  }

  beginFrame(): void {
    this.window.beginFrame();
  }

  endFrame(): void {
    this.window.prepare();
  }
}
