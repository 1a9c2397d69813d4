import type { Program } from "../../runtime/core/program.ts";
import { formatDiagnostic, isError } from "../graph/diagnostic.ts";
import type { Analysis } from "./analysis.ts";
import { emit } from "./emit.ts";
import { lower } from "./lower.ts";
import type { Probe } from "./lower/context.ts";

export const DEFAULT_LOOP_LIMIT = 50_000_000;

export interface CompileOptions {
  /** The graph file's name, for messages. */
  readonly file: string;
  readonly probe?: Probe;
}

/** Compiles a document in which `check` found no error. */
export function compile(analysis: Analysis, { file, probe }: CompileOptions): Program {
  const error = analysis.diagnostics.find(isError);
  if (error) throw new Error(`Expected a graph with no errors, but got: ${formatDiagnostic(file, error)}`);
  const { window, assets, parts, capabilities, document } = analysis;
  const loopLimit = Math.floor(document.loopLimit ?? DEFAULT_LOOP_LIMIT);
  return { file, ...emit(lower(analysis, probe)), window, loopLimit, assets, parts, capabilities };
}
