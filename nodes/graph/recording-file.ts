import type { Checkpoint } from "../../runtime/recording/checkpoint.ts";
import { type Recording, RECORDING_VERSION } from "../../runtime/recording/recording.ts";
import type { Library } from "../declaration/node.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { readInputScript } from "./input-file.ts";
import { isJsonArray, isJsonObject, type Json, JsonError, parseJson, showJson } from "./json.ts";

/** A day at 60 frames a second, and a little more. */
export const MAX_RECORDED_FRAMES = 6_000_000;

type Report = (message: string, remedy?: string) => void;

function isCount(json: Json | undefined, most: number): json is number {
  return typeof json === "number" && Number.isInteger(json) && json >= 1 && json <= most;
}

function readCheckpoints(json: Json, frames: number, report: Report): Checkpoint[] {
  if (!isJsonArray(json)) report(`"checkpoints" must be a list, but is ${showJson(json)}`);
  const checkpoints: Checkpoint[] = [];
  for (const [index, each] of (isJsonArray(json) ? json : []).entries()) {
    const { after, quit, variables = {}, objects = {} } = isJsonObject(each) ? each : {};
    const first = (checkpoints.at(-1)?.after ?? 0) + 1;
    let problem: string | undefined;
    if (!isCount(after, frames) || after < first)
      problem = `"after" must be a count of frames from ${first} to ${frames}, but is ${showJson(after)}`;
    else if (!isJsonObject(variables))
      problem = `"variables" must be an object, but is ${showJson(variables)}`;
    else if (!isJsonObject(objects) || !Object.values(objects).every(isJsonArray))
      problem = `"objects" must have a list for each object type, but is ${showJson(objects)}`;
    if (problem === undefined) checkpoints.push({ after, quit, variables, objects } as Checkpoint);
    else {
      report(`checkpoint ${index + 1}: ${problem}`);
      break;
    }
  }
  return checkpoints;
}

/** Reads a `NAME.replay.json`. There is a recording only if there are no diagnostics. */
export function readRecordingFile(
  input: Uint8Array | string,
  library: Library,
): { recording?: Recording; diagnostics: Diagnostic[] } {
  let json: Json;
  try {
    json = parseJson(input);
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return { diagnostics: [{ severity: "error", code: "syntax", message: error.message, line: error.line }] };
  }
  const {
    version = RECORDING_VERSION,
    graph,
    frames,
    picture,
    checkpoints = [],
  } = isJsonObject(json) ? json : {};
  if (version !== RECORDING_VERSION) {
    const message = `the recording has version ${showJson(version)}, and this Tickwire reads version ${RECORDING_VERSION}`;
    return { diagnostics: [{ severity: "error", code: "version", message }] };
  }

  const { script, diagnostics } = readInputScript(json, library);
  if (diagnostics.length > 0) return { diagnostics };
  const report: Report = (message, remedy) =>
    diagnostics.push({ severity: "error", code: "recording", message, remedy });
  if (typeof graph !== "string" || graph === "")
    report('a recording must name its "graph"', 'Write "graph": "my-game.graph.json".');
  if (picture !== undefined && !(typeof picture === "string" && /^[^/\\:]+\.png$/i.test(picture)))
    report(`"picture" must be the name of a PNG file beside the recording, but is ${showJson(picture)}`);
  if (!isCount(frames, MAX_RECORDED_FRAMES)) {
    report(`"frames" must be a whole number from 1 to ${MAX_RECORDED_FRAMES}, but is ${showJson(frames)}`);
    return { diagnostics };
  }
  const recording = {
    graph: graph as string,
    seed: script.seed ?? 0,
    frames,
    picture: picture as string | undefined,
    events: script.events,
    checkpoints: readCheckpoints(checkpoints, frames, report),
  };
  return diagnostics.length > 0 ? { diagnostics } : { recording, diagnostics };
}
