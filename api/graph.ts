import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { examine, graphFileAt } from "../cli/project/load.ts";
import { compile } from "../nodes/compiler/compile.ts";
import { type Diagnostic, formatDiagnostic, isError } from "../nodes/graph/diagnostic.ts";
import { HeadlessGame } from "./game.ts";
import type { Graph, LoadOptions, Problem } from "./types.ts";

/** A path, or a `file:` URL. */
type Place = string | { readonly href: string };

function fileAt(place: Place): string {
  return graphFileAt(typeof place === "string" ? place : fileURLToPath(place.href));
}

function problemsOf(file: string, diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics.map((diagnostic) => {
    const { severity, code, node } = diagnostic;
    const remedy = diagnostic.remedy?.replace("add --trust", "pass { trust: true }");
    return { severity, code, node, message: formatDiagnostic(file, { ...diagnostic, remedy }) };
  });
}

/** All that is wrong with a graph file, or the folder of one, and with its assets. */
export async function checkGraph(path: Place, options: LoadOptions = {}): Promise<Problem[]> {
  const file = fileAt(path);
  return problemsOf(file, (await examine(file, options.trust === true)).diagnostics);
}

/** Reads, checks and compiles a graph file, or the folder of one. Rejects with all of its errors. */
export async function loadGraph(path: Place, options: LoadOptions = {}): Promise<Graph> {
  const file = fileAt(path);
  const { diagnostics, usable } = await examine(file, options.trust === true);
  if (!usable) {
    const errors = problemsOf(file, diagnostics.filter(isError));
    throw new Error(errors.map(({ message }) => message).join("\n"));
  }
  const project = { ...usable, program: compile(usable.analysis, { file: basename(file) }) };
  return {
    code: project.program.source,
    warnings: problemsOf(file, diagnostics),
    createGame: ({ seed = 0 } = {}) => new HeadlessGame(project, seed),
  };
}
