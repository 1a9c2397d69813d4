// Drawings as JSON, for a back end in another process. Surfaces and shader code keep their identity
// from one message to the next, and are sent in full only once.
import { Rect } from "../math/rect.ts";
import { Transform } from "../math/transform.ts";

const SHARED = new Set(["target", "surface", "code"]);
const RECTS = new Set(["viewport", "scissor", "region"]);
const TRANSFORMS = new Set(["projection", "model"]);
const BYTES = new Set(["initial", "pixels", "vertices"]);

export class WireWriter {
  readonly #ids = new WeakMap<object, number>();
  readonly #toBase64: (bytes: Uint8Array) => string;
  #count = 0;

  constructor(toBase64: (bytes: Uint8Array) => string) {
    this.#toBase64 = toBase64;
  }

  write(message: object): string {
    return JSON.stringify(message, (key, value: object | undefined) => {
      if (value === undefined) return value;
      if (BYTES.has(key)) return this.#toBase64(value as Uint8Array);
      if (!SHARED.has(key)) return value;
      const known = this.#ids.get(value);
      if (known !== undefined) return known;
      this.#ids.set(value, this.#count++);
      return { ...value };
    });
  }
}

export class WireReader {
  readonly #shared: unknown[] = [];
  readonly #fromBase64: (text: string) => Uint8Array;

  constructor(fromBase64: (text: string) => Uint8Array) {
    this.#fromBase64 = fromBase64;
  }

  read(text: string): unknown {
    return JSON.parse(text, (key, value: unknown) => {
      if (BYTES.has(key)) return this.#fromBase64(value as string);
      if (RECTS.has(key)) return new Rect(...(value as ConstructorParameters<typeof Rect>));
      if (TRANSFORMS.has(key)) return new Transform(...(value as ConstructorParameters<typeof Transform>));
      if (!SHARED.has(key)) return value;
      if (typeof value === "number") return this.#shared[value];
      this.#shared.push(value);
      return value;
    });
  }
}

/** What the page that draws for a screenshot offers. Every argument is from a `WireWriter`. */
export interface RemoteGpu {
  /** Takes `{ code }`. */
  findProblem(message: string): string | undefined;
  /** Takes `{ commands, vertices }`. */
  run(message: string): undefined;
  /** Takes `{ surface }`, and gives its pixels in base 64, bottom row first, unless the GPU has given up. */
  read(message: string): string | undefined;
}
