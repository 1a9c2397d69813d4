// What the simulation and its host say to each other about the network.
import type { Endpoint, Protocol } from "./address.ts";

/** A number counts the sockets that the graph opened, from 1. A listener's client has a name instead. */
export type SocketKey = number | string;

/** Input events. They are JSON as they stand, and an input file holds them in this form. */
export type NetworkEvent = { readonly socket: SocketKey } & (
  | { readonly type: "Listening"; readonly port?: number }
  | { readonly type: "ListenFailed"; readonly reason?: string }
  | {
      readonly type: "Connected";
      /** For a client. Without it, the client belongs to the first listener that is open. */
      readonly listener?: number;
      readonly address?: string;
      readonly port?: number;
      readonly localPort?: number;
    }
  | { readonly type: "Message"; readonly message?: string }
  /** `bytes` is in hexadecimal. */
  | { readonly type: "Packet"; readonly bytes?: string }
  | { readonly type: "Disconnected"; readonly reason?: string }
);

/** One message, ready for its protocol but for TCP's length in front. */
export interface Outgoing {
  readonly bytes: Uint8Array;
  /** It goes as WebSocket text. */
  readonly isText: boolean;
  /** Where a UDP listener sends it. */
  readonly to?: Endpoint;
}

export interface ListenCommand extends Endpoint {
  readonly kind: "listen";
  readonly socket: number;
  readonly protocol: Protocol;
  readonly raw: boolean;
}

export type Command =
  | ListenCommand
  | { readonly kind: "connect"; readonly socket: number; readonly address: string; readonly raw: boolean }
  | { readonly kind: "send"; readonly socket: SocketKey; readonly messages: readonly Outgoing[] }
  /** `close` first delivers what was sent. `drop` is for a peer at fault, and waits for nothing. */
  | { readonly kind: "close" | "drop"; readonly socket: SocketKey; readonly reason: string };
