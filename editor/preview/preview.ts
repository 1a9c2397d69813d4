import { describeFailure, type NodeRef } from "../../runtime/core/fault.ts";
import { Observable } from "../document/observable.ts";
import { messageOf } from "../project/server.ts";
import type { Preference } from "../theme/preference.ts";
import { ConsoleLog } from "./console-log.ts";
import { Frame } from "./frame.ts";
import { type Bundle, dispatch, type FromFrame, type Handlers } from "./protocol.ts";

/** A game that has ended keeps its last picture until it is stopped. */
export type PreviewState = "stopped" | "starting" | "running" | "paused" | "ended";

export interface PreviewHost {
  /** Where the game's saved data stays between runs. Empty for none. */
  readonly savedData: Preference<string>;
  readonly shortcuts: readonly string[];
  onShortcut(shortcut: string): void;
  onFailure(node: NodeRef | undefined): void;
}

/** The game beside the graph. Each run has a new frame, so nothing of the last one is left over. */
export class Preview extends Observable {
  readonly log = new ConsoleLog();
  state: PreviewState = "stopped";
  frame: Frame | undefined;
  /** How many frames the game has run. */
  frameCount = 0;
  readonly #host: PreviewHost;

  constructor(host: PreviewHost) {
    super();
    this.#host = host;
  }

  async run(bundle: Promise<Bundle>, isPaused = false, isOnline = false): Promise<void> {
    this.frame?.close();
    const frame = (this.frame = new Frame(
      "The game",
      (message) => dispatch(this.#handlers(isPaused), message),
      isOnline,
    ));
    this.frameCount = 0;
    this.log.clear();
    this.#become("starting");
    const { savedData, shortcuts } = this.#host;
    const [seed = 0] = crypto.getRandomValues(new Uint32Array(1));
    try {
      frame.send({
        type: "start",
        bundle: await bundle,
        seed,
        isPaused,
        savedData: savedData.get(),
        shortcuts,
      });
      if (frame === this.frame) this.log.tell("info", `Running with seed ${seed}.`);
    } catch (error) {
      if (frame !== this.frame) return;
      this.#fail(`The game could not start. ${messageOf(error)}`);
      this.stop();
    }
  }

  get isLive(): boolean {
    return this.state === "running" || this.state === "paused";
  }

  togglePause(): void {
    if (!this.isLive) return;
    const wasPaused = this.state === "paused";
    this.frame!.send({ type: wasPaused ? "resume" : "pause" });
    if (wasPaused) this.frame!.element.focus();
    this.#become(wasPaused ? "running" : "paused");
  }

  step(): void {
    if (!this.isLive) return;
    this.frame!.send({ type: "step" });
    this.#become("paused");
  }

  stop(): void {
    this.frame?.close();
    this.frame = undefined;
    this.#become("stopped");
  }

  forgetSavedData(): void {
    this.#host.savedData.set("");
  }

  #handlers(startsPaused: boolean): Handlers<FromFrame> {
    return {
      started: () => this.#become(startsPaused ? "paused" : "running"),
      refused: ({ message }) => this.#fail(`The game could not start. ${message}`),
      progress: ({ frame, lines, skipped }) => {
        this.frameCount = frame;
        this.log.print(lines, skipped);
        this.changed();
      },
      ended: ({ ending }) => {
        if ("failure" in ending) return this.#fail(describeFailure(ending.failure), ending.failure.node);
        this.log.tell("info", `The game quit with code ${ending.quit}.`);
        this.#become("ended");
      },
      saved: ({ data }) => this.#host.savedData.set(data),
      shortcut: ({ shortcut }) => this.#host.shortcuts.includes(shortcut) && this.#host.onShortcut(shortcut),
      picture: () => {},
    };
  }

  #fail(message: string, node?: NodeRef): void {
    this.log.tell("error", message, node);
    this.#become("ended");
    this.#host.onFailure(node);
  }

  #become(state: PreviewState): void {
    this.state = state;
    this.changed();
  }
}
