import type { Assets } from "../assets/assets.ts";
import { loadAssets } from "../assets/load.ts";
import { describeFailure } from "../core/fault.ts";
import { type Ending, Game } from "../core/game.ts";
import type { LinkedProgram } from "../core/link.ts";
import type { InputEvent } from "../core/system.ts";
import type { Drawing } from "../graphics/commands.ts";
import { GameWindow } from "../window/game-window.ts";
import { Devices } from "./devices/devices.ts";
import { Outputs } from "./outputs.ts";
import { Pacer } from "./pacer.ts";
import type { Director, PlayerHooks, PlayerPlugin } from "./plugin.ts";
import { Stage } from "./stage.ts";
import { keepSavedData, type SaveStorage } from "./storage.ts";
import { WindowBinding } from "./window-binding.ts";

export interface PlayerOptions {
  readonly linked: LinkedProgram;
  /** Gives the bytes of a path in `program.assets`. */
  readonly readAsset: (path: string) => Uint8Array | Promise<Uint8Array>;
  /** The player fills it, so it needs a size of its own. */
  readonly container: HTMLElement;
  readonly seed: number;
  readonly onPrint: (line: string) => void;
  readonly onWarning?: (line: string) => void;
  /** Called after Quit or an error. The last picture stays, and an error is shown over it. */
  readonly onEnd?: (ending: Ending) => void;
  /** Without one, saved data starts empty and lasts as long as the game. */
  readonly storage?: SaveStorage;
  /** The game is all that its page or frame shows: it takes the focus, every key, the title and the icon. */
  readonly ownsPage?: boolean;
  readonly plugins?: readonly PlayerPlugin[];
  readonly director?: Director;
}

/** Once a refresh has spent this long on frames, the rest are dropped so that the page stays alive. */
const BUDGET_MS = 100;

/** Runs a game in a page, in real time. */
export class Player {
  readonly stage: Stage;
  readonly ownsPage: boolean;
  /** Settles when `game` exists, just before frame 0. Rejects with why it cannot start, which the page shows too. */
  readonly ready: Promise<void>;
  /** Undefined while assets load. */
  game: Game | undefined;
  outputs: Outputs | undefined;

  readonly #options: PlayerOptions;
  readonly #stopper = new AbortController();
  readonly #framePacer = new Pacer();
  readonly #picturePacer = new Pacer();
  readonly #devices: Devices;
  readonly #window: WindowBinding;
  readonly #hooks: readonly PlayerHooks[];
  #early: InputEvent[] = [];
  #isPaused = false;
  #hasEnded = false;
  #request = 0;

  constructor(options: PlayerOptions) {
    const { container, linked, storage, plugins = [] } = options;
    this.#options = options;
    this.ownsPage = options.ownsPage ?? false;
    this.stage = new Stage(container, linked.program.window, this.signal);
    this.#devices = new Devices(this);
    this.#window = new WindowBinding(this);
    this.#hooks = [...(storage ? [keepSavedData(storage)] : []), ...plugins].map((plugin) => plugin(this));
    document.addEventListener("visibilitychange", () => this.#updateClock(), { signal: this.signal });
    addEventListener("pagehide", () => this.#close(), { signal: this.signal });
    this.ready = this.#start().catch((error: unknown) => {
      this.stage.hideProgress();
      this.stage.showError(
        "The game could not start",
        error instanceof Error ? error.message : String(error),
      );
      throw error;
    });
  }

  /** Aborted by `stop`. */
  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** The one way in: all that the game learns of the outside comes through here, for its next frame. */
  send(event: InputEvent): void {
    const { game } = this;
    if (!game) this.#early.push(event);
    const { director } = this.#options;
    if (!game || (game.ending && !director)) return;
    (director ?? game).post(event);
    for (const hooks of this.#hooks) hooks.onInput?.(event, game.frame);
  }

  pause(): void {
    this.#isPaused = true;
    this.#updateClock();
  }

  resume(): void {
    this.#isPaused = false;
    this.#updateClock();
  }

  /** Pauses, and runs one frame. */
  step(): void {
    this.pause();
    if (!this.game || this.game.ending || this.signal.aborted) return;
    for (const hooks of this.#liveHooks) hooks.beforeFrame?.(this.game);
    this.#runFrame(this.game);
    this.#finishFrames(this.game, true);
  }

  /** For a director: turns to another game from `makeGame`, which has already drawn `backlog` into its textures. */
  show(game: Game, backlog: Drawing): void {
    this.game = game;
    this.outputs?.presenter.attach(game, backlog);
    this.stage.hideError();
    this.#hasEnded = false;
  }

  /** Tells the game anew of the window and the gamepads. */
  reintroduce(): void {
    this.#devices.forget();
    this.#window.forget();
  }

  /** Ends the game, and leaves no element, listener, graphics context or sound behind. */
  stop(): void {
    cancelAnimationFrame(this.#request);
    this.outputs?.destroy();
    this.outputs = undefined;
    this.#stopper.abort();
  }

  async #start(): Promise<void> {
    const { linked, readAsset } = this.#options;
    this.stage.showProgress(0);
    const { assets, problems } = await loadAssets(linked.program, readAsset, this.stage.progressReporter());
    if (problems.length > 0)
      throw new Error(problems.map(({ path, message }) => `${path}: ${message}`).join("\n"));
    if (this.signal.aborted) return;
    const game = this.makeGame({ linked, assets });
    const outputs = await Outputs.create(this.stage, game);
    if (this.signal.aborted) return outputs.destroy();

    this.stage.hideProgress();
    this.outputs = outputs;
    this.game = game;
    this.#options.director?.begin(this, game, linked);
    this.#window.report(game);
    for (const hooks of this.#hooks) hooks.onGame?.(game);
    for (const event of this.#early.splice(0)) this.send(event);
    this.#devices.poll(game);
    this.#updateClock();
    this.#request = requestAnimationFrame(this.#refresh);
  }

  makeGame({ linked, assets }: { linked: LinkedProgram; assets: Assets }): Game {
    const { seed, onPrint, onWarning = console.warn } = this.#options;
    return new Game({ linked, assets, seed, onPrint, onWarning });
  }

  /** Goes on while paused or ended, so that the picture follows the size of the page. */
  readonly #refresh = (now: number): void => {
    this.#request = requestAnimationFrame(this.#refresh);
    const game = this.game!;
    try {
      this.#runDueFrames(game, now);
    } catch (error) {
      // A bug outside the simulation, which would otherwise freeze the game without a word.
      cancelAnimationFrame(this.#request);
      game.fail(error);
      this.#announceEnding(game);
      throw error;
    }
  };

  #runDueFrames(game: Game, now: number): void {
    const isRunning = (): boolean => !this.#isPaused && !game.ending && !this.signal.aborted;
    if (isRunning()) {
      this.#devices.poll(game);
      const deadline = performance.now() + BUDGET_MS;
      for (let due = this.#framePacer.due(now, game.program.window.tickRate); due > 0 && isRunning(); due--) {
        for (const hooks of this.#liveHooks) hooks.beforeFrame?.(game);
        if (isRunning()) this.#runFrame(game);
        if (performance.now() > deadline) break;
      }
    }
    const limit = game.use(GameWindow).frameRateLimit;
    this.#finishFrames(game, !isRunning() || limit === 0 || this.#picturePacer.due(now, limit) > 0);
  }

  #runFrame(game: Game): void {
    const live = this.#liveHooks;
    (this.#options.director ?? game).step();
    this.outputs?.sound(game);
    for (const hooks of live) hooks.afterFrame?.(game);
  }

  /** A frame that is played again must not save or send again. */
  get #liveHooks(): readonly PlayerHooks[] {
    return this.#options.director?.isReplaying ? [] : this.#hooks;
  }

  #finishFrames(game: Game, shows: boolean): void {
    const { director } = this.#options;
    if (this.signal.aborted || director?.isHolding) return;
    this.#window.apply(game);
    if (shows) this.outputs?.show();
    director?.afterPicture();
    if (this.#hasEnded) return;
    for (const hooks of this.#liveHooks) hooks.afterFrames?.(game);
    this.#announceEnding(game);
  }

  #announceEnding(game: Game): void {
    if (!game.ending || this.#hasEnded) return;
    this.#hasEnded = true;
    this.#updateClock();
    if ("failure" in game.ending)
      this.stage.showError("The game stopped", describeFailure(game.ending.failure));
    this.#options.onEnd?.(game.ending);
  }

  /** Game time stands still while paused or hidden, and sound with it. */
  #updateClock(): void {
    this.#framePacer.reset();
    this.outputs?.setPaused(this.#isPaused || this.#hasEnded || document.hidden);
  }

  /** A page that is going away gets no more refreshes, so OnClosed has a frame of its own. */
  #close(): void {
    const { game } = this;
    if (!game?.listensTo("Closed") || game.ending) return;
    this.send({ type: "Closed" });
    this.#runFrame(game);
    this.#finishFrames(game, false);
  }
}

/** Loads a game's assets, with a progress bar, and then plays it. */
export function startPlayer(options: PlayerOptions): Player {
  return new Player(options);
}
