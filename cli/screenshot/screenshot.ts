import { Fault } from "../../runtime/core/fault.ts";
import type { Game } from "../../runtime/core/game.ts";
import type { ShaderCode } from "../../runtime/graphics/commands.ts";
import { Graphics } from "../../runtime/graphics/graphics.ts";
import { Journal } from "../../runtime/graphics/journal.ts";
import { Rasteriser } from "../../runtime/graphics/raster/rasteriser.ts";
import { findBrowser } from "../browser/launch.ts";
import type { BrowserPainter } from "./browser-painter.ts";
import { encodePng } from "./png.ts";

const NO_BROWSER =
  "a screenshot of a game with shaders needs Chrome, Chromium or Edge. Install one, or set CHROME_PATH to one";

/** A shader that no GPU has seen yet. The stack of `origin` leads to the node that made it. */
interface Unchecked {
  readonly code: ShaderCode;
  readonly origin: Fault;
  readonly frame: number;
}

/**
 * The picture of a headless game's last frame. Drawing is put off until the end, when only what
 * shows is drawn: by the rasteriser, or in a browser if the game has shaders. Make it before frame 0.
 */
export class Screenshot {
  readonly #game: Game;
  readonly #graphics: Graphics;
  readonly #journal = new Journal();
  readonly #rasteriser = new Rasteriser();
  readonly #browserPath: string | undefined;
  readonly #unchecked: Unchecked[] = [];
  #painter: BrowserPainter | undefined;

  /** Throws a `Fault` if it needs a browser and there is none. */
  constructor(game: Game) {
    this.#game = game;
    this.#graphics = game.use(Graphics);
    if (game.program.capabilities["shader"]) {
      this.#browserPath = findBrowser();
      if (!this.#browserPath) throw new Fault(NO_BROWSER);
      this.#graphics.checkShader = (code): undefined => {
        this.#unchecked.push({ code, origin: new Fault(), frame: game.frame });
      };
    }
    this.#graphics.list.follow(this, () => {
      this.#journal.add(this.#graphics.list.read(this));
      if (this.#journal.isFull && !this.#browserPath) this.#rasteriser.run(this.#journal.take());
    });
  }

  /** Whether to `catchUp` before the next frame. */
  get isBehind(): boolean {
    return this.#browserPath !== undefined && (this.#journal.isFull || this.#unchecked.length > 0);
  }

  /** A shader that the browser cannot compile fails the game. */
  async catchUp(): Promise<void> {
    const painter = await this.#openPainter();
    for (const { code, origin, frame } of this.#unchecked.splice(0)) {
      const problem = await painter.findProblem(code);
      if (problem === undefined) continue;
      this.#failAsOf(frame, Object.assign(origin, { message: problem }));
      break;
    }
    await painter.run(this.#journal.take());
  }

  /** The PNG file. Call it once, however the game ended. */
  async finish(): Promise<Uint8Array> {
    const { list, window } = this.#graphics;
    this.#journal.add(list.read(this));
    if (!this.#browserPath) {
      this.#rasteriser.run(this.#journal.take());
      return encodePng({ ...window.shown, pixels: this.#rasteriser.read(window.shown) });
    }
    try {
      await this.catchUp();
      return encodePng(await this.#painter!.read(window.shown));
    } finally {
      await this.#painter?.close();
    }
  }

  async #openPainter(): Promise<BrowserPainter> {
    const { BrowserPainter } = await import("./browser-painter.ts");
    try {
      return (this.#painter ??= await BrowserPainter.open(this.#browserPath!));
    } catch (error) {
      const [reason] = (error instanceof Error ? error.message : String(error)).split("\n");
      throw new Fault(`the browser ${this.#browserPath} could not draw the screenshot: ${reason}`);
    }
  }

  /** The player would have stopped at the shader's node, so that replaces any later ending. */
  #failAsOf(frame: number, fault: Fault): void {
    const game = this.#game;
    const { frame: now } = game;
    Object.assign(game, { ending: undefined, frame });
    game.fail(fault);
    game.frame = now;
  }
}
