import type { Program } from "../../runtime/core/program.ts";
import type { Analysis } from "./analysis.ts";

export interface CompileOptions {
  /** The graph file's name, for messages. */
  readonly file: string;
}

export declare function compile(analysis: Analysis, options: CompileOptions): Program;
