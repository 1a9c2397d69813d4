import type { ScriptedEvent } from "../../runtime/core/system.ts";
import type { Value } from "../../runtime/core/value.ts";
import type { Library, NodeDeclaration } from "../declaration/node.ts";
import type { Diagnostic } from "./diagnostic.ts";
import {
  isJsonArray,
  isJsonObject,
  type Json,
  JsonError,
  type JsonObject,
  parseJson,
  showJson,
} from "./json.ts";
import { literalFits, literalValue, zeroOf } from "./literal.ts";
import { didYouMean } from "./nearest.ts";
import { isNetworkEvent, readNetworkEvent } from "./network-input.ts";

export interface InputScript {
  readonly seed: number | undefined;
  /** How long a recording is. */
  readonly frames?: number | undefined;
  /** By frame, and within a frame in the file's order. */
  readonly events: readonly ScriptedEvent[];
}

type Report = (message: string, remedy?: string) => undefined;

const MAX_DIAGNOSTICS = 20;

/** Reads an input file. The events that it may hold, and their keys, come from the event nodes. */
export function readInputFile(
  input: Uint8Array | string,
  library: Library,
): { script: InputScript; diagnostics: Diagnostic[] } {
  try {
    return readInputScript(parseJson(input), library);
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    const { message, line } = error;
    return {
      script: { seed: undefined, events: [] },
      diagnostics: [{ severity: "error", code: "syntax", message, line }],
    };
  }
}

export function readInputScript(
  json: Json,
  library: Library,
): { script: InputScript; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (message, remedy) => {
    if (diagnostics.length < MAX_DIAGNOSTICS)
      diagnostics.push({ severity: "error", code: "input", message, remedy });
    return undefined;
  };
  const file: JsonObject = isJsonObject(json) ? json : {};
  const { seed, frames, events = "seed" in file ? [] : undefined } = file;
  const hasSeed = typeof seed === "number" && Number.isSafeInteger(seed);
  if (seed !== undefined && !hasSeed) report(`"seed" must be a whole number, but is ${showJson(seed)}`);
  const hasFrames = typeof frames === "number" && Number.isSafeInteger(frames) && frames > 0;
  if (frames !== undefined && !hasFrames)
    report(`"frames" must be a whole number from 1 up, but is ${showJson(frames)}`);
  if (!isJsonArray(events)) {
    const what =
      file["format"] === "tickwire"
        ? "this is a graph, not an input file"
        : 'an input file needs a list of "events"';
    report(what, 'Write {"events": [{"frame": 3, "type": "KeyPressed", "key": "Right"}]}.');
  }

  const types = new Map(
    [...library.values()].filter(({ trigger }) => trigger?.isInput).map((node) => [node.type.slice(2), node]),
  );
  const read = (isJsonArray(events) ? events : []).flatMap(
    (event, index) =>
      readEvent(event, types, (message, remedy) => report(`event ${index + 1}: ${message}`, remedy)) ?? [],
  );
  return {
    script: {
      seed: hasSeed ? seed : undefined,
      frames: hasFrames ? frames : undefined,
      events: read.sort((a, b) => a.frame - b.frame),
    },
    diagnostics,
  };
}

function readEvent(
  json: Json,
  types: ReadonlyMap<string, NodeDeclaration>,
  report: Report,
): ScriptedEvent | undefined {
  if (!isJsonObject(json)) return report(`it must be an object, but is ${showJson(json)}`);
  const { frame, type, ...keys } = json;
  if (typeof frame !== "number" || !Number.isSafeInteger(frame) || frame < 0) {
    return report(`"frame" must be a whole number from 0 up, but is ${showJson(frame)}`);
  }
  if (type === undefined) return report('it needs a "type", such as "KeyPressed"');
  const name = typeof type === "string" ? type : "";
  const declaration = types.get(name);
  if (!declaration)
    return report(
      `there is no input event ${showJson(type)}`,
      didYouMean(name.replace(/^On/, ""), types.keys()),
    );
  if (isNetworkEvent(name)) return { frame, event: readNetworkEvent(name, keys, report) };

  const names = declaration.outputs.map((pin) => pin.name);
  for (const key of Object.keys(keys))
    if (!names.includes(key)) report(`${name} has no ${showJson(key)}`, didYouMean(key, names));
  const event: Record<string, Value> = {};
  for (const pin of declaration.outputs) {
    const given = keys[pin.name];
    const value = given ?? pin.default ?? zeroOf(pin.type);
    if (!literalFits(value, pin.type))
      return report(`"${pin.name}" takes ${pin.type}, but is ${showJson(value)}`);
    if (pin.choices && typeof value === "string" && !pin.choices.includes(value) && value !== pin.default) {
      if (given === undefined) return report(`${name} needs a "${pin.name}"`);
      return report(`${showJson(value)} is not a choice for "${pin.name}"`, didYouMean(value, pin.choices));
    }
    event[pin.name] = literalValue(value, pin.type);
  }
  return { frame, event: { ...event, type: name } };
}
