import { createHash, randomUUID } from "node:crypto";
import { existsSync, lstatSync, readFileSync, realpathSync, renameSync, statSync } from "node:fs";
import { mkdir, open, rm } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { type FileEntry, MAX_FILE_BYTES, TRASH } from "../../editor/project/api.ts";
import { cleanPath } from "../../runtime/assets/path.ts";
import { ProjectFolder } from "../project/files.ts";
import { Refusal, tooLarge } from "./refusal.ts";

/** Hidden files and installed packages are no part of a project. */
export function isIgnored(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

/** Equal for equal contents. */
export function versionOf(bytes: Uint8Array): string {
  return `"${createHash("sha256").update(bytes).digest("base64url")}"`;
}

/** A folder on disk, of which nothing outside can be reached. Every path from a request goes through `resolve`. */
export class ServedFolder {
  readonly root: string;

  constructor(root: string) {
    this.root = realpathSync.native(root);
  }

  /** The place on disk of a path, which need not exist, with its links followed. */
  resolve(path: string): string {
    const outside = new Refusal(403, `${JSON.stringify(path)} is outside the project folder.`);
    const clean = path.includes("\0") ? undefined : cleanPath(path);
    if (clean === undefined) throw outside;

    let existing = join(this.root, clean);
    const rest: string[] = [];
    for (; !lstatSync(existing, { throwIfNoEntry: false }); existing = dirname(existing)) {
      rest.unshift(basename(existing));
    }
    // A link to nothing could be made to lead anywhere.
    if (!existsSync(existing)) throw outside;
    const real = join(realpathSync.native(existing), ...rest);
    const inside = relative(this.root, real);
    const names = inside.split(sep);
    if (names[0] === ".." || isAbsolute(inside)) throw outside;
    if (names.some((name) => isIgnored(name) && name !== TRASH)) {
      throw new Refusal(403, `${JSON.stringify(path)} is hidden, and the editor leaves hidden files alone.`);
    }
    return real;
  }

  read(path: string): Buffer {
    const file = this.resolve(path);
    const stats = statSync(file);
    if (!stats.isFile()) throw new Refusal(400, `${JSON.stringify(path)} is not a file.`);
    if (stats.size > MAX_FILE_BYTES) throw tooLarge(JSON.stringify(path), MAX_FILE_BYTES);
    return readFileSync(file);
  }

  /** The files under a folder that a game there could use, down to some depth. */
  list(folder: string, depth = Infinity): FileEntry[] {
    const project = new ProjectFolder(this.resolve(folder));
    const files: FileEntry[] = [];
    for (const path of project.list()) {
      const names = path.split("/");
      if (names.length > depth + 1) break;
      const stats = !names.some(isIgnored) && statSync(join(project.path, path), { throwIfNoEntry: false });
      if (stats) files.push({ path, size: stats.size, modified: stats.mtimeMs });
    }
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /**
   * Replaces a file whole or not at all, and only if it is still the version that the writer saw.
   * @param expected Undefined for a file that must not exist yet.
   */
  async write(path: string, bytes: Uint8Array, expected: string | undefined): Promise<void> {
    const file = this.resolve(path);
    if (file === this.root) throw new Refusal(400, "A file needs a name.");
    const requireExpected = (): void => {
      const found = existsSync(file) ? versionOf(this.read(path)) : undefined;
      if (found === expected) return;
      throw new Refusal(
        412,
        `${JSON.stringify(path)} ${expected ? "has changed on disk" : "already exists"}.`,
      );
    };
    requireExpected();
    await mkdir(dirname(file), { recursive: true });
    const temporary = join(dirname(file), `.${randomUUID()}.tmp`);
    try {
      const handle = await open(temporary, "wx", statSync(file, { throwIfNoEntry: false })?.mode);
      try {
        await handle.writeFile(bytes);
        await handle.sync();
      } finally {
        await handle.close();
      }
      // Nothing is awaited between these two, so no other request can come between them.
      requireExpected();
      renameSync(temporary, file);
    } finally {
      await rm(temporary, { force: true });
    }
  }

  /** Renames a file, never over another. */
  async move(from: string, to: string): Promise<void> {
    const [source, found] = [this.resolve(from), this.resolve(to)];
    if (!statSync(source).isFile()) throw new Refusal(400, `${JSON.stringify(from)} is not a file.`);
    await mkdir(dirname(found), { recursive: true });
    // Where the disk ignores case, a new spelling of a name finds the file itself.
    const isRespelt = found === source && from.toLowerCase() === to.toLowerCase();
    if (existsSync(found) && !isRespelt) throw new Refusal(412, `${JSON.stringify(to)} already exists.`);
    renameSync(source, isRespelt ? join(dirname(found), basename(to)) : found);
  }
}
