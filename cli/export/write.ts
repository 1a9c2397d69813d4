import { existsSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { GENERATOR_TAG } from "../../nodes/export/page.ts";
import { reasonFor, Refused } from "../failure.ts";
import { writeWhole } from "../write-whole.ts";
import type { Export } from "./build.ts";
import { PAGE, scriptsOf } from "./form.ts";

/** The folders above a path that do not exist yet, innermost first. */
function missingFolders(path: string): string[] {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? [] : [folder, ...missingFolders(folder)];
}

/** Tidying up is not worth failing for, or hiding another failure behind. */
function tidy(remove: (path: string) => void, path: string): boolean {
  try {
    remove(path);
    return true;
  } catch {
    return false;
  }
}

/** Writes files in order. If one fails, every file and folder that this added is taken back. */
function writeAll(files: readonly (readonly [path: string, bytes: Uint8Array])[]): void {
  const newFiles = files.map(([path]) => resolve(path)).filter((path) => !existsSync(path));
  const newFolders = newFiles.flatMap(missingFolders).sort((a, b) => b.length - a.length);
  try {
    for (const [path, bytes] of files) writeWhole(path, bytes);
  } catch (error) {
    for (const path of newFiles) tidy(rmSync, path);
    for (const path of newFolders) tidy(rmdirSync, path);
    throw error;
  }
}

/** The text of the export that is in a folder already, or empty. Refuses to go near any other page. */
function earlierPage(path: string): string {
  let text: string;
  try {
    if (!existsSync(path)) return "";
    text = readFileSync(path, "utf8");
  } catch (error) {
    throw new Refused(`${path}: error: it cannot be replaced: ${reasonFor(error)}.`);
  }
  if (text.includes(GENERATOR_TAG)) return text;
  throw new Refused(
    `${path}: error: it is not an exported game, so it was left alone. Choose another folder, or remove it.`,
  );
}

/**
 * Writes an export to a file or into a folder, or throws `Refused` and leaves all as it was. In a
 * folder it replaces an earlier export, and touches nothing else.
 */
export function writeExport({ form, files }: Export, output: string): void {
  if (form !== "folder") return writeAll([[output, [...files.values()][0]!]]);
  const stale = scriptsOf(earlierPage(join(output, PAGE))).filter((path) => !files.has(path));
  // The page goes last: until it is replaced, the old game is whole.
  const paths = [...[...files.keys()].filter((path) => path !== PAGE), PAGE];
  writeAll(paths.map((path) => [join(output, path), files.get(path)!]));
  for (const path of stale) tidy(rmSync, join(output, path));
}
