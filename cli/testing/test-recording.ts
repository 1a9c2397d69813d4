import { dirname, join } from "node:path";
import { formatDiagnostic } from "../../nodes/graph/diagnostic.ts";
import { readRecordingFile } from "../../nodes/graph/recording-file.ts";
import { LIBRARY } from "../../nodes/library/index.ts";
import { describeFailure } from "../../runtime/core/fault.ts";
import { type Checkpoint, Checkpoints, takeCheckpoint } from "../../runtime/recording/checkpoint.ts";
import { compareCheckpoints } from "../../runtime/recording/compare.ts";
import { followPicture } from "../../runtime/recording/last-picture.ts";
import { type Recording, writeRecording } from "../../runtime/recording/recording.ts";
import { reasonFor, Refused } from "../failure.ts";
import { loadProject, readJsonBytes } from "../project/load.ts";
import { createGame, play } from "../run/play.ts";
import { plural } from "../terminal.ts";
import { writeWhole } from "../write-whole.ts";
import { checkPicture } from "./picture.ts";
import { LatestPrints, type Verdict } from "./test-graph.ts";

const SHOWN_DIFFERENCES = 10;

function loadRecording(file: string): Recording {
  let bytes: Uint8Array;
  try {
    bytes = readJsonBytes(file);
  } catch (error) {
    throw new Refused(`${file}: error: ${reasonFor(error)}.`);
  }
  const { recording, diagnostics } = readRecordingFile(bytes, LIBRARY);
  if (!recording) throw new Refused(diagnostics.map((each) => formatDiagnostic(file, each)));
  return recording;
}

function explain(recorded: Checkpoint, now: Checkpoint, index: number): string | undefined {
  const differences = compareCheckpoints(recorded, now);
  if (differences.length === 0) return undefined;
  const unshown = differences.length - SHOWN_DIFFERENCES;
  return [
    `checkpoint ${index + 1}, after ${plural(now.after, "frame")}, is the first that differs:`,
    ...differences
      .slice(0, SHOWN_DIFFERENCES)
      .map((each) => `  ${each.name}: recorded ${each.recorded}, now ${each.now}`),
    ...(unshown > 0 ? [`  and ${unshown} more`] : []),
  ].join("\n");
}

/** Replays a recording. With `updates`, what differs is written to it instead of failing it; an error still fails. */
export async function runRecording(file: string, updates = false, trust = false): Promise<Verdict> {
  const recording = loadRecording(file);
  const { graph, seed, frames, events, checkpoints, picture } = recording;
  const prints = new LatestPrints();
  const game = createGame(await loadProject(join(dirname(file), graph), { trust }), seed, prints.add);
  const takePicture = picture === undefined ? undefined : followPicture(game);
  const fresh = new Checkpoints();
  let next = 0;
  let change: string | undefined;
  const afterFrame = (): undefined => {
    if (updates) fresh.afterFrame(game);
    const recorded = checkpoints[next];
    const hasFailed = game.ending && "failure" in game.ending;
    if (recorded?.after !== game.frame || change !== undefined || hasFailed) return;
    change = explain(recorded, takeCheckpoint(game), next++);
  };
  await play(game, { frames, events, afterFrame });

  const verdict = { frames: game.frame, prints: prints.lines };
  if (game.ending && "failure" in game.ending)
    return { ...verdict, failure: [change ?? [], describeFailure(game.ending.failure)].flat().join("\n") };
  if (game.frame < frames)
    change ??= `the game quit after ${plural(game.frame, "frame")} of the recorded ${frames}`;
  if (checkpoints.length === 0) change ??= "the recording has no checkpoints yet";
  const repainted = takePicture && checkPicture(join(dirname(file), picture!), takePicture(), updates);
  change ??= repainted;

  if (change === undefined) return { ...verdict, failure: undefined };
  if (!updates)
    return { ...verdict, failure: `${change}\nIf that is as it should be, accept it with --update.` };
  writeWhole(file, writeRecording({ ...recording, frames: game.frame, checkpoints: fresh.upTo(game) }));
  return { ...verdict, failure: undefined, isUpdated: true };
}
