import type { Game } from "../../runtime/core/game.ts";
import { snapshotOf } from "../../runtime/core/snapshot.ts";
import type { Stop } from "./play.ts";

interface Outcome {
  readonly stop: Stop;
  readonly exitCode: number;
  readonly prints: readonly string[];
  readonly sounds: readonly object[];
}

/** What `run --json` prints. */
export function writeReport(
  { frame, seed, ending, variables }: Game,
  { stop, exitCode, prints, sounds }: Outcome,
): string {
  const error = ending && "failure" in ending ? ending.failure : undefined;
  const stopped = stop !== "ended" ? stop : error ? "error" : "quit";
  return JSON.stringify(
    { frames: frame, seed, stopped, exitCode, error, prints, variables: snapshotOf(variables), sounds },
    undefined,
    2,
  );
}
