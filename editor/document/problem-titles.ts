import type { Analysis } from "../../nodes/compiler/analysis.ts";
import type { Diagnostic } from "../../nodes/graph/diagnostic.ts";
import { graphKey, MAIN } from "../../nodes/graph/document.ts";
import { pinLabel, titleOf } from "./graph-edits/titles.ts";

/** What may be an id that the editor made, and perhaps one of that node's pins. */
const MENTION = /([\p{L}\p{N}]+_[0-9a-z]{5})\b(?:\.(\w+))?/gu;

/** The checker names nodes by id, as a file does. The editor never shows the ids that it makes, so it uses titles. */
export function withTitles(analysis: Analysis): Analysis {
  const reword = (problem: Diagnostic): Diagnostic => {
    const nodes = analysis.graphs.get(graphKey(problem.graph ?? MAIN))?.nodes;
    const titled = (text: string): string =>
      text.replace(MENTION, (whole, id: string, pin: string | undefined) => {
        const node = nodes?.get(id);
        return node ? `${titleOf(node)}${pin ? ` › ${pinLabel(pin)}` : ""}` : whole;
      });
    const { message, remedy } = problem;
    return { ...problem, message: titled(message), remedy: remedy && titled(remedy) };
  };
  return { ...analysis, diagnostics: analysis.diagnostics.map(reword) };
}
