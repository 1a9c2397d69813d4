import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { reasonFor, Refused } from "./failure.ts";

/** Writes a file by renaming a finished draft, so that a failure leaves the old one as it was. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
    if (existsSync(path) && !statSync(path).isFile()) return writeFileSync(path, content);
    const target = existsSync(path) ? realpathSync(path) : path;
    mkdirSync(dirname(target), { recursive: true });
    draft = `${target}.${process.pid}.tmp`;
    writeFileSync(draft, content);
    renameSync(draft, target);
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft);
    throw new Refused(`${path}: error: it cannot be written: ${reasonFor(error)}.`);
  }
}

/** The folders above a path that do not exist yet, innermost first. */
function missingFolders(path: string): string[] {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? [] : [folder, ...missingFolders(folder)];
}

/** Tidying up is not worth failing for, or hiding another failure behind. */
export function tidy(remove: (path: string) => void, path: string): boolean {
  try {
    remove(path);
    return true;
  } catch {
    return false;
  }
}

/** Writes files in order. If one fails, every file and folder that this added is taken back. */
export function writeAll(files: readonly (readonly [path: string, content: string | Uint8Array])[]): void {
  const newFiles = files.map(([path]) => resolve(path)).filter((path) => !existsSync(path));
  const newFolders = newFiles.flatMap(missingFolders).sort((a, b) => b.length - a.length);
  try {
    for (const [path, content] of files) writeWhole(path, content);
  } catch (error) {
    for (const path of newFiles) tidy(rmSync, path);
    for (const path of newFolders) tidy(rmdirSync, path);
    throw error;
  }
}
