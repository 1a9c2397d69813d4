import type { Program } from "../../runtime/core/program.ts";
import { formatDiagnostic, isError } from "../graph/diagnostic.ts";
import type { Analysis } from "./analysis.ts";
import { CompileCache } from "./compile-cache.ts";
import { emit, type Emitted } from "./emit.ts";
import { lower } from "./lower.ts";

export const DEFAULT_LOOP_LIMIT = 50_000_000;

export interface CompileOptions {
  /** The graph file's name, for messages. */
  readonly file: string;
  /** Makes code that can be watched, and swapped while it runs. It does the same, more slowly. */
  readonly debug?: boolean;
  /** The same one for each version of a document that is being edited. */
  readonly cache?: CompileCache;
}

function translate(analysis: Analysis, debug: boolean, cache: CompileCache): Emitted {
  const result = emit(...lower(analysis, debug, cache));
  if (!("stale" in result)) return result;
  for (const section of result.stale) cache.forget(section);
  return translate(analysis, debug, cache);
}

/** Compiles a document in which `check` found no error. */
export function compile(analysis: Analysis, options: CompileOptions): Program {
  const { file, debug = false, cache = new CompileCache() } = options;
  const error = analysis.diagnostics.find(isError);
  if (error) throw new Error(`Expected a graph with no errors, but got: ${formatDiagnostic(file, error)}`);
  const { window, assets, parts, capabilities, document } = analysis;
  const loopLimit = Math.floor(document.loopLimit ?? DEFAULT_LOOP_LIMIT);
  const emitted = translate(analysis, debug, cache);
  const modules = emitted.imports.includes("CustomNodes")
    ? [...analysis.library.values()].find((node) => node.modules)?.modules
    : undefined;
  return { file, ...emitted, modules, window, loopLimit, assets, parts, capabilities };
}
