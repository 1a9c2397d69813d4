import type { Endpoint } from "./address.ts";
import { onlyString, toHex } from "./bytes.ts";
import {
  MAX_UNSENT_BYTES,
  MAX_WAITING_BYTES,
  MAX_WAITING_MESSAGES,
  MESSAGE_OVERHEAD,
  NOT_READING,
  READ_BYTES_PER_FRAME,
} from "./limits.ts";
import type { NetworkEvent, Outgoing, SocketKey } from "./traffic.ts";
import type { Wire, WireEvents } from "./transport.ts";

/** What all the lines of one game share. */
export interface Exchange {
  post(event: NetworkEvent): void;
  notice(text: string): void;
  /** What has arrived for the next frame. */
  waitingBytes: number;
}

export interface LineSettings {
  readonly socket: SocketKey;
  /** The peer, for notices. */
  readonly name: string;
  readonly raw: boolean;
  readonly listener?: number;
}

/** The host's end of one connection. It turns what a wire reports into input events, and holds the peer to the limits. */
export class Line implements WireEvents {
  /** Absent if the connection could not even be tried. */
  wire: Wire | undefined;
  hasEnded = false;
  readonly #exchange: Exchange;
  readonly #settings: LineSettings;
  /** What was sent while it was connecting. Undefined once it is open. */
  #held: Outgoing[] | undefined = [];
  #heldBytes = 0;
  #closeOnceOpen: string | undefined;
  #waitingMessages = 0;
  #waitingBytes = 0;
  #isPaused = false;

  constructor(exchange: Exchange, settings: LineSettings) {
    this.#exchange = exchange;
    this.#settings = settings;
  }

  get unsent(): number {
    return this.#held ? this.#heldBytes : this.wire!.unsent;
  }

  opened(details: Partial<Endpoint> & { readonly localPort?: number }): void {
    const { socket, listener } = this.#settings;
    const held = this.#held ?? [];
    this.#held = undefined;
    if (held.length > 0) this.wire!.send(held);
    if (this.#closeOnceOpen !== undefined) this.wire!.close(this.#closeOnceOpen);
    if (!this.hasEnded)
      this.#exchange.post({ type: "Connected", socket, ...(listener && { listener }), ...details });
  }

  received(data: string | Uint8Array): void {
    if (this.hasEnded) return;
    const exchange = this.#exchange;
    if (++this.#waitingMessages > MAX_WAITING_MESSAGES)
      return this.misbehaved(
        `more than ${MAX_WAITING_MESSAGES} of its messages were waiting for a frame, which is the limit`,
      );
    const isFull = exchange.waitingBytes > MAX_WAITING_BYTES;
    const isGreedy = this.#waitingBytes > READ_BYTES_PER_FRAME;
    if (isFull && isGreedy && !this.wire!.setPaused)
      return this.misbehaved(
        `more than ${MAX_WAITING_BYTES} bytes were waiting for a frame, which is the limit`,
      );
    if ((isFull || isGreedy) && !this.#isPaused) this.#setPaused(true);

    this.#waitingBytes += data.length + MESSAGE_OVERHEAD;
    exchange.waitingBytes += data.length + MESSAGE_OVERHEAD;
    exchange.post(this.#eventFor(data));
  }

  ended(reason: string): void {
    if (this.#held && !this.hasEnded)
      this.#exchange.notice(`Could not connect to ${this.#settings.name}: ${reason}.`);
    this.#report(reason);
  }

  misbehaved(reason: string): void {
    if (this.hasEnded) return;
    this.#report(reason);
    this.drop(reason);
  }

  send(messages: readonly Outgoing[]): void {
    if (this.unsent > MAX_UNSENT_BYTES) return this.misbehaved(NOT_READING);
    if (!this.#held) return this.wire!.send(messages);
    for (const message of messages) {
      this.#held.push(message);
      this.#heldBytes += message.bytes.length + MESSAGE_OVERHEAD;
    }
  }

  /** One that is still connecting goes on with that if it has something to deliver. */
  close(reason: string): void {
    if (this.#isPaused) this.#setPaused(false);
    if (!this.#held) this.wire!.close(reason);
    else if (this.#held.length > 0 && !this.hasEnded) this.#closeOnceOpen = reason;
    else this.wire?.drop(reason);
    this.hasEnded = true;
  }

  drop(reason: string): void {
    this.#exchange.notice(
      `${this.#held ? "Could not connect to" : "Dropped"} ${this.#settings.name}: ${reason}.`,
    );
    this.hasEnded = true;
    this.#isPaused = false;
    this.wire?.drop(reason);
  }

  /** A frame has taken all that was waiting. */
  drain(): void {
    this.#waitingMessages = this.#waitingBytes = 0;
    if (this.#isPaused) this.#setPaused(false);
  }

  #setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.wire!.setPaused?.(isPaused);
  }

  #report(reason: string): void {
    if (!this.hasEnded) this.#exchange.post({ type: "Disconnected", socket: this.#settings.socket, reason });
    this.hasEnded = true;
  }

  /** A packet of one string is posted as its text, which a recording shows better, unless that would lose bytes. */
  #eventFor(data: string | Uint8Array): NetworkEvent {
    const { socket, raw } = this.#settings;
    if (typeof data === "string") return { type: "Message", socket, message: data };
    const message = raw ? undefined : onlyString(data);
    if (message !== undefined && !message.includes("\ufffd")) return { type: "Message", socket, message };
    return { type: "Packet", socket, bytes: toHex(data) };
  }
}
