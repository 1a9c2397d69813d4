import { formatDiagnostic } from "../../nodes/graph/diagnostic.ts";
import { type InputScript, readInputFile } from "../../nodes/graph/input-file.ts";
import type { Library } from "../../nodes/declaration/node.ts";
import { reasonFor, Refused } from "../failure.ts";
import { readJsonBytes } from "../project/load.ts";

export function loadInput(file: string, library: Library): InputScript {
  let bytes: Uint8Array;
  try {
    bytes = readJsonBytes(file);
  } catch (error) {
    throw new Refused(`${file}: error: ${reasonFor(error)}.`);
  }
  const { script, diagnostics } = readInputFile(bytes, library);
  if (diagnostics.length > 0) throw new Refused(diagnostics.map((each) => formatDiagnostic(file, each)));
  return script;
}
