import type { Library } from "../declaration/node.ts";
import type { Diagnostic } from "../graph/diagnostic.ts";
import { type Graph, type GraphDocument, graphKey, type GraphRef, graphsOf } from "../graph/document.ts";
import { windowSettings } from "../graph/window.ts";
import type { Analysis, CheckedGraph } from "./analysis.ts";
import { connect } from "./check/connect.ts";
import { checkDefinitions } from "./check/definitions.ts";
import { checkFlow, findWaitingFunctions } from "./check/flow-rules.ts";
import { warnOfWrongHandles } from "./check/handle-kinds.ts";
import { checkInputs } from "./check/inputs.ts";
import { gatherNeeds } from "./check/needs.ts";
import { order } from "./check/order.ts";
import { checkPurity } from "./check/purity.ts";
import { resolve } from "./check/resolve.ts";
import { settleTypes } from "./check/settle-types.ts";
import { warnOfTiming } from "./check/timing.ts";

export interface CheckOptions {
  readonly library: Library;
  /** Every file under the graph's folder, as a relative path with forward slashes. Read only if needed. */
  readonly files: Iterable<string>;
}

/** Finds all that is wrong with a document, and all that compiling it needs to know. */
export function check(document: GraphDocument, { library, files }: CheckOptions): Analysis {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);

  const window = windowSettings(document.window, (message) =>
    report({ severity: "error", code: "window", message }),
  );
  checkDefinitions(document, report);

  const checkGraph = (ref: GraphRef, graph: Graph): CheckedGraph => {
    const nodes = resolve(document, ref, graph, library, report);
    connect(nodes, document, ref);
    const checked = { ref, nodes, ...order(nodes) };
    for (const node of checked.byWires) {
      settleTypes(node);
      checkInputs(node);
    }
    return checked;
  };
  const graphs = new Map(graphsOf(document).map(([ref, graph]) => [graphKey(ref), checkGraph(ref, graph)]));

  const waitingFunctions = findWaitingFunctions(graphs.values());
  for (const graph of graphs.values()) {
    checkFlow(graph, waitingFunctions);
    checkPurity(graph, document);
    warnOfTiming(graph, waitingFunctions);
  }
  warnOfWrongHandles([...graphs.values()]);
  const needs = gatherNeeds(document, window, [...graphs.values()], files, report);

  const errorsFirst = diagnostics.sort(
    (a, b) => Number(a.severity === "warning") - Number(b.severity === "warning"),
  );
  return { document, library, diagnostics: errorsFirst, graphs, window, waitingFunctions, ...needs };
}
