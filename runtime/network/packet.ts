import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import { Vector2 } from "../math/vector2.ts";
import { fromUtf8, toUtf8, viewOf } from "./bytes.ts";
import { MAX_PACKET_BYTES } from "./limits.ts";
import { numberFormat } from "./number-formats.ts";

function isCharacter(code: number): boolean {
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/**
 * Values in the wire format of `sf::Packet`. No bytes can make reading fail the game: a read past the
 * end gives zero, as does every read after it, and `isValid` turns false.
 */
export class Packet extends Handle {
  isValid = true;
  position = 0;
  size: number;
  #buffer: Uint8Array;
  #view: DataView;

  /** It takes `bytes` over. */
  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    super("packet");
    this.#buffer = bytes;
    this.#view = viewOf(bytes);
    this.size = bytes.length;
  }

  /** Unlike SFML's, true after a failed read, so that a short packet cannot trap a loop that reads to the end. */
  get isAtEnd(): boolean {
    return !this.isValid || this.position >= this.size;
  }

  copyBytes(): Uint8Array {
    return this.#buffer.slice(0, this.size);
  }

  listBytes(): number[] {
    return Array.from(this.#buffer.subarray(0, this.size));
  }

  /** Goes back to reading from the start. */
  rewind(): true {
    this.position = 0;
    return (this.isValid = true);
  }

  clear(): void {
    this.size = 0;
    this.rewind();
  }

  writeBoolean(value: boolean): this {
    return this.writeNumber(value ? 1 : 0, "uint8");
  }

  /** An integer format drops the fraction, and wraps round as a cast does. */
  writeNumber(value: number, format: string): this {
    const { size, write } = numberFormat(format);
    const at = this.#extend(size);
    write(this.#view, at, value);
    return this;
  }

  writeVector2(x: number, y: number, format: string): this {
    return this.writeNumber(x, format).writeNumber(y, format);
  }

  /** @param wide As `sf::String` and `std::wstring` go, in 32 bits a character. */
  writeString(text: string, wide: boolean): this {
    if (!wide) {
      const bytes = toUtf8(text);
      return this.writeNumber(bytes.length, "uint32").writeBytes(bytes);
    }
    const codes = Array.from(text, (character) => character.codePointAt(0)!);
    this.writeNumber(codes.length, "uint32");
    for (const code of codes) this.writeNumber(code, "uint32");
    return this;
  }

  writeBytes(bytes: ArrayLike<number>): this {
    const at = this.#extend(bytes.length);
    this.#buffer.set(bytes, at);
    return this;
  }

  readBoolean(): boolean {
    return this.readNumber("uint8") !== 0;
  }

  readNumber(format: string): number {
    const { size, read } = numberFormat(format);
    return this.#take(size) ? read(this.#view, this.position - size) : 0;
  }

  readVector2(format: string): Vector2 {
    const [x, y] = [this.readNumber(format), this.readNumber(format)];
    return new Vector2(this.isValid ? x : 0, y);
  }

  readString(wide: boolean): string {
    const length = this.readNumber("uint32");
    if (!wide) return fromUtf8(this.#takeBytes(length));
    const codes = viewOf(this.#takeBytes(4 * length));
    return Array.from({ length: codes.byteLength / 4 }, (_, index) => {
      const code = codes.getUint32(4 * index);
      return String.fromCodePoint(isCharacter(code) ? code : 0xfffd);
    }).join("");
  }

  /** A negative count takes the rest. */
  readBytes(count: number): number[] {
    return Array.from(this.#takeBytes(count < 0 ? this.size - this.position : Math.trunc(count)));
  }

  #take(count: number): boolean {
    this.isValid &&= this.position + count <= this.size;
    if (this.isValid) this.position += count;
    return this.isValid;
  }

  #takeBytes(count: number): Uint8Array {
    const from = this.position;
    this.#take(count);
    return this.#buffer.subarray(from, this.position);
  }

  /** Makes room at the end, and returns where it starts. */
  #extend(count: number): number {
    const size = this.size + count;
    if (size > MAX_PACKET_BYTES)
      throw new Fault(`the packet would reach ${size} bytes, and the limit is ${MAX_PACKET_BYTES}`);
    if (size > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(2 * size, 64));
      larger.set(this.#buffer);
      this.#buffer = larger;
      this.#view = viewOf(larger);
    }
    this.size = size;
    return size - count;
  }
}
