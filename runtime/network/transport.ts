// What a host must supply for a `Switchboard` to reach a real network.
import type { Destination, Endpoint } from "./address.ts";
import type { ListenCommand, Outgoing } from "./traffic.ts";

export const CLOSED_BY_PEER = "it was closed by the other side";

/** One real connection. None of its methods throws, and after its end they do nothing. */
export interface Wire {
  /** The bytes that the peer has yet to take. */
  readonly unsent: number;
  send(messages: readonly Outgoing[]): void;
  /** Ends it once what was sent has gone. */
  close(reason: string): void;
  drop(reason: string): void;
  /** Absent where reading cannot be held up. */
  setPaused?(isPaused: boolean): void;
}

/** What a wire reports. After `ended` or `misbehaved`, all of it is ignored. */
export interface WireEvents {
  opened(details: Partial<Endpoint> & { readonly localPort?: number }): void;
  /** Text, or the bytes of one packet. */
  received(data: string | Uint8Array): void;
  ended(reason: string): void;
  misbehaved(reason: string): void;
}

/** One real listener. */
export interface Server {
  /** Only UDP has it. */
  send?(messages: readonly Outgoing[]): void;
  close(): void;
}

export interface ServerEvents {
  listening(port: number): void;
  failed(reason: string): void;
  /** Undefined if there is no room, and the wire has been dropped. */
  accept(wire: Wire, from: Endpoint): WireEvents | undefined;
  /** Something for whoever runs the server, which the graph need not know. */
  notice(text: string): void;
}

/** Either method may instead throw an error that says why it cannot. */
export interface Transport {
  connect(destination: Destination, raw: boolean, events: WireEvents): Wire;
  listen(command: ListenCommand, events: ServerEvents): Server;
}

/** Why a WebSocket ended, from its close frame. */
export function closeReason(code: number, text: string): string {
  if (text !== "") return text;
  if (code === 1006) return "the connection was lost";
  if (code === 1009) return "the other side refused a message as too large";
  return [1000, 1001, 1005].includes(code) ? CLOSED_BY_PEER : `${CLOSED_BY_PEER}, with code ${code}`;
}

/** A reason as a close frame can carry it, in 123 bytes. */
export function closeText(reason: string): string {
  const characters = Array.from(reason.slice(0, 123));
  while (new TextEncoder().encode(characters.join("")).length > 123) characters.pop();
  return characters.join("");
}
