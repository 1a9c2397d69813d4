import type { Game } from "../core/game.ts";
import { Vector2 } from "../math/vector2.ts";
import { GameWindow, MAX_WINDOW_SIDE } from "../window/game-window.ts";
import type { DeviceHost } from "./devices/device.ts";
import { isPointerLockedTo } from "./devices/mouse.ts";

/** Asks for something that a browser may refuse. The game learns the outcome from events, or their absence. */
function attempt(request: () => Promise<void> | void): void {
  new Promise((resolve) => resolve(request())).catch(() => undefined);
}

/** Makes the page what the game's window wants to be, and tells the game what the page does. */
export class WindowBinding {
  readonly #host: DeviceHost;
  /** What has been applied or sent, by name, so that each is done only when it changes. */
  readonly #known = new Map<string, unknown>();
  #icon: HTMLLinkElement | undefined;
  /** Browsers grant fullscreen only just after a gesture, so a refused wish waits for the next. */
  #awaitsFullscreen = false;

  constructor(host: DeviceHost) {
    this.#host = host;
    const { signal, stage } = host;
    const { root } = stage;
    stage.onResize = () => host.game && this.report(host.game);

    const onFullscreen = (): void => {
      this.#awaitsFullscreen = false;
      host.send({ type: "FullscreenChanged", fullscreen: root.matches(":fullscreen") });
    };
    const onPointerLock = (): void => {
      const locked = isPointerLockedTo(root);
      if (this.#changes("locked", locked, false)) host.send({ type: "PointerLockChanged", locked });
    };
    root.addEventListener("fullscreenchange", onFullscreen, { signal });
    document.addEventListener("pointerlockchange", onPointerLock, { signal });
    for (const type of ["keydown", "pointerup"] as const) {
      root.addEventListener(type, () => this.#retry(type === "pointerup"), { signal });
    }
    signal.addEventListener("abort", () => this.#setIcon(undefined));
  }

  /** For a new game, which has been told nothing. */
  forget(): void {
    this.#known.clear();
  }

  /** Sends the sizes of the desktop and, if the window follows it, of the page. */
  report(game: Game): void {
    const { stage } = this.#host;
    const window = game.use(GameWindow);
    const desktop = new Vector2(screen.width, screen.height);
    if (this.#changes("desktop", desktop.toJSON().join()))
      this.#host.send({ type: "DesktopChanged", size: desktop });

    const size = new Vector2(
      Math.min(stage.room.x, MAX_WINDOW_SIDE),
      Math.min(stage.room.y, MAX_WINDOW_SIDE),
    );
    const follows = window.scaling === "resize" && size.x > 0 && size.y > 0;
    if (this.#changes("room", follows && size.toJSON().join()) && follows)
      this.#host.send({ type: "Resized", size });
  }

  apply(game: Game): void {
    const { stage, ownsPage } = this.#host;
    const window = game.use(GameWindow);
    const isRunning = !game.ending;
    stage.fit(window.size, window.scaling);
    if (this.#changes("scaling", window.scaling)) this.report(game);
    if (ownsPage && this.#changes("title", window.title)) document.title = window.title;
    if (ownsPage && this.#changes("icon", window.icon, "")) {
      this.#setIcon(window.icon ? game.assets.file(window.icon).bytes : undefined);
    }
    const cursor = !isRunning ? "default" : window.isCursorVisible ? window.cursor : "none";
    if (this.#changes("cursor", cursor)) stage.root.style.cursor = cursor;

    const fullscreen = isRunning && window.wantsFullscreen;
    if (this.#changes("fullscreen", fullscreen, false)) this.#setFullscreen(fullscreen);
    const lock = isRunning && window.wantsPointerLock;
    if (this.#changes("lock", lock, false)) this.#setPointerLock(lock);
  }

  #changes(name: string, value: unknown, initial?: unknown): boolean {
    if ((this.#known.get(name) ?? initial) === value) return false;
    this.#known.set(name, value);
    return true;
  }

  #retry(isClick: boolean): void {
    if (isClick && this.#known.get("lock")) this.#setPointerLock(true);
    if (this.#awaitsFullscreen) this.#setFullscreen(true);
  }

  #setFullscreen(wanted: boolean): void {
    const { root } = this.#host.stage;
    const isMet = !document.fullscreenEnabled || wanted === root.matches(":fullscreen");
    this.#awaitsFullscreen = wanted && !isMet;
    if (!isMet) attempt(() => (wanted ? root.requestFullscreen() : document.exitFullscreen()));
  }

  #setPointerLock(wanted: boolean): void {
    const { root } = this.#host.stage;
    if (wanted !== isPointerLockedTo(root))
      attempt(() => (wanted ? root.requestPointerLock() : document.exitPointerLock()));
  }

  #setIcon(bytes: Uint8Array | undefined): void {
    if (this.#icon) URL.revokeObjectURL(this.#icon.href);
    this.#icon?.remove();
    this.#icon = undefined;
    if (!bytes) return;
    this.#icon = Object.assign(document.createElement("link"), {
      rel: "icon",
      href: URL.createObjectURL(new Blob([bytes.slice()])),
    });
    document.head.append(this.#icon);
  }
}
