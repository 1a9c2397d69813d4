import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { cleanPath, PathIndex } from "../../runtime/assets/path.ts";

/** A graph may sit in a home folder, so the search for its files is bounded. */
const MAX_LISTED_FILES = 50_000;
export const MAX_ASSET_BYTES = 512 * 1024 * 1024;

/** The files under one folder. A link that leads out of it counts as no file. */
export class ProjectFolder {
  readonly path: string;
  #index: PathIndex | undefined;

  constructor(path: string) {
    this.path = realpathSync.native(path);
  }

  /** Relative paths with forward slashes, shallow ones first. Hidden folders and `node_modules` are left out. */
  *list(): Iterable<string> {
    const folders = [""];
    const seen = new Set([this.path]);
    let count = 0;
    for (const folder of folders) {
      for (const entry of this.#entries(folder)) {
        if (++count > MAX_LISTED_FILES) return;
        const path = posix.join(folder, entry.name);
        const real = entry.isSymbolicLink() ? this.#resolve(path) : join(this.path, path);
        if (real === undefined) continue;
        const kind = entry.isSymbolicLink() ? statSync(real) : entry;
        if (kind.isFile()) yield path;
        if (!kind.isDirectory() || entry.name.startsWith(".") || entry.name === "node_modules") continue;
        if (!entry.isSymbolicLink() || !seen.has(real)) folders.push(path);
        seen.add(real);
      }
    }
  }

  /** Whether there is a file at exactly this path, however deep or hidden. */
  has(path: string): boolean {
    const real = cleanPath(path) === path ? this.#resolve(path) : undefined;
    return real !== undefined && statSync(real).isFile();
  }

  read(path: string): Uint8Array {
    const found = this.has(path) ? path : (this.#index ??= new PathIndex(this.list())).find(path);
    if (found === undefined) throw new Error("there is no such file in the graph's folder");
    const real = join(this.path, found);
    if (statSync(real).size > MAX_ASSET_BYTES) {
      throw new Error(`it is larger than the limit of ${MAX_ASSET_BYTES / 1024 / 1024} MB`);
    }
    const { buffer, byteOffset, length } = readFileSync(real);
    return new Uint8Array(buffer, byteOffset, length);
  }

  #entries(folder: string): Dirent[] {
    try {
      return readdirSync(join(this.path, folder), { withFileTypes: true });
    } catch {
      // A folder that we may not read holds nothing that a game could use.
      return [];
    }
  }

  #resolve(path: string): string | undefined {
    try {
      const real = realpathSync.native(join(this.path, path));
      return real.startsWith(this.path.endsWith(sep) ? this.path : this.path + sep) ? real : undefined;
    } catch {
      return undefined;
    }
  }
}
