import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import type { Endpoint, Protocol } from "./address.ts";
import type { SocketKey } from "./traffic.ts";

export interface SocketSettings {
  readonly key: SocketKey;
  /** Counts all of a game's sockets, clients included, from 1. */
  readonly id: number;
  readonly protocol: Protocol;
  /** Text and packets go as their bare bytes. */
  readonly raw: boolean;
}

export abstract class Socket extends Handle {
  readonly key: SocketKey;
  readonly id: number;
  readonly protocol: Protocol;
  readonly raw: boolean;
  abstract status: "connecting" | "connected" | "listening" | "closed";
  localPort = 0;

  constructor(kind: string, { key, id, protocol, raw }: SocketSettings) {
    super(kind);
    this.key = key;
    this.id = id;
    this.protocol = protocol;
    this.raw = raw;
  }
}

/** The way to one peer: a server that the graph connected to, or a listener's client. */
export class Connection extends Socket implements Endpoint {
  status: "connecting" | "connected" | "closed" = "connecting";
  address = "";
  port = 0;
  readonly listener: Listener | null;
  /** It is closed, for this reason, if nothing has come from it by the end of this frame. */
  deadline: { readonly frame: number; readonly reason: string } | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(settings: SocketSettings, listener: Listener | null) {
    super("socket", settings);
    this.listener = listener;
  }

  /** Raw bytes as text. A character that a stream cut in two comes with its second half. */
  decodeRaw(bytes: Uint8Array): string {
    this.#decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    return this.#decoder.decode(bytes, { stream: this.protocol === "tcp" });
  }
}

export class Listener extends Socket {
  status: "listening" | "closed" = "listening";
  /** In order of arrival. */
  readonly clients = new Set<Connection>();
  /** Made under the Listen node, so that a failure in a later frame still names that node. */
  readonly fault = new Fault();

  constructor(settings: SocketSettings) {
    super("listener", settings);
  }
}
