import { existsSync } from "node:fs";
import { describeFailure } from "../../runtime/core/fault.ts";
import type { Project } from "../project/load.ts";
import { loadInput } from "../run/input.ts";
import { createGame, play } from "../run/play.ts";

/** What came of one test. */
export interface Verdict {
  /** Why it failed, if it did. */
  readonly failure: string | undefined;
  readonly frames: number;
  readonly prints: readonly string[];
  /** A recording was written anew. */
  readonly isUpdated?: boolean;
}

const MAX_KEPT_PRINTS = 1000;

export class LatestPrints {
  readonly #lines: string[] = [];

  readonly add = (line: string): void => {
    if (this.#lines.push(line) > 2 * MAX_KEPT_PRINTS) this.#lines.splice(0, MAX_KEPT_PRINTS);
  };

  get lines(): string[] {
    return this.#lines.slice(-MAX_KEPT_PRINTS);
  }
}

/** Plays a test graph, with the input in `NAME.input.json` if that stands beside `NAME.graph.json`. */
export async function runTestGraph(file: string, project: Project, frames?: number): Promise<Verdict> {
  const inputFile = file.replace(/(\.graph)?\.json$/i, "") + ".input.json";
  const script = existsSync(inputFile) ? loadInput(inputFile, project.analysis.library) : undefined;
  const prints = new LatestPrints();
  const game = createGame(project, script?.seed ?? 0, prints.add);
  await play(game, { frames, events: script?.events });

  const { ending } = game;
  let failure: string | undefined;
  if (ending && "failure" in ending) failure = describeFailure(ending.failure);
  else if (ending && ending.quit !== 0)
    failure = `it quit with code ${ending.quit} in frame ${game.frame - 1}`;
  return { failure, frames: game.frame, prints: prints.lines };
}
