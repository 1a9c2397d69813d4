import { Fault } from "../core/fault.ts";

/** The state of some keys or buttons. To every question, an empty name means any of them. */
export class Buttons {
  readonly #names: ReadonlySet<string>;
  readonly #noun: string;
  readonly #held = new Set<string>();
  readonly #pressed = new Set<string>();
  readonly #released = new Set<string>();

  /** @param noun What one of them is called in a message, such as "mouse button". */
  constructor(names: Iterable<string>, noun: string) {
    this.#names = new Set(names);
    this.#noun = noun;
  }

  beginFrame(): void {
    if (this.#pressed.size > 0) this.#pressed.clear();
    if (this.#released.size > 0) this.#released.clear();
  }

  press(name: string): void {
    if (!this.#held.has(name)) this.#pressed.add(name);
    this.#held.add(name);
  }

  release(name: string): void {
    if (this.#held.delete(name)) this.#released.add(name);
  }

  releaseAll(): void {
    for (const name of this.#held) this.release(name);
  }

  /** In the order in which they went down. */
  held(): string[] {
    return [...this.#held];
  }

  isPressed(name: string): boolean {
    return this.#holds(this.#held, name);
  }

  /** Whether it went down in this frame, even if it is up again. */
  wasPressed(name: string): boolean {
    return this.#holds(this.#pressed, name);
  }

  wasReleased(name: string): boolean {
    return this.#holds(this.#released, name);
  }

  #holds(set: ReadonlySet<string>, name: string): boolean {
    if (name === "") return set.size > 0;
    if (set.has(name)) return true;
    if (this.#names.has(name)) return false;
    throw unknownName(this.#noun, name, this.#names);
  }
}

export function unknownName(noun: string, name: string, names: Iterable<string>): Fault {
  const all = [...names];
  const meant = all.find((each) => each.toLowerCase() === name.toLowerCase());
  const some = `${all.slice(0, 8).join(", ")}${all.length > 8 ? " and so on" : ""}`;
  const remedy = meant ? `Did you mean "${meant}"?` : `There are ${some || "none yet"}`;
  return new Fault(`there is no ${noun} named ${JSON.stringify(name)}. ${remedy}`);
}
