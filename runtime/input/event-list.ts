import { Handle } from "../core/handle.ts";
import type { InputEvent, System } from "../core/system.ts";
import type { Value } from "../core/value.ts";

/** What a host tells every game as it starts. They are no act of the player's. */
const UNLISTED = ["SavedDataLoaded", "DesktopChanged"];

export class ListedEvent extends Handle {
  readonly #event: InputEvent;

  constructor(event: InputEvent) {
    super("input event");
    this.#event = event;
  }

  /** One of the outputs of its event node, or `zero` if that has none of this name. */
  get(name: string, zero: Value): Value {
    const value = this.#event[name];
    return typeof value === typeof zero ? value! : zero;
  }
}

/** The input events of this frame so far, for a graph that loops over them. */
export class EventList implements System {
  #events: ListedEvent[] = [];

  beginFrame(): void {
    if (this.#events.length > 0) this.#events = [];
  }

  receive(event: InputEvent): void {
    if (!UNLISTED.includes(event.type)) this.#events.push(new ListedEvent(event));
  }

  list(): ListedEvent[] {
    return [...this.#events];
  }
}
