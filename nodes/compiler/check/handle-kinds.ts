import { describeKinds } from "../../../runtime/core/handle.ts";
import type { Variable } from "../../graph/document.ts";
import { findVariable } from "../../graph/references.ts";
import { leafType } from "../../graph/types.ts";
import type { CheckedGraph, CheckedNode, Input, Output } from "../analysis.ts";

/** The kinds that a handle, or the handles in a list, can be of. Undefined where any is possible. */
type Kinds = readonly string[] | undefined;

function union(all: readonly Kinds[]): Kinds {
  return all.includes(undefined) ? undefined : [...new Set(all.flatMap((kinds) => kinds ?? []))];
}

function variableOf({ declaration, document, graph, of }: CheckedNode): Variable | undefined {
  return declaration?.refersTo === "variable" ? findVariable(document, graph, of) : undefined;
}

/** Follows kinds from the pins that declare them, through generic nodes and through variables that are known. */
function traceKinds(
  graphs: readonly CheckedGraph[],
  ofVariables: ReadonlyMap<Variable, Kinds>,
): Map<Output, Kinds> {
  const traced = new Map<Output, Kinds>();
  const passedOn = ({ node, pin, type }: Output): Kinds => {
    const variable = variableOf(node);
    if (variable) return type === "handle" ? ofVariables.get(variable) : undefined;
    const inputs =
      leafType(pin.type) === "T" ? node.inputs.filter((input) => leafType(input.pin.type) === "T") : [];
    // A list that an action made can have been added to since.
    const isAsMade = (source: Output): boolean => source.type === "handle" || source.node.kind === "pure";
    return union(
      inputs.map(({ source }) => (!source ? [] : isAsMade(source) ? traced.get(source) : undefined)),
    );
  };
  for (const { byWires } of graphs) {
    for (const { outputs } of byWires) {
      for (const output of outputs) {
        if (leafType(output.type) !== "handle") continue;
        const kinds = output.pin.role?.kinds ?? passedOn(output);
        if (kinds?.length) traced.set(output, kinds);
      }
    }
  }
  return traced;
}

/** Warns of each handle input whose wire can only bring kinds that it does not take. */
export function warnOfWrongHandles(graphs: readonly CheckedGraph[]): void {
  const direct = traceKinds(graphs, new Map());
  const ofVariables = new Map<Variable, Kinds>();
  const inputs: Input[] = [];
  for (const { nodes } of graphs) {
    for (const node of nodes.values()) {
      for (const input of node.inputs) {
        if (input.type !== "handle" || !input.source) continue;
        inputs.push(input);
        const variable = variableOf(node);
        if (!variable) continue;
        ofVariables.set(
          variable,
          union([ofVariables.has(variable) ? ofVariables.get(variable) : [], direct.get(input.source)]),
        );
      }
    }
  }

  const traced = ofVariables.size > 0 ? traceKinds(graphs, ofVariables) : direct;
  for (const { node, pin, source } of inputs) {
    const kinds = traced.get(source!);
    const needed = pin.role?.kinds;
    if (!kinds || !needed || kinds.some((kind) => needed.includes(kind))) continue;
    const message = `${JSON.stringify(pin.name)} needs ${describeKinds(needed)}, but is wired to ${describeKinds(kinds)}`;
    node.report({ severity: "warning", code: "wrong-handle", pin: pin.name, message });
  }
}
