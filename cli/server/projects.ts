import { randomUUID } from "node:crypto";
import { existsSync, renameSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import {
  type FileEntry,
  folderOf,
  GRAPH_SUFFIX,
  graphName,
  type GraphSummary,
  isGraphFile,
  joinPath,
  nameOf,
} from "../../editor/project/api.ts";
import { inWords } from "../../nodes/declaration/define.ts";
import { EMPTY_DOCUMENT, type GraphDocument, graphsOf } from "../../nodes/graph/document.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { writeGraph } from "../../nodes/graph/write.ts";
import { Refusal } from "./refusal.ts";
import type { ServedFolder } from "./served-folder.ts";

/** A project's files, by their paths within its folder. */
export type ProjectFiles = ReadonlyMap<string, Uint8Array>;

const NODE_EXAMPLES = "node-examples";
/** These lead the examples, from the simplest on. */
const GAMES = ["first-game", "pong", "platformer", "zombie-arena"];
const SEARCH_DEPTH = 3;
/** Larger graphs are listed by their file's name, unread. */
const MAX_SUMMARISED_BYTES = 2 * 1024 * 1024;

export function isTest(path: string): boolean {
  return /\.test\.(graph|input)\.json$/i.test(path);
}

/** A graph that cannot be read is still listed: opening it says why. */
function peek(folder: ServedFolder, { path, size }: FileEntry): GraphDocument | undefined {
  try {
    return size > MAX_SUMMARISED_BYTES ? undefined : readGraph(folder.read(path)).document;
  } catch {
    return undefined;
  }
}

function summarise(folder: ServedFolder, file: FileEntry, files: readonly FileEntry[]): GraphSummary {
  const { path, modified } = file;
  const document = peek(folder, file);
  const [title, description] = [document?.window["title"], document?.extra["description"]];
  const cover = joinPath(folderOf(path), "cover.png");
  return {
    path,
    modified,
    title: typeof title === "string" && title !== "" ? title : graphName(path),
    description: typeof description === "string" ? description : "",
    cover: files.some((each) => each.path === cover) ? cover : undefined,
  };
}

/** The graph files in and near the top of a folder, the latest changed first. */
export function listGraphs(folder: ServedFolder): GraphSummary[] {
  const files = folder.list("", SEARCH_DEPTH);
  const graphs = files.filter(({ path }) => isGraphFile(path));
  return graphs.map((file) => summarise(folder, file, files)).sort((a, b) => b.modified - a.modified);
}

/** The example projects: the games, and then the rest by name. */
export function listExamples(examples: ServedFolder): GraphSummary[] {
  const files = examples.list("", 1);
  const graphs = files.filter(({ path }) => isGraphFile(path) && !isTest(path));
  const rank = ({ path }: FileEntry): number => [...GAMES, folderOf(path)].indexOf(folderOf(path));
  return graphs.sort((a, b) => rank(a) - rank(b)).map((file) => summarise(examples, file, files));
}

/** For each node type, the path of an example that has one: the smallest whose note names it, or else the smallest. */
export function nodeExamples(examples: ServedFolder): Record<string, string> {
  const files = examples.list("", 1).filter(({ path }) => folderOf(path) === NODE_EXAMPLES);
  const typesIn = (document: GraphDocument): string[] =>
    graphsOf(document).flatMap(([, graph]) => [...graph.nodes.values()].map(({ type }) => type));
  const uses = files
    .filter(({ path }) => isGraphFile(path))
    .flatMap(({ path }) => {
      const { document = EMPTY_DOCUMENT } = readGraph(examples.read(path));
      const types = typesIn(document);
      const about = [...document.notes.values()].map(({ text }) => text).join(" ");
      return types.map((type) => ({
        type,
        path,
        size: types.length,
        isTopic: new RegExp(`\\b${inWords(type)}\\b(?! [A-Z])`).test(about),
      }));
    });
  const bestLast = uses.sort((a, b) => Number(a.isTopic) - Number(b.isTopic) || b.size - a.size);
  return Object.fromEntries(bestLast.map(({ type, path }) => [type, path]));
}

/** A name that is safe as a folder's on every system. */
function folderName(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["game"];
  const name = /^.{0,50}/u.exec(words.join("-"))![0];
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name) ? `${name}-game` : name;
}

/** Makes a project in a folder of a new name, whole or not at all. Returns the path of its main graph. */
export async function addProject(
  folder: ServedFolder,
  title: string,
  files: ProjectFiles,
  main: string,
): Promise<string> {
  const temporary = join(folder.root, `.${randomUUID()}.tmp`);
  try {
    for (const [path, bytes] of files) {
      await mkdir(dirname(join(temporary, path)), { recursive: true });
      await writeFile(join(temporary, path), bytes);
    }
    let name = folderName(title);
    for (let count = 2; existsSync(join(folder.root, name)); count++) name = `${folderName(title)}-${count}`;
    renameSync(temporary, join(folder.root, name));
    return joinPath(name, main);
  } finally {
    await rm(temporary, { recursive: true, force: true });
  }
}

export function addEmptyProject(folder: ServedFolder, title: string): Promise<string> {
  const main = `${folderName(title)}${GRAPH_SUFFIX}`;
  const text = writeGraph({ ...EMPTY_DOCUMENT, window: { title } });
  return addProject(folder, title, new Map([[main, Buffer.from(text)]]), main);
}

/** Copies an example's folder. The examples of nodes share one, so of its tests only the one asked for is copied. */
export function copyExample(folder: ServedFolder, examples: ServedFolder, path: string): Promise<string> {
  const [source, main] = [folderOf(path), nameOf(path)];
  const isWanted = (file: string): boolean =>
    !isTest(path) || !isTest(file) || file.startsWith(`${graphName(path)}.`);
  const paths = examples
    .list(source)
    .map((file) => file.path)
    .filter(isWanted);
  if (!paths.includes(main)) throw new Refusal(404, `There is no example ${JSON.stringify(path)}.`);
  const files = new Map(paths.map((file) => [file, examples.read(joinPath(source, file))]));
  return addProject(folder, isTest(path) ? graphName(path).replace(/\.test$/, "") : source, files, main);
}
