import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { type GraphRef, graphsOf } from "../../nodes/graph/document.ts";
import { writeJson } from "../../nodes/graph/write.ts";
import { allDefinitions, type Definition } from "./definitions.ts";
import { titleOf } from "./graph-edits/titles.ts";

export type Match =
  | { readonly definition: Definition }
  | { readonly graph: GraphRef; readonly node: string; readonly pin?: string | undefined }
  | { readonly graph: GraphRef; readonly note: string };

/** The definitions, nodes and notes that have every word of a text in their names or values, in any case. */
export function findText({ document, graphs }: Analysis, text: string): Match[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const hasAll = (...texts: string[]): boolean => {
    const joined = texts.join("\n").toLowerCase();
    return words.every((word) => joined.includes(word));
  };

  const definitions = allDefinitions(document).filter(({ name }) => hasAll(name));
  const nodes = [...graphs.values()].flatMap(({ ref: graph, nodes }) =>
    [...nodes.values()].flatMap((checked) => {
      const { id, node } = checked;
      const values = [...node.values].map(([pin, value]) => ({
        pin,
        text: typeof value === "string" ? value : writeJson(value),
      }));
      const isFound =
        id === text.trim() || hasAll(titleOf(checked), node.type, ...values.map((value) => value.text));
      return isFound ? [{ graph, node: id, pin: values.find((value) => hasAll(value.text))?.pin }] : [];
    }),
  );
  const notes = graphsOf(document).flatMap(([graph, { notes }]) =>
    [...notes].filter(([, note]) => hasAll(note.text)).map(([note]) => ({ graph, note })),
  );
  return [...definitions.map((definition) => ({ definition })), ...nodes, ...notes];
}
