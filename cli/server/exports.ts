import { statSync } from "node:fs";
import { dirname } from "node:path";
import { EXPORT_FOLDER, folderOf, graphName, joinPath } from "../../editor/project/api.ts";
import type { Export } from "../export/build.ts";
import { EXPORT_FORMS } from "../export/form.ts";
import { writeExport } from "../export/write.ts";
import { Refused } from "../failure.ts";
import { Refusal } from "./refusal.ts";
import type { ServedFolder } from "./served-folder.ts";

/**
 * The same export, to the byte, as `tickwire export` makes of the file on disk.
 * @param declarations What the graph's modules declared in the preview, or empty.
 */
export async function exportOf(
  folder: ServedFolder,
  path: string,
  wanted: string,
  declarations: string,
  output?: string,
): Promise<Export> {
  const form = EXPORT_FORMS.find((each) => each === wanted);
  if (!form) throw new Refusal(400, `An export's form is one of ${EXPORT_FORMS.join(", ")}.`);
  const file = folder.resolve(path);
  if (!statSync(file).isFile()) throw new Refusal(400, `${JSON.stringify(path)} is not a file.`);
  const { exportGraphFile } = await import("../export/graph-file.ts");
  return exportGraphFile(file, form, { output, trust: declarations !== "" && { declarations } }).catch(
    (error: unknown) => {
      throw error instanceof Refused ? new Refusal(422, error.message.replaceAll(dirname(file), ".")) : error;
    },
  );
}

export async function exportAsFile(
  folder: ServedFolder,
  path: string,
  form: string,
  declarations: string,
): Promise<Uint8Array> {
  if (form === "folder") throw new Refusal(400, "A folder cannot be downloaded.");
  return [...(await exportOf(folder, path, form, declarations)).files.values()][0]!;
}

/** Writes an export inside its project, and returns the place on disk. */
export async function exportAsFolder(
  folder: ServedFolder,
  path: string,
  declarations: string,
): Promise<string> {
  const output = joinPath(folderOf(path), `${EXPORT_FOLDER}/${graphName(path)}`);
  const place = folder.resolve(output);
  const exported = await exportOf(folder, path, "folder", declarations, place);
  // Refuses if a link in an earlier export would lead one of the files outside.
  for (const file of exported.files.keys()) folder.resolve(joinPath(output, file));
  writeExport(exported, place);
  return place;
}
