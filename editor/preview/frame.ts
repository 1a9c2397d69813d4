import type { FromFrame, ToFrame } from "./protocol.ts";

/** A sandboxed player. It loads once its element is in the page, and messages wait until then. */
export class Frame {
  readonly element = document.createElement("iframe");
  readonly #port: MessagePort;

  constructor(title: string, receive: (message: FromFrame) => void, isOnline = false) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<FromFrame>) => receive(data);
    const { element } = this;
    element.title = title;
    element.sandbox.add("allow-scripts", "allow-pointer-lock");
    element.allow = "fullscreen *; gamepad *; autoplay *";
    element.src = isOnline ? "/preview.html?network" : "/preview.html";
    element.addEventListener("load", () => element.contentWindow?.postMessage("port", "*", [port2]), {
      once: true,
    });
  }

  send(message: ToFrame): void {
    this.#port.postMessage(message);
  }

  close(): void {
    this.#port.close();
    this.element.remove();
  }
}
