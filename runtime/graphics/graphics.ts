import type { Game } from "../core/game.ts";
import type { WindowSettings } from "../core/program.ts";
import type { System } from "../core/system.ts";
import { Color } from "../math/color.ts";
import type { Vector2 } from "../math/vector2.ts";
import { GameWindow } from "../window/game-window.ts";
import type { ShaderCode } from "./commands.ts";
import { DrawList } from "./draw-list.ts";
import { packColor } from "./packed-color.ts";
import { RenderTarget } from "./render-target.ts";
import { createSurface, type Surface } from "./surface.ts";

export class WindowTarget extends RenderTarget {
  background: Color;
  /** The surface of the picture in the list. It differs from `surface` between a resize and the next drawing. */
  shown: Surface;
  #isStale = true;

  constructor(list: DrawList, size: Vector2, { antialias, background }: WindowSettings) {
    super("window", list, createSurface("window", size.x, size.y, { antialias }));
    this.background = new Color(...background);
    this.shown = this.surface;
  }

  /** Changes its size in game pixels. The default view follows. */
  resize(size: Vector2): void {
    this.surface = createSurface("window", size.x, size.y, { antialias: this.surface.antialias });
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
  /** Set by a host that can compile shaders. It gives what is wrong with one, if anything is. */
  checkShader: ((code: ShaderCode) => string | undefined) | undefined;

  constructor(game: Game) {
    const frame = game.use(GameWindow);
    frame.onResize = (): void => this.window.resize(frame.size);
    this.window = new WindowTarget(this.list, frame.size, game.program.window);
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
