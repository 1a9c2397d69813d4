import * as api from "../../runtime/api.ts";
import { Game } from "../../runtime/core/game.ts";
import { link } from "../../runtime/core/link.ts";
import type { InputEvent, ScriptedEvent } from "../../runtime/core/system.ts";
import type { Project } from "../project/load.ts";
import { isProgressDue, showProgress, tell } from "../terminal.ts";
import type { Live } from "./live.ts";

/** How long a game runs when nothing says. */
export const DEFAULT_SECONDS = 60;

export function createGame(
  { program, assets }: Project,
  seed: number,
  onPrint: (line: string) => void,
): Game {
  return new Game({ linked: link(program, api), assets, seed, onPrint, onWarning: tell });
}

export interface PlayOptions {
  readonly frames?: number | undefined;
  readonly events?: readonly ScriptedEvent[] | undefined;
  /** The next frame waits for a promise that it returns. */
  readonly afterFrame?: () => Promise<void> | undefined;
  readonly live?: Live | undefined;
  /** The door for all input. It must lead to `game.post`. */
  readonly post?: (event: InputEvent) => void;
}

/** Why a play is over: Quit or an error, the frames asked for, nothing left to happen, the default time, or Ctrl+C. */
export type Stop = "ended" | "frames" | "idle" | "time" | "interrupted";

/**
 * Plays a game as fast as it goes, or in real time if it is live. Without `frames`, it runs at least to
 * the end of its scripted input, and for as long as it is a server.
 */
export async function play(
  game: Game,
  { frames, events = [], afterFrame, live, post = (event): void => game.post(event) }: PlayOptions,
): Promise<Stop> {
  const minute = Math.ceil(DEFAULT_SECONDS * game.program.window.tickRate);
  const last = frames ?? Math.max(minute, (events.at(-1)?.frame ?? 0) + 1);
  const isBusy = (): boolean => game.isBusy || live?.network.isOpen === true;
  let next = 0;
  while (game.frame < last || (frames === undefined && live?.network.isServing)) {
    if (frames === undefined && next === events.length && !isBusy()) return "idle";
    if (live) await live.rest();
    for (; events[next]?.frame === game.frame; next++) post(events[next]!.event);
    // As when a page is closed, the game has one more frame, to say goodbye in.
    const isLast = live?.isInterrupted === true;
    if (isLast) post({ type: "Closed" });
    game.step();
    if (live) await live.afterFrame();
    else if (isProgressDue()) showProgress(`${game.program.file}: frame ${game.frame} of ${last}`);
    const pending = afterFrame?.();
    if (pending) await pending;
    if (game.ending) return "ended";
    if (isLast) return "interrupted";
  }
  return frames !== undefined ? "frames" : isBusy() ? "time" : "idle";
}
