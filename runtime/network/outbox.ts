import { MAX_UNSENT_BYTES, MESSAGE_OVERHEAD } from "./limits.ts";
import type { Command, Outgoing, SocketKey } from "./traffic.ts";

/** What one frame asks of the network. A socket's messages are gathered, to go in one write. */
export class Outbox {
  readonly commands: Command[] = [];
  readonly #batches = new Map<SocketKey, { messages: Outgoing[]; bytes: number }>();

  /** False if the socket has had its fill. */
  send(socket: SocketKey, message: Outgoing): boolean {
    let batch = this.#batches.get(socket);
    if (!batch) {
      this.#batches.set(socket, (batch = { messages: [], bytes: 0 }));
      this.commands.push({ kind: "send", socket, messages: batch.messages });
    }
    batch.bytes += message.bytes.length + MESSAGE_OVERHEAD;
    return batch.bytes <= MAX_UNSENT_BYTES && batch.messages.push(message) > 0;
  }
}
