import { fromUtf8, toUtf8 } from "../../network/bytes.ts";
import { MAX_MESSAGE_BYTES, TOO_LARGE } from "../../network/limits.ts";
import { closeReason, closeText, type Transport } from "../../network/transport.ts";

/** Browsers do not tell a page why a connection failed. */
const UNREACHED = "the connection was refused, or the server cannot be reached";
const NORMAL_CLOSURE = 1000;

function isTooLarge(data: string | Uint8Array): boolean {
  if (data.length > MAX_MESSAGE_BYTES) return true;
  return (
    typeof data === "string" && 3 * data.length > MAX_MESSAGE_BYTES && toUtf8(data).length > MAX_MESSAGE_BYTES
  );
}

function open(url: string): WebSocket {
  try {
    return new WebSocket(url);
  } catch (error) {
    if ((error as Error).name !== "SecurityError") throw error;
    throw new Error("a page that came over https may only connect to wss:// addresses", { cause: error });
  }
}

/** All that a page has: WebSocket clients. */
export const BROWSER_TRANSPORT: Transport = {
  connect({ protocol, url }, _raw, events) {
    if (protocol !== "websocket")
      throw new Error(`a browser has no ${protocol}: it connects only to ws:// and wss:// addresses`);
    const socket = open(url);
    let hasOpened = false;
    socket.binaryType = "arraybuffer";
    socket.onopen = (): void => {
      hasOpened = true;
      events.opened({});
    };
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>): void => {
      const message = typeof data === "string" ? data : new Uint8Array(data);
      if (isTooLarge(message)) events.misbehaved(TOO_LARGE);
      else events.received(message);
    };
    socket.onclose = ({ code, reason }): void =>
      events.ended(hasOpened ? closeReason(code, reason) : UNREACHED);
    const close = (reason: string): void => socket.close(NORMAL_CLOSURE, closeText(reason));
    return {
      get unsent() {
        return socket.bufferedAmount;
      },
      send(messages) {
        if (socket.readyState !== WebSocket.OPEN) return;
        for (const { bytes, isText } of messages)
          socket.send(isText ? fromUtf8(bytes) : (bytes as Uint8Array<ArrayBuffer>));
      },
      close,
      drop: close,
    };
  },

  listen() {
    throw new Error("a browser cannot be a server");
  },
};
