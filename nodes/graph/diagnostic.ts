import { describeNode, type GraphRef } from "../../runtime/core/fault.ts";

/** A user's mistake. All of a file's come back together. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** A stable name for the kind of mistake, such as "unknown-pin". */
  readonly code: string;
  /** What is wrong, starting in lower case and with no full stop. */
  readonly message: string;
  /** What to do about it, as a whole sentence. */
  readonly remedy?: string | undefined;
  readonly graph?: GraphRef | undefined;
  readonly node?: string | undefined;
  readonly nodeType?: string | undefined;
  /** The input, output or exit concerned. */
  readonly pin?: string | undefined;
  /** From 1: the place in the text on `pin`, such as a formula. */
  readonly column?: number | undefined;
  /** From 1: the line of the file, for a mistake in its JSON. */
  readonly line?: number | undefined;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** One line, in the form that compilers use. */
export function formatDiagnostic(file: string, diagnostic: Diagnostic): string {
  const { severity, message, remedy, graph = { kind: "main" }, node, nodeType = "?", line } = diagnostic;
  const inGraph = graph.kind === "main" ? "" : `${graph.kind} ${graph.name}: `;
  const subject = node === undefined ? inGraph : `${describeNode({ graph, id: node, type: nodeType })}: `;
  return `${file}${line ? `:${line}` : ""}: ${severity}: ${subject}${message}.${remedy ? ` ${remedy}` : ""}`;
}
