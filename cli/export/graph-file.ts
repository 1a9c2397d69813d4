import { dirname, join, relative } from "node:path";
import { Refused } from "../failure.ts";
import type { Trust } from "../project/library.ts";
import { graphFileAt, loadProject } from "../project/load.ts";
import { plural } from "../terminal.ts";
import { buildExport, type Export } from "./build.ts";
import { type ExportForm, PAGE } from "./form.ts";

export interface ExportOptions {
  /** Where it will be written, if that is known, to refuse one of the game's own files. */
  readonly output?: string | undefined;
  readonly trust?: Trust | undefined;
  readonly onStage?: (stage: string) => void;
}

/**
 * Exports a graph file in memory. Throws `Refused` with all that is wrong with it.
 */
export async function exportGraphFile(
  path: string,
  form: ExportForm,
  { output, trust, onStage }: ExportOptions = {},
): Promise<Export> {
  const file = graphFileAt(path);
  const { program, assets } = await loadProject(file, { trust });
  const target = output !== undefined && form === "folder" ? join(output, PAGE) : output;
  const isTarget = (asset: string): boolean => relative(join(dirname(file), asset), target!) === "";
  if (target !== undefined && [program.file, ...assets.files.keys()].some(isTarget)) {
    throw new Refused(
      `${target}: error: it is one of the game's own files. Export to another place, or narrow "assets".`,
    );
  }
  onStage?.(`Packing the player and ${plural(assets.files.size, "asset")}`);
  return buildExport(program, assets, form);
}
