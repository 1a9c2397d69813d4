import { dirname, join, relative } from "node:path";
import { Refused } from "../failure.ts";
import { graphFileAt, loadProject } from "../project/load.ts";
import { buildExport, type Export } from "./build.ts";
import { type ExportForm, PAGE } from "./form.ts";

/**
 * Exports a graph file in memory. Throws `Refused` with all that is wrong with it.
 * @param output Where it will be written, if that is known, to refuse one of the game's own files.
 */
export async function exportGraphFile(path: string, form: ExportForm, output?: string): Promise<Export> {
  const file = graphFileAt(path);
  const { program, assets } = await loadProject(file);
  const target = output !== undefined && form === "folder" ? join(output, PAGE) : output;
  const isTarget = (asset: string): boolean => relative(join(dirname(file), asset), target!) === "";
  if (target !== undefined && [program.file, ...assets.files.keys()].some(isTarget)) {
    throw new Refused(
      `${target}: error: it is one of the game's own files. Export to another place, or narrow "assets".`,
    );
  }
  return buildExport(program, assets, form);
}
