import type { WebGLRenderer } from "pixi.js";
import type { Game } from "../../core/game.ts";
import type { Command, Drawing, ShaderCode } from "../../graphics/commands.ts";
import { Graphics } from "../../graphics/graphics.ts";
import { Journal } from "../../graphics/journal.ts";
import type { Surface } from "../../graphics/surface.ts";
import { findShaderProblem } from "./programs.ts";
import { createRenderer } from "./renderer.ts";
import { Replay } from "./replay.ts";

/**
 * Shows a game on a canvas. It follows the draw list by itself, so a host may step the game any
 * number of times between calls of `present`: of the frames that it never shows, it keeps only the
 * drawing into textures.
 */
export class Presenter {
  readonly #renderer: WebGLRenderer;
  readonly #canvas: HTMLCanvasElement;
  readonly #listening = new AbortController();
  #graphics!: Graphics;
  #replay: Replay;
  /** Drawing into textures that the GPU has not been given yet. */
  #pending = new Journal();
  /** Together these hold what every texture looks like, for after a lost context: saved pixels, and drawing since. */
  readonly #saved = new WeakMap<Surface, Uint8Array>();
  #history = new Journal();
  /** What the GPU has accepted. Asking it is slow, and each game of a rewound play would ask again. */
  readonly #goodShaders = new Set<string>();
  #isLost = false;
  #needsRedraw = true;

  private constructor(renderer: WebGLRenderer, canvas: HTMLCanvasElement) {
    this.#renderer = renderer;
    this.#canvas = canvas;
    this.#replay = new Replay(renderer, this.#saved);
    const { signal } = this.#listening;
    canvas.addEventListener("webglcontextlost", () => (this.#isLost = true), { signal });
    canvas.addEventListener("webglcontextrestored", () => this.#restore(), { signal });
  }

  /** Call it before frame 0. Without WebGL 2 it rejects with an error whose message is for the player. */
  static async create(canvas: HTMLCanvasElement, game: Game): Promise<Presenter> {
    const { width, height, antialias } = game.program.window;
    Object.assign(canvas, { width, height });
    const presenter = new Presenter(await createRenderer(canvas, antialias), canvas);
    presenter.attach(game);
    return presenter;
  }

  /** Leaves the game that it was showing for another. If that has run, `backlog` is what it drew into textures before its list began. */
  attach(game: Game, backlog?: Drawing): void {
    this.#graphics?.list.unfollow(this);
    this.#replay.surfaces.free();
    this.#pending = new Journal();
    this.#history = new Journal();
    this.#graphics = game.use(Graphics);
    if (backlog) this.#pending.add(backlog);
    // Pixels saved when it was last shown already hold that drawing.
    for (const { target } of [...(backlog?.commands ?? []), ...this.#graphics.list.commands])
      this.#saved.delete(target);
    this.#graphics.checkShader = (code): string | undefined => this.#checkShader(code);
    this.#graphics.list.follow(this, () => this.#putOff());
    this.#tellPixelRatio();
  }

  /** Sets the canvas's size in device pixels. The window is stretched over all of it. */
  resize(width: number, height: number): void {
    const [across, down] = [width, height].map((side) => Math.max(Math.round(side), 1)) as [number, number];
    const changed = across !== this.#canvas.width || down !== this.#canvas.height;
    if (changed) this.#renderer.resize(across, down);
    this.#tellPixelRatio();
    this.#needsRedraw ||= changed;
    if (changed) this.present();
  }

  /** Shows the latest picture. Call it between frames; it does nothing if there is no news. */
  present(): void {
    if (!this.#canDraw) return;
    const { list, capturesWindow } = this.#graphics;
    const news = list.read(this);
    this.#runPending();
    if (news.commands.length > 0) {
      this.#replay.run(news, { toCanvas: true, toSurface: capturesWindow });
      this.#remember(news);
      this.#tellPixelRatio();
    }
    if (this.#needsRedraw && news.commands[0] !== list.commands[0]) {
      this.#replay.run(list, { toCanvas: true, toSurface: false, windowOnly: true });
    }
    this.#needsRedraw = false;
  }

  /** A texture as the GPU has it. Only an image has its top row first. */
  read(surface: Surface): Uint8Array | undefined {
    return this.#canDraw ? this.#replay.surfaces.read(surface) : undefined;
  }

  destroy(): void {
    this.#listening.abort();
    this.#graphics.list.unfollow(this);
    this.#graphics.checkShader = undefined;
    this.#replay.surfaces.free();
    this.#renderer.destroy();
    this.#isLost = true;
  }

  get #canDraw(): boolean {
    return !this.#isLost && !this.#renderer.gl.isContextLost();
  }

  readonly #outlivesFrame = ({ target }: Command): boolean =>
    target.role !== "window" || this.#graphics.capturesWindow;

  #checkShader(code: ShaderCode): string | undefined {
    const key = `${code.vertex.source}\0${code.fragment.source}`;
    if (this.#goodShaders.has(key)) return undefined;
    const problem = findShaderProblem(this.#renderer.gl, code);
    if (problem === undefined && this.#canDraw) this.#goodShaders.add(key);
    return problem;
  }

  #putOff(): void {
    this.#pending.add(this.#graphics.list.read(this), this.#outlivesFrame);
    if (!this.#pending.isFull) return;
    if (this.#canDraw) return this.#runPending();
    // The context may never return, so drawing is given up rather than memory. Uploads are kept.
    const { commands, floats } = this.#pending.take();
    this.#pending.add({ commands, floats }, ({ kind }) => kind === "write");
    if (this.#pending.isFull) this.#pending.take();
  }

  #runPending(): void {
    const drawing = this.#pending.take();
    if (drawing.commands.length === 0) return;
    this.#replay.run(drawing, { toCanvas: false, toSurface: true });
    this.#remember(drawing);
  }

  #remember(drawing: Drawing): void {
    const { surfaces } = this.#replay;
    this.#history.add(drawing, this.#outlivesFrame);
    const idle = surfaces.endRound();
    if ((!this.#history.isFull && idle.length === 0) || !this.#canDraw) return;
    for (const surface of new Set(this.#history.take().commands.map(({ target }) => target))) {
      surfaces.save(surface);
    }
    surfaces.free(idle);
  }

  #restore(): void {
    this.#isLost = false;
    this.#needsRedraw = true;
    this.#replay.surfaces.free();
    this.#replay = new Replay(this.#renderer, this.#saved);
    this.#replay.run(this.#history.peek(), { toCanvas: false, toSurface: true });
    this.present();
  }

  #tellPixelRatio(): void {
    this.#graphics.setPixelRatio(this.#canvas.width / this.#graphics.window.surface.width);
  }
}
