import { createServer } from "node:http";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { WebSocket, WebSocketServer } from "ws";
import { describeEndpoint } from "../../network/address.ts";
import { CONNECT_SECONDS, MAX_MESSAGE_BYTES, MESSAGE_OVERHEAD, TOO_LARGE } from "../../network/limits.ts";
import type { Outgoing } from "../../network/traffic.ts";
import { closeReason, closeText, type Wire, type WireEvents } from "../../network/transport.ts";
import { reasonOf } from "./errors.ts";
import type { Carrier } from "./node-transport.ts";
import { destroyLater, KEEP_ALIVE_MS, peerOf, startListening } from "./streams.ts";

/** Compression is off, since a small message could unpack to a vast one at the server's cost. */
const OPTIONS = { maxPayload: MAX_MESSAGE_BYTES, perMessageDeflate: false, autoPong: false };
const DROP_LINGER_MS = 500;
const NORMAL_CLOSURE = 1000;
const POLICY_VIOLATION = 1008;

class WebSocketWire implements Wire {
  /** Absent until the handshake is done. */
  stream: Socket | undefined;
  readonly #socket: WebSocket;
  #unsentMessages = 0;

  constructor(socket: WebSocket, stream?: Socket) {
    this.#socket = socket;
    this.stream = stream;
    socket.on("ping", (data) => this.unsent === 0 && socket.pong(data));
    // Proxies close a connection that stays silent, and a write is what finds out a peer that has vanished.
    const timer = setInterval(() => this.#isOpen && socket.ping(), KEEP_ALIVE_MS).unref();
    socket.once("close", () => clearInterval(timer));
  }

  get unsent(): number {
    return this.#socket.bufferedAmount + this.#unsentMessages * MESSAGE_OVERHEAD;
  }

  get #isOpen(): boolean {
    return this.#socket.readyState === WebSocket.OPEN;
  }

  send(messages: readonly Outgoing[]): void {
    if (!this.#isOpen) return;
    const done = (): void => void (this.#unsentMessages -= messages.length);
    this.#unsentMessages += messages.length;
    this.stream!.cork();
    messages.forEach(({ bytes, isText }, index) =>
      this.#socket.send(bytes, { binary: !isText }, index === messages.length - 1 ? done : undefined),
    );
    this.stream!.uncork();
  }

  close(reason: string): void {
    if (this.stream) destroyLater(this.stream);
    this.#socket.close(NORMAL_CLOSURE, closeText(reason));
  }

  /** The peer is told why if it can still hear, but is read no more. */
  drop(reason: string): void {
    if (!this.stream || this.#socket.bufferedAmount > 0) return this.#socket.terminate();
    this.#socket.close(POLICY_VIOLATION, closeText(reason));
    this.#socket.pause();
    destroyLater(this.stream.end(), DROP_LINGER_MS);
  }

  setPaused(isPaused: boolean): void {
    if (isPaused) this.#socket.pause();
    else this.#socket.resume();
  }
}

function report(socket: WebSocket, events: WireEvents | undefined): void {
  socket.on("message", (data: Buffer, isBinary) => events?.received(isBinary ? data : data.toString()));
  socket.on("close", (code, text) => events?.ended(closeReason(code, text.toString())));
  socket.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH") events?.misbehaved(TOO_LARGE);
    else if (error.code?.startsWith("WS_ERR"))
      events?.misbehaved(`it broke the WebSocket protocol (${error.message})`);
    else events?.ended(reasonOf(error));
  });
}

export const WEBSOCKET: Carrier = {
  connect({ url }, _raw, events, resources) {
    const socket = new WebSocket(url, OPTIONS);
    const wire = new WebSocketWire(socket);
    resources.add({
      destroy: () => socket.terminate(),
      once: (event, listener) => socket.once(event, listener),
    });
    socket.once("upgrade", (response) => (wire.stream = response.socket));
    socket.once("open", () =>
      events.opened({ ...peerOf(wire.stream!), localPort: wire.stream!.localPort ?? 0 }),
    );
    report(socket, events);
    return wire;
  },

  listen(command, events, resources) {
    const upgrades = new WebSocketServer({ ...OPTIONS, noServer: true, clientTracking: false });
    const server = createServer((_request, response) => {
      response.writeHead(426, { "Content-Type": "text/plain", Upgrade: "websocket", Connection: "close" });
      response.end("This is a game server. Connect to it with a WebSocket.\n");
    });
    /** Those that have not shaken hands yet, each with the way to call off its time limit. */
    const strangers = new Map<Duplex, () => void>();
    server.on("connection", (stream) => {
      strangers.set(resources.add(stream), destroyLater(stream, 1000 * CONNECT_SECONDS));
      stream.once("close", () => strangers.delete(stream));
    });
    server.on("clientError", (error: NodeJS.ErrnoException, stream) => {
      if (error.code?.startsWith("HPE_"))
        events.notice(
          `Dropped ${describeEndpoint(peerOf(stream as Socket))}: what it sent is not a WebSocket handshake.`,
        );
      stream.destroy();
    });
    server.on("upgrade", (request, stream, head) =>
      upgrades.handleUpgrade(request, stream, head, (socket) => {
        strangers.get(stream)?.();
        strangers.delete(stream);
        report(socket, events.accept(new WebSocketWire(socket, request.socket), peerOf(request.socket)));
      }),
    );
    const listening = startListening(server, command, events);
    return {
      close() {
        listening.close();
        for (const stream of strangers.keys()) stream.destroy();
      },
    };
  },
};
