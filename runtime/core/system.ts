import type { Value } from "./value.ts";

/** The outputs of an event, by pin name. */
export type Payload = Readonly<Record<string, Value | undefined>>;

/** Something that reached the game from outside. `type` is the name of its event node without `On`. */
export interface InputEvent extends Payload {
  readonly type: string;
}

/** An event, and the frame that gets it. */
export interface ScriptedEvent {
  readonly frame: number;
  readonly event: InputEvent;
}

/** The order of the built-in updates, which run between OnTick and OnDraw. */
export const UPDATE_ORDER = ["scenes", "pickups", "sounds", "animations", "collisions", "camera"] as const;

/**
 * One part of the simulation, such as graphics or the mixer. `game.use(TheClass)` makes it on first
 * use, so a game pays only for the parts that it has, in time and in the size of its export.
 */
export interface System {
  /** Needed by a system that has `update`. */
  readonly turn?: (typeof UPDATE_ORDER)[number];
  /** Sees frame 0's input before OnStart, for what a game must know from its first node. */
  prepare?(event: InputEvent): void;
  beginFrame?(): void;
  /** Sees each input event just before the graph's event nodes do. */
  receive?(event: InputEvent): void;
  update?(): void;
  /** Not called for a frame that Quit or an error cut short. */
  endFrame?(): void;
  /** True while it may still fire an event or end a wait by itself. */
  isBusy?(): boolean;
}
