import type { Program } from "../../runtime/core/program.ts";
import { formatDiagnostic, isError } from "../graph/diagnostic.ts";
import type { Analysis } from "./analysis.ts";
import { emit } from "./emit.ts";
import { lower } from "./lower.ts";

export const DEFAULT_LOOP_LIMIT = 50_000_000;

export interface CompileOptions {
  /** The graph file's name, for messages. */
  readonly file: string;
  /** Makes code that can be watched, and swapped while it runs. It does the same, more slowly. */
  readonly debug?: boolean;
}

/** Compiles a document in which `check` found no error. */
export function compile(analysis: Analysis, { file, debug = false }: CompileOptions): Program {
  const error = analysis.diagnostics.find(isError);
  if (error) throw new Error(`Expected a graph with no errors, but got: ${formatDiagnostic(file, error)}`);
  const { window, assets, parts, capabilities, document } = analysis;
  const loopLimit = Math.floor(document.loopLimit ?? DEFAULT_LOOP_LIMIT);
  const emitted = emit(lower(analysis, debug));
  const modules = emitted.imports.includes("CustomNodes")
    ? [...analysis.library.values()].find((node) => node.modules)?.modules
    : undefined;
  return { file, ...emitted, modules, window, loopLimit, assets, parts, capabilities };
}
