import { MAX_MESSAGE_BYTES } from "../../network/limits.ts";
import type { Outgoing } from "../../network/traffic.ts";

const HEADER = 4;
const NOTHING = Buffer.alloc(0);

/** Messages as SFML puts packets on a TCP stream: each after its length. */
export function joinPackets(messages: readonly Outgoing[]): Buffer {
  const stream = Buffer.allocUnsafe(messages.reduce((size, { bytes }) => size + HEADER + bytes.length, 0));
  let at = 0;
  for (const { bytes } of messages) {
    stream.set(bytes, stream.writeUInt32BE(bytes.length, at));
    at += HEADER + bytes.length;
  }
  return stream;
}

/** Finds the packets in a TCP stream, however it was split or joined. */
export class PacketSplitter {
  /** The start of an unfinished packet. It grows with what arrives, and not with what a header promises. */
  #partial = NOTHING;
  #length = 0;

  /**
   * Hands on each packet that a chunk completes. Its bytes are only lent.
   * @returns The size that a header claimed, if that is past the limit. The stream is then of no more use.
   */
  push(chunk: Buffer, take: (packet: Buffer) => void): number | undefined {
    const stream = this.#length === 0 ? chunk : this.#append(chunk);
    let at = 0;
    while (at + HEADER <= stream.length) {
      const size = stream.readUInt32BE(at);
      if (size > MAX_MESSAGE_BYTES) return size;
      if (at + HEADER + size > stream.length) break;
      take(stream.subarray(at + HEADER, (at += HEADER + size)));
    }
    if (at > 0 || stream === chunk) {
      this.#partial = NOTHING;
      this.#length = 0;
      if (at < stream.length) this.#append(stream.subarray(at));
    }
    return undefined;
  }

  get isInsidePacket(): boolean {
    return this.#length > 0;
  }

  #append(chunk: Buffer): Buffer {
    const length = this.#length + chunk.length;
    if (length > this.#partial.length)
      this.#partial = Buffer.concat(
        [this.#partial],
        Math.max(length, Math.min(2 * length, HEADER + MAX_MESSAGE_BYTES)),
      );
    chunk.copy(this.#partial, this.#length);
    this.#length = length;
    return this.#partial.subarray(0, length);
  }
}
