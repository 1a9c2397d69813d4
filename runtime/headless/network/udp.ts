import { createSocket, type Socket } from "node:dgram";
import { describeEndpoint, type Endpoint } from "../../network/address.ts";
import { MAX_UNSENT_BYTES, MESSAGE_OVERHEAD } from "../../network/limits.ts";
import type { Outgoing } from "../../network/traffic.ts";
import type { Wire, WireEvents } from "../../network/transport.ts";
import { reasonOf } from "./errors.ts";
import type { Carrier } from "./node-transport.ts";
import type { Resources } from "./resources.ts";
import { endpointOf } from "./streams.ts";

/** The system's default holds only a few hundred datagrams, which one long frame can outlast. */
const RECEIVE_BUFFER_BYTES = 4 * 1024 * 1024;

/** A UDP socket that sends what it was given before it closes. */
class Datagrams {
  readonly socket: Socket;
  unsent = 0;
  #state: "open" | "closing" | "closed" = "open";
  readonly #onError: (error: Error, to: Endpoint | undefined) => void;

  constructor(
    address: string,
    resources: Resources,
    onError: (error: Error, to: Endpoint | undefined) => void,
  ) {
    this.socket = createSocket(address.includes(":") ? "udp6" : "udp4");
    this.#onError = onError;
    resources.add({
      destroy: () => this.destroy(),
      once: (event, listener) => this.socket.once(event, listener),
    });
    this.socket.once("listening", () => {
      try {
        this.socket.setBroadcast(true);
        this.socket.setRecvBufferSize(RECEIVE_BUFFER_BYTES);
      } catch (error) {
        // Some systems refuse a size that others trim, and the default still works.
        if ((error as NodeJS.ErrnoException).code !== "ERR_SOCKET_BUFFER_SIZE")
          onError(error as Error, undefined);
      }
    });
  }

  /** What there is no room for is lost, as anywhere on a datagram's way. */
  send(messages: readonly Outgoing[], peer?: Endpoint): void {
    for (const { bytes, to = peer } of messages) {
      if (this.#state !== "open" || this.unsent > 2 * MAX_UNSENT_BYTES) return;
      const size = bytes.length + MESSAGE_OVERHEAD;
      const done = (error: Error | null): void => {
        this.unsent -= size;
        if (error) this.#onError(error, to);
        if (this.#state === "closing") this.close();
      };
      this.unsent += size;
      try {
        if (to) this.socket.send(bytes, to.port, to.address, done);
        else this.socket.send(bytes, done);
      } catch (error) {
        // Node throws for a sender whose datagram claimed port 0.
        done(error as Error);
      }
    }
  }

  close(): void {
    if (this.unsent === 0) this.destroy();
    else if (this.#state === "open") this.#state = "closing";
  }

  destroy(): void {
    if (this.#state !== "closed") this.socket.close();
    this.#state = "closed";
  }
}

export const UDP: Carrier = {
  connect({ address, port }, _raw, events, resources) {
    const fail = (error: Error): void => events.ended(reasonOf(error));
    const datagrams = new Datagrams(address, resources, fail);
    const { socket } = datagrams;
    socket.on("error", fail).on("message", (bytes) => events.received(bytes));
    socket.once("connect", () =>
      events.opened({ address: socket.remoteAddress().address, port, localPort: socket.address().port }),
    );
    socket.connect(port, address);
    return {
      get unsent() {
        return datagrams.unsent;
      },
      send: (messages) => datagrams.send(messages),
      close: () => datagrams.close(),
      drop: () => datagrams.destroy(),
    };
  },

  listen({ address, port }, events, resources) {
    const datagrams = new Datagrams(address, resources, (error, to) =>
      events.notice(`A datagram${to ? ` to ${describeEndpoint(to)}` : ""} was lost: ${reasonOf(error)}.`),
    );
    const senders = new Map<string, WireEvents>();
    const accept = (name: string, from: Endpoint): WireEvents | undefined => {
      // A line is closed again after it was dropped, when the name may already be a newer one's.
      const forget = (): void => {
        if (senders.get(name) === line) senders.delete(name);
      };
      const wire: Wire = {
        unsent: 0,
        send: (messages) => datagrams.send(messages, from),
        close: forget,
        drop: forget,
      };
      let line: WireEvents | undefined = undefined;
      line = events.accept(wire, endpointOf(from.address, from.port));
      if (line) senders.set(name, line);
      return line;
    };

    const { socket } = datagrams;
    socket.on("message", (bytes, from) => {
      const name = describeEndpoint(from);
      (senders.get(name) ?? accept(name, from))?.received(bytes);
    });
    let isBound = false;
    socket.on("error", (error) =>
      isBound ? events.notice(`A datagram was lost: ${reasonOf(error)}.`) : events.failed(reasonOf(error)),
    );
    socket.bind(port, address, () => {
      isBound = true;
      events.listening(socket.address().port);
    });
    return { send: (messages) => datagrams.send(messages), close: () => datagrams.close() };
  },
};
