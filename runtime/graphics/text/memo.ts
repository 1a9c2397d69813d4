/** Answers that can be worked out again. It forgets them all when it is full, so it never grows past its limit. */
export class Memo<Value> {
  readonly #values = new Map<number, Value>();
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(key: number): Value | undefined {
    return this.#values.get(key);
  }

  keep(key: number, value: Value): Value {
    if (this.#values.size >= this.#limit) this.#values.clear();
    this.#values.set(key, value);
    return value;
  }
}
