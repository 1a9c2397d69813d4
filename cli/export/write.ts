import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { GENERATOR_TAG } from "../../nodes/export/page.ts";
import { reasonFor, Refused } from "../failure.ts";
import { tidy, writeAll } from "../write-whole.ts";
import type { Export } from "./build.ts";
import { PAGE, scriptsOf } from "./form.ts";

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
