import type { ScriptedEvent } from "../core/system.ts";
import type { Checkpoint } from "./checkpoint.ts";

export const RECORDING_FORMAT = "tickwire-replay";
export const RECORDING_VERSION = 1;
export const RECORDING_SUFFIX = ".replay.json";

/** A play that can be run again: an input file that also says what came of it. */
export interface Recording {
  /** The graph file, from the recording's folder. */
  readonly graph: string;
  readonly seed: number;
  readonly frames: number;
  /** A PNG of the last frame, beside the recording. */
  readonly picture?: string | undefined;
  readonly events: readonly ScriptedEvent[];
  readonly checkpoints: readonly Checkpoint[];
}

/** JSON on one line. Unlike `JSON.stringify`, it keeps the sign of zero. */
function inline(value: unknown): string {
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === "function" ? inline(toJSON.call(value)) : `{${members(value, inline).join(", ")}}`;
}

function members(record: object, write: (value: unknown) => string): string[] {
  return Object.entries(record).flatMap(([key, value]) =>
    value === undefined ? [] : [`${JSON.stringify(key)}: ${write(value)}`],
  );
}

function block(brackets: "[]" | "{}", lines: readonly string[]): string {
  if (lines.length === 0) return brackets;
  return `${brackets[0]}\n${lines.join(",\n")}`.replaceAll("\n", "\n  ") + `\n${brackets[1]}`;
}

function writeCheckpoint({ variables, objects, ...rest }: Checkpoint): string {
  const eachOnALine = (list: unknown): string => block("[]", (list as unknown[]).map(inline));
  return block("{}", [
    ...members(rest, inline),
    `"variables": ${block("{}", members(variables, inline))}`,
    `"objects": ${block("{}", members(objects, eachOnALine))}`,
  ]);
}

/** One event, variable or object a line, so that a change shows well in a diff. */
export function writeRecording({ graph, seed, frames, picture, events, checkpoints }: Recording): string {
  const lines = events
    .filter(({ frame }) => frame < frames)
    .map(({ frame, event: { type, ...outputs } }) => inline({ frame, type, ...outputs }));
  const head = { format: RECORDING_FORMAT, version: RECORDING_VERSION, graph, seed, frames, picture };
  return `${block("{}", [
    ...members(head, inline),
    `"events": ${block("[]", lines)}`,
    `"checkpoints": ${block("[]", checkpoints.map(writeCheckpoint))}`,
  ])}\n`;
}
