import type { Game } from "../core/game.ts";
import type { LinkedProgram } from "../core/link.ts";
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
  /** Called after all the frames of one refresh of the display, or a single step. */
  afterFrames?(game: Game): void;
}

/** Adds something to a player, such as a network or a recorder. It cleans up when `player.signal` aborts. */
export type PlayerPlugin = (player: Player) => PlayerHooks;

/** Stands between a player and its game, as a debugger does. */
export interface Director {
  /** Called with the first game, before anything is sent to it. */
  begin(player: Player, game: Game, linked: LinkedProgram): void;
  /** These two are called in place of the game's own. */
  post(event: InputEvent): void;
  step(): void;
  afterPicture(): void;
  /** The next frame has been played before, so plug-ins hear nothing of it. */
  readonly isReplaying: boolean;
  /** The picture stays as it is, and an ending is not announced yet. */
  readonly isHolding: boolean;
}
