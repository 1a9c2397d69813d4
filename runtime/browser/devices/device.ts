import type { Game } from "../../core/game.ts";
import type { HostEvent } from "../../input/events.ts";
import type { Stage } from "../stage.ts";

/** What a source of input is given by the player. */
export interface DeviceHost {
  readonly stage: Stage;
  /** Aborted when the player stops. Every listener is added with it. */
  readonly signal: AbortSignal;
  /** The game is all that its page shows, so every key and turn of the wheel is meant for it. */
  readonly ownsPage: boolean;
  /** Undefined while assets load. */
  readonly game: Game | undefined;
  send(event: HostEvent): void;
}

export interface Device {
  /** Called once per refresh of the display, before its frames. */
  poll?(game: Game): void;
  /** Sends a release for all that is held, since the real ones will go to another window. */
  releaseAll(): void;
}
