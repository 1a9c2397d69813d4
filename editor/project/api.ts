// What the editor and its file server say to each other. Paths use forward slashes, from the served folder.

export const GRAPH_SUFFIX = ".graph.json";
export const MAX_FILE_BYTES = 256 * 1024 * 1024;

/** Where deleted files go, so that deleting can be undone. The only hidden folder that the server touches. */
export const TRASH = ".trash";

/** The user's folder, or the examples that ship with Tickwire, which are never written. */
export type Volume = "projects" | "examples";

export interface GraphSummary {
  readonly path: string;
  readonly title: string;
  readonly description: string;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** The path of a picture of the game, if its folder has one. */
  readonly cover: string | undefined;
}

export interface Workspace {
  /** The served folder on disk. Requests name it, so that a page never writes to a server that now serves another. */
  readonly folder: string;
  readonly graphs: readonly GraphSummary[];
  readonly examples: readonly GraphSummary[];
}

export interface FileEntry {
  /** From the folder that was listed. */
  readonly path: string;
  readonly size: number;
  readonly modified: number;
}

/** Within a project, where an export as a folder goes. */
export const EXPORT_FOLDER = "export";

export type ExportForm = "html" | "zip" | "folder";

/** What takes up an export, the largest first. */
export type ExportShares = readonly {
  readonly name: string;
  readonly kind: string;
  readonly bytes: number;
}[];

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function joinPath(folder: string, path: string): string {
  return folder === "" ? path : `${folder}/${path}`;
}

/** "games/pong.graph.json" gives "pong". */
export function graphName(path: string): string {
  return nameOf(path).replace(/(\.graph)?\.json$/i, "");
}

/** Whether a path within a project is of a file that exporting as a folder wrote. */
export function isExported(path: string): boolean {
  return new RegExp(`^${EXPORT_FOLDER}/[^/]+/(index\\.html|game/\\w+\\.js)$`).test(path);
}

export function isGraphFile(path: string): boolean {
  return path.toLowerCase().endsWith(GRAPH_SUFFIX);
}

/** The page of the editor that opens a graph file. */
export function editorAddress(path: string, volume: Volume = "projects"): string {
  return `/?${volume === "examples" ? "example" : "file"}=${encodeURIComponent(path).replaceAll("%2F", "/")}`;
}

/** "a/pong.graph.json" with "mine" gives "a/pong-mine.graph.json". */
export function taggedPath(path: string, tag: string): string {
  return path.replace(/((\.test)?\.graph)?(\.[^./]*)?$/i, (ending) => `-${tag}${ending}`);
}

/** A place in the trash beside a file. `count` tells apart files of one name. */
export function trashPath(path: string, count: number): string {
  return joinPath(
    folderOf(path),
    `${TRASH}/${count === 1 ? nameOf(path) : taggedPath(nameOf(path), `${count}`)}`,
  );
}
