import {
  dispatch,
  type Handlers,
  type News,
  type Order,
  type Report,
} from "../../runtime/browser/debug/messages.ts";
import { describeFailure, graphKey, type NodeRef } from "../../runtime/core/fault.ts";
import type { Play } from "../../runtime/debug/timeline/make-recording.ts";
import { Observable } from "../document/observable.ts";
import { messageOf } from "../project/server.ts";
import type { Preference } from "../theme/preference.ts";
import { ConsoleLog } from "./console-log.ts";
import { Frame } from "./frame.ts";
import type { Bundle, FromFrame } from "./protocol.ts";

/** A game that has ended keeps its last picture until it is stopped. */
export type PreviewState = "stopped" | "starting" | "running" | "paused" | "ended";

export interface PreviewHost {
  /** Where the game's saved data stays between runs. Empty for none. */
  readonly savedData: Preference<string>;
  readonly shortcuts: readonly string[];
  onShortcut(shortcut: string): void;
  onFailure(node: NodeRef | undefined): void;
  onNews(news: News): void;
}

export interface RunOptions {
  /** Runs frame 0 and waits. */
  readonly isPaused?: boolean;
  readonly isOnline: boolean;
  readonly recording?: Play;
}

/** The game beside the graph. Each run has a new frame, so nothing of the last one is left over. */
export class Preview extends Observable {
  readonly log = new ConsoleLog();
  state: PreviewState = "stopped";
  frame: Frame | undefined;
  /** The latest word from the game. */
  report: Report | undefined;
  /** The last that was logged. Going back and forth over it is no news. */
  #ending = "";
  readonly #host: PreviewHost;

  constructor(host: PreviewHost) {
    super();
    this.#host = host;
  }

  async run(bundle: Promise<Bundle>, { isPaused = false, isOnline, recording }: RunOptions): Promise<void> {
    this.frame?.close();
    const frame = (this.frame = new Frame(
      "The game",
      (message) => dispatch(this.#handlers, message),
      isOnline,
    ));
    this.report = undefined;
    this.#ending = "";
    this.log.clear();
    this.#become("starting");
    const { savedData, shortcuts } = this.#host;
    const seed = recording?.seed ?? crypto.getRandomValues(new Uint32Array(1))[0]!;
    try {
      frame.send({
        type: "start",
        bundle: await bundle,
        seed,
        isPaused,
        recording,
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
    this.order({ type: "toggle" });
    if (this.state !== "running" && !this.report?.stop) this.frame?.element.focus();
  }

  order(order: Order): void {
    this.frame?.send({ type: "order", order });
  }

  stop(): void {
    this.frame?.close();
    this.frame = this.report = undefined;
    this.#become("stopped");
  }

  forgetSavedData(): void {
    this.#host.savedData.set("");
  }

  readonly #handlers: Handlers<FromFrame> = {
    refused: ({ message }) => this.#fail(`The game could not start. ${message}`),
    news: ({ news }) => {
      if (news.type === "report") {
        this.report = news.report;
        this.state = news.report.state;
        this.log.print(news.report.lines, news.report.skipped);
      }
      this.#host.onNews(news);
      this.changed();
    },
    ended: ({ ending }) => {
      if (this.#ending === JSON.stringify(ending)) return;
      this.#ending = JSON.stringify(ending);
      if ("failure" in ending) return this.#fail(describeFailure(ending.failure), ending.failure.node);
      this.log.tell("info", `The game quit with code ${ending.quit}.`);
    },
    saved: ({ data }) => this.#host.savedData.set(data),
    shortcut: ({ shortcut }) => this.#host.shortcuts.includes(shortcut) && this.#host.onShortcut(shortcut),
    picture: () => {},
    declared: () => {},
  };

  #fail(message: string, node?: NodeRef): void {
    this.log.tell("error", message, node && { graph: graphKey(node.graph), node: node.id });
    this.#become("ended");
    this.#host.onFailure(node);
  }

  #become(state: PreviewState): void {
    this.state = state;
    this.changed();
  }
}
