import { statSync } from "node:fs";
import { join } from "node:path";
import { ProjectFolder } from "./files.ts";

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Whoever reads it reports why it cannot be read.
    return false;
  }
}

/** The files that some paths stand for: a file itself, and under a folder those whose name matches. */
export function findFiles(paths: readonly string[], name: RegExp): string[] {
  const under = (folder: string): string[] =>
    [...new ProjectFolder(folder).list()]
      .filter((path) => name.test(path))
      .sort()
      .map((path) => join(folder, path));
  return [...new Set(paths.flatMap((path) => (isFolder(path) ? under(path) : [path])))];
}
