import type { Game } from "../core/game.ts";
import type { InputEvent } from "../core/system.ts";
import type { Player } from "./player.ts";

export interface PlayerHooks {
  /** A game was made, and has run no frame. What this sends, OnStart already knows. */
  onGame?(game: Game): void;
  /** Sees every event that reaches the game, with the frame that will get it. */
  onInput?(event: InputEvent, frame: number): void;
  /** Called before each frame. Pausing the player here keeps that frame from running. */
  beforeFrame?(game: Game): void;
  afterFrame?(game: Game): void;
  /** Called after all the frames of one refresh of the display, a single step or a replay. */
  afterFrames?(game: Game): void;
}

/** Adds something to a player, such as a network or a recorder. It cleans up when `player.signal` aborts. */
export type PlayerPlugin = (player: Player) => PlayerHooks;
