import { unzipSync, type UnzipFileInfo, zipSync } from "fflate";
import {
  folderOf,
  isExported,
  isGraphFile,
  joinPath,
  MAX_FILE_BYTES,
  nameOf,
} from "../../editor/project/api.ts";
import { cleanPath } from "../../runtime/assets/path.ts";
import { addProject, isTest } from "./projects.ts";
import { Refusal, tooLarge } from "./refusal.ts";
import { isIgnored, type ServedFolder } from "./served-folder.ts";

/** The same both ways, so that whatever is saved as a zip can be opened from it. */
export const MAX_UNPACKED_BYTES = MAX_FILE_BYTES;
export const MAX_ZIP_ENTRIES = 20_000;

function requireWithinLimits(what: string, count: number, bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES) throw tooLarge(what, MAX_UNPACKED_BYTES);
  if (count > MAX_ZIP_ENTRIES)
    throw new Refusal(413, `${what} has more files than the limit of ${MAX_ZIP_ENTRIES}.`);
}

/** Every file of a project but its exports, inside one folder of the given name. */
export function zipProject(folder: ServedFolder, project: string, name: string): Uint8Array {
  const files = folder.list(project).filter(({ path }) => !isExported(path));
  requireWithinLimits(
    "The project",
    files.length,
    files.reduce((sum, { size }) => sum + size, 0),
  );
  return zipSync(
    Object.fromEntries(files.map(({ path }) => [`${name}/${path}`, folder.read(joinPath(project, path))])),
  );
}

function isProjectFile({ name }: UnzipFileInfo): boolean {
  const path = name.includes("\0") ? undefined : cleanPath(name);
  if (path === undefined)
    throw new Refusal(400, `The zip holds ${JSON.stringify(name)}, which is outside its folder.`);
  return !/[/\\]$/.test(name) && !path.split("/").some((part) => isIgnored(part) || part === "__MACOSX");
}

function unpack(zip: Uint8Array): [path: string, bytes: Uint8Array][] {
  let [count, bytes] = [0, 0];
  try {
    // The first pass only reads the sizes. No entry is ever unpacked past the size that it declares.
    unzipSync(zip, {
      filter({ size, originalSize }) {
        requireWithinLimits("Unpacked, the zip", ++count, (bytes += Math.max(size, originalSize)));
        return false;
      },
    });
    return Object.entries(unzipSync(zip, { filter: isProjectFile })).map(([name, data]) => [
      cleanPath(name)!,
      data,
    ]);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, "This is not a zip file, or it is damaged.");
  }
}

/** Unpacks a zip as a new project. Returns the path of its main graph. */
export function unzipProject(folder: ServedFolder, zip: Uint8Array, zipName: string): Promise<string> {
  const entries = unpack(zip);
  const rank = (path: string): number => path.split("/").length * 2 + Number(isTest(path));
  const [main] = entries
    .map(([path]) => path)
    .filter(isGraphFile)
    .sort((a, b) => rank(a) - rank(b));
  if (main === undefined) {
    const isExport = entries.some(([path]) => nameOf(path) === "index.html");
    throw new Refusal(
      400,
      isExport
        ? "This zip is an exported game, which holds no graph to edit."
        : "The zip holds no graph file.",
    );
  }
  const top = folderOf(main);
  const wrapper = entries.every(([path]) => path.startsWith(`${top}/`)) ? `${top}/` : "";
  const files = new Map(entries.map(([path, bytes]) => [path.slice(wrapper.length), bytes]));
  return addProject(folder, zipName.replace(/(\.project)?\.zip$/i, ""), files, main.slice(wrapper.length));
}
