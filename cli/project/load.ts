import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { check } from "../../nodes/compiler/check.ts";
import { compile, type CompileOptions } from "../../nodes/compiler/compile.ts";
import { type Diagnostic, formatDiagnostic, isError } from "../../nodes/graph/diagnostic.ts";
import type { GraphDocument } from "../../nodes/graph/document.ts";
import { MAX_JSON_BYTES } from "../../nodes/graph/json.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { literalStrings } from "../../nodes/graph/strings.ts";
import type { Assets } from "../../runtime/assets/assets.ts";
import { loadAssets } from "../../runtime/assets/load.ts";
import type { Program } from "../../runtime/core/program.ts";
import { reasonFor, Refused } from "../failure.ts";
import { ProjectFolder } from "./files.ts";
import { isFolder } from "./find.ts";
import { libraryFor, type Trust } from "./library.ts";

/** A graph file that is ready to run or export. */
export interface Project {
  readonly analysis: Analysis;
  readonly program: Program;
  readonly assets: Assets;
}

export interface Examination {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there is any error. */
  readonly usable?: Omit<Project, "program">;
}

/** The bytes of a JSON file. Throws an error whose `reasonFor` says why not. */
export function readJsonBytes(path: string): Uint8Array {
  if (statSync(path).size > MAX_JSON_BYTES) {
    throw new Error(`the file is larger than the limit of ${MAX_JSON_BYTES / 1024 / 1024} MB`);
  }
  return readFileSync(path);
}

/** A project's folder stands for its graph file, if it has just one beside its tests. */
export function graphFileAt(path: string): string {
  if (!isFolder(path)) return path;
  const graphs = readdirSync(path).filter((name) => /(?<!\.test)\.graph\.json$/i.test(name));
  if (graphs.length > 1)
    throw new Refused(`${path}: error: it has several graphs. Name one: ${graphs.join(", ")}.`);
  return join(path, graphs[0] ?? "");
}

function* filesFor(document: GraphDocument, folder: ProjectFolder): Iterable<string> {
  const listed = new Set(folder.list());
  yield* listed;
  for (const text of literalStrings(document)) {
    if (/^.{1,1000}\.\w{2,5}$/.test(text) && !listed.has(text) && folder.has(text)) yield text;
  }
}

/** Where to lay the blame for a file that cannot be decoded: on the first node that names it. */
function userOf({ graphs }: Analysis, path: string): Partial<Diagnostic> {
  for (const { nodes, ref } of graphs.values()) {
    for (const { id, node, inputs } of nodes.values()) {
      const input = inputs.find(({ pin, value }) => pin.asset && value === path);
      if (input) return { graph: ref, node: id, nodeType: node.type, pin: input.pin.name };
    }
  }
  return {};
}

/** Finds everything that is wrong with a graph file and its assets. */
export async function examine(file: string, trust: Trust = false): Promise<Examination> {
  let bytes: Uint8Array;
  try {
    bytes = readJsonBytes(file);
  } catch (error) {
    return { diagnostics: [{ severity: "error", code: "unreadable", message: reasonFor(error) }] };
  }
  const { document, diagnostics: ofShape } = readGraph(bytes);
  if (!document) return { diagnostics: ofShape };

  const folder = new ProjectFolder(dirname(file));
  const { library, problem } = await libraryFor(folder, document.modules, trust);
  const analysis = check(document, { library, files: filesFor(document, folder) });
  const { assets, problems } = await loadAssets(analysis, (path) => folder.read(path));
  const ofAssets = problems.map(({ path, message }): Diagnostic => {
    const text = `${JSON.stringify(path)} cannot be used: ${message.replace(/\.$/, "")}`;
    return { severity: "error", code: "bad-asset", message: text, ...userOf(analysis, path) };
  });
  // Without its modules, there is no telling which node types a graph lacks.
  const ofNodes = problem
    ? [problem, ...analysis.diagnostics.filter(({ code }) => code !== "unknown-node-type")]
    : analysis.diagnostics;
  const diagnostics = [...ofShape, ...ofAssets, ...ofNodes];
  return diagnostics.some(isError) ? { diagnostics } : { diagnostics, usable: { analysis, assets } };
}

/** Reads, checks and compiles a graph file. Throws `Refused` with all of its errors. */
export async function loadProject(
  path: string,
  { trust, ...options }: Omit<CompileOptions, "file"> & { readonly trust?: Trust | undefined } = {},
): Promise<Project> {
  const file = graphFileAt(path);
  const { diagnostics, usable } = await examine(file, trust);
  if (!usable) throw new Refused(diagnostics.filter(isError).map((each) => formatDiagnostic(file, each)));
  return { ...usable, program: compile(usable.analysis, { ...options, file: basename(file) }) };
}
