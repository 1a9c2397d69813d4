import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, realpath, rename, rm, rmdir, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { GENERATOR_TAG } from "../../nodes/export/page.ts";
import type { Export } from "./build.ts";
import { ExportError, PAGE, scriptsOf } from "./form.ts";

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission was denied",
  EPERM: "permission was denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EISDIR: "a folder of that name is in the way",
  ENOTDIR: "a file is in the way, where a folder is needed",
  EEXIST: "a file is in the way, where a folder is needed",
  ENAMETOOLONG: "the name is too long",
};

/** Writes files whole or not at all, and can take back every file and folder that it added. */
class Writer {
  readonly #undo: (() => Promise<unknown>)[] = [];

  async write(path: string, bytes: Uint8Array): Promise<void> {
    await this.#makeFolder(dirname(path));
    const existed = existsSync(path);
    // Through a link, so that the link stays one.
    const target = existed ? await realpath(path) : path;
    if (existed && !(await stat(target)).isFile())
      throw new ExportError(`${path} is not a file, so it cannot be replaced`);
    const draft = join(dirname(target), `.tickwire-${randomUUID()}.tmp`);
    this.#undo.push(() => rm(draft, { force: true }));
    await writeFile(draft, bytes, { flag: "wx" });
    await rename(draft, target);
    if (!existed) this.#undo.push(() => rm(path));
  }

  async takeBack(): Promise<void> {
    for (const undo of this.#undo.toReversed()) await Promise.allSettled([undo()]);
  }

  async #makeFolder(path: string): Promise<void> {
    if (existsSync(path)) return;
    await this.#makeFolder(dirname(path));
    await mkdir(path);
    this.#undo.push(() => rmdir(path));
  }
}

async function writeFolder(writer: Writer, folder: string, files: Export["files"]): Promise<void> {
  const page = join(folder, PAGE);
  const old = existsSync(page) ? await readFile(page, "utf8") : undefined;
  if (old !== undefined && !old.includes(GENERATOR_TAG)) {
    throw new ExportError(
      `${page} is not an exported game, so it was left alone. Choose another folder, or remove it`,
    );
  }
  // The page goes last: until it is replaced, the old game is whole.
  for (const [path, bytes] of files) if (path !== PAGE) await writer.write(join(folder, path), bytes);
  await writer.write(page, files.get(PAGE)!);
  const stale = scriptsOf(old ?? "").filter((path) => !files.has(path));
  await Promise.allSettled(stale.map((path) => rm(join(folder, path))));
}

/**
 * Writes an export to a file or into a folder. If that fails, all is as it was. In a folder it
 * replaces an earlier export, and touches nothing else.
 */
export async function writeExport({ form, files }: Export, output: string): Promise<void> {
  const writer = new Writer();
  try {
    if (form === "folder") await writeFolder(writer, resolve(output), files);
    else await writer.write(resolve(output), [...files.values()][0]!);
  } catch (error) {
    await writer.takeBack();
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === undefined ? error : new ExportError(`cannot write ${output}: ${REASONS[code] ?? message}`);
  }
}
