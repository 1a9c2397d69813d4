import { EMBEDDED, GREETING, type News, type Order } from "./messages.ts";

interface PlayerEvents extends Omit<HTMLElementEventMap, "error"> {
  start: Event;
  pause: Event;
  print: CustomEvent<string>;
  /** With the code given to Quit. */
  quit: CustomEvent<number>;
  error: CustomEvent<string>;
}

/** `<tickwire-player src="game.html">` plays an exported game. `seed` fixes its seed, and `paused` holds it. */
export interface TickwirePlayer extends Omit<HTMLElement, "addEventListener"> {
  readonly paused: boolean;
  /** Starts the game, or lets it go on. */
  start(): void;
  pause(): void;
  addEventListener<Type extends keyof PlayerEvents>(
    type: Type,
    listener: (event: PlayerEvents[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "tickwire-player": TickwirePlayer & HTMLElement;
  }
}

const TAG = "tickwire-player";
const ANSWER_SECONDS = 10;

function styleFor(ratio: string): string {
  return `:host{display:block;position:relative;aspect-ratio:${ratio};background:#000}:host([hidden]){display:none}
    iframe{position:absolute;inset:0;width:100%;height:100%;border:0}`;
}

/** The game has a frame of its own, so keys reach it only while it has the focus, and nothing outlasts it. */
class PlayerElement extends HTMLElement {
  static readonly observedAttributes = ["src", "seed", "paused"];
  readonly #root = this.attachShadow({ mode: "open", delegatesFocus: true });
  readonly #style = new CSSStyleSheet();
  #isPlaced = false;
  #port: MessagePort | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  get paused(): boolean {
    return this.hasAttribute("paused");
  }

  start(): void {
    this.removeAttribute("paused");
  }

  pause(): void {
    this.setAttribute("paused", "");
  }

  connectedCallback(): void {
    this.#isPlaced = true;
    this.#load();
  }

  disconnectedCallback(): void {
    this.#isPlaced = false;
    this.#unload();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (!this.#isPlaced || before === now) return;
    if (name === "paused") this.#order();
    else this.#load();
  }

  #order(): void {
    this.#port?.postMessage((this.paused ? "pause" : "start") satisfies Order);
  }

  #load(): void {
    this.#unload();
    this.#style.replaceSync(styleFor("4/3"));
    this.#root.adoptedStyleSheets = [this.#style];
    const [source, seed] = [this.getAttribute("src"), this.getAttribute("seed")];
    if (!source) return;
    const address = new URL(source, this.baseURI);
    address.searchParams.set(EMBEDDED, "");
    if (seed !== null) address.searchParams.set("seed", seed);

    const frame = document.createElement("iframe");
    frame.title = "Game";
    frame.allow = "fullscreen *; gamepad *; autoplay *";
    frame.src = address.href;
    frame.addEventListener("load", () => this.#greet(frame, source));
    this.#root.append(frame);
  }

  #greet(frame: HTMLIFrameElement, source: string): void {
    this.#hangUp();
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<News>): void => this.#hear(frame, data);
    frame.contentWindow?.postMessage(GREETING, "*", [port2]);
    this.#order();
    const detail = `${source} did not answer. It must be the page of an exported game.`;
    this.#timer = setTimeout(() => this.#hear(frame, { type: "error", detail }), ANSWER_SECONDS * 1000);
  }

  #hear(frame: HTMLIFrameElement, news: News): void {
    clearTimeout(this.#timer);
    if (news.type === "hello") {
      frame.title = news.title;
      this.#style.replaceSync(styleFor(`${Number(news.width)}/${Number(news.height)}`));
    } else this.dispatchEvent(new CustomEvent(news.type, "detail" in news ? { detail: news.detail } : {}));
  }

  #hangUp(): void {
    clearTimeout(this.#timer);
    this.#port?.close();
    this.#port = undefined;
  }

  #unload(): void {
    this.#hangUp();
    this.#root.replaceChildren();
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, PlayerElement);
