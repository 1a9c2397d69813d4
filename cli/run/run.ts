import { Mixer } from "../../runtime/audio/mixer.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import type { Game } from "../../runtime/core/game.ts";
import type { InputEvent } from "../../runtime/core/system.ts";
import { Graphics } from "../../runtime/graphics/graphics.ts";
import { EXIT_FAILED } from "../failure.ts";
import type { TrustOption } from "../options.ts";
import { loadProject } from "../project/load.ts";
import type { Screenshot } from "../screenshot/screenshot.ts";
import { flush, plural, print, tell } from "../terminal.ts";
import { writeWhole } from "../write-whole.ts";
import { loadInput } from "./input.ts";
import { goesOnline } from "./permission.ts";
import { createGame, play, type Stop } from "./play.ts";
import { writeReport } from "./report.ts";
import { useSavedData } from "./saved-data.ts";

export interface RunOptions extends TrustOption {
  readonly frames?: number;
  readonly seed?: number;
  readonly input?: string;
  readonly screenshot?: string;
  readonly savedData?: string;
  readonly json?: boolean;
  readonly allowNet?: boolean;
}

/** A system has room for 0 to 255, and must not read any other code as success. */
function exitCodeOf({ ending }: Game): number {
  if (!ending) return 0;
  if ("failure" in ending) return EXIT_FAILED;
  const code = Math.trunc(ending.quit) & 255;
  return code === 0 && ending.quit !== 0 ? EXIT_FAILED : code;
}

function explain(stop: Stop, { frame, ending }: Game): void {
  const frames = plural(frame, "frame");
  if (ending && "failure" in ending) tell(describeFailure(ending.failure));
  else if (stop === "interrupted") tell(`Stopped on request after ${frames}.`);
  else if (stop === "idle") tell(`Stopped after ${frames}, since nothing more can happen.`);
  else if (stop === "time")
    tell(
      `Stopped after one minute of game time, or the end of the input (${frames}). Give --frames to run longer.`,
    );
}

async function prepareScreenshot(game: Game): Promise<Screenshot> {
  return new (await import("../screenshot/screenshot.ts")).Screenshot(game);
}

/** Runs a graph file headless, and returns the exit code. */
export async function run(file: string, options: RunOptions): Promise<number> {
  const project = await loadProject(file, { trust: options.trust });
  const script = options.input === undefined ? undefined : loadInput(options.input, project.analysis.library);
  const isOnline = goesOnline(project.program, script, options.allowNet ?? false);
  const prints: string[] = [];
  const game = createGame(
    project,
    options.seed ?? script?.seed ?? 0,
    options.json ? (line) => void prints.push(line) : print,
  );
  const sounds = options.json ? game.use(Mixer).record() : [];
  const saveData = options.savedData === undefined ? undefined : useSavedData(game, options.savedData);

  game.use(Graphics).list.isOptional = true;
  const screenshot = options.screenshot === undefined ? undefined : await prepareScreenshot(game);

  const afterFrame = (): Promise<void> | undefined => {
    flush();
    return screenshot?.isBehind ? screenshot.catchUp() : undefined;
  };
  const post = (event: InputEvent): void => game.post(event);
  const live = isOnline ? new (await import("./live.ts")).Live(game, post, tell) : undefined;
  const stop = await play(game, {
    frames: options.frames ?? script?.frames,
    events: script?.events,
    afterFrame,
    live,
    post,
  }).finally(() => live?.close());
  const picture = await screenshot?.finish();

  explain(stop, game);
  saveData?.();
  if (picture) writeWhole(options.screenshot!, picture);
  const exitCode = exitCodeOf(game);
  if (options.json) print(writeReport(game, { stop, exitCode, prints, sounds }));
  return exitCode;
}
