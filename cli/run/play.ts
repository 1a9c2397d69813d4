import type { ScriptedEvent } from "../../nodes/graph/input-file.ts";
import * as api from "../../runtime/api.ts";
import { Game } from "../../runtime/core/game.ts";
import { link } from "../../runtime/core/link.ts";
import type { Project } from "../project/load.ts";
import { tell } from "../terminal.ts";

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
}

/** Why a play is over: Quit or an error, the frames asked for, nothing left to happen, or the default time. */
export type Stop = "ended" | "frames" | "idle" | "time";

/** Plays a game as fast as it goes. Without `frames`, it runs at least to the end of its scripted input. */
export async function play(game: Game, { frames, events = [], afterFrame }: PlayOptions): Promise<Stop> {
  const minute = Math.ceil(DEFAULT_SECONDS * game.program.window.tickRate);
  const last = frames ?? Math.max(minute, (events.at(-1)?.frame ?? 0) + 1);
  let next = 0;
  while (game.frame < last) {
    if (frames === undefined && next === events.length && !game.isBusy) return "idle";
    for (; events[next]?.frame === game.frame; next++) game.post(events[next]!.event);
    game.step();
    const pending = afterFrame?.();
    if (pending) await pending;
    if (game.ending) return "ended";
  }
  return frames !== undefined ? "frames" : game.isBusy ? "time" : "idle";
}
