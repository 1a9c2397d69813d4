import type { Diagnostic } from "../../graph/diagnostic.ts";
import {
  type GraphDocument,
  type GraphRef,
  MAIN,
  NO_PAYLOAD,
  type Parameter,
  type Variable,
} from "../../graph/document.ts";
import { showJson } from "../../graph/json.ts";
import { literalFits, literalForm } from "../../graph/literal.ts";
import { didYouMean } from "../../graph/nearest.ts";
import { parseType, SIMPLE_TYPES } from "../../graph/types.ts";

/** Checks what a file defines beside its nodes: variables, signals, parameters and fields. */
export function checkDefinitions(document: GraphDocument, report: (diagnostic: Diagnostic) => void): void {
  const checkEach = (
    graph: GraphRef,
    noun: string,
    variables: Iterable<readonly [string, Variable]>,
    types: readonly string[] = SIMPLE_TYPES,
  ): void => {
    for (const [name, { type: written, value }] of variables) {
      const subject = `the ${noun} ${showJson(name)}`;
      const type = parseType(written);
      if (!type) {
        const remedy = didYouMean(written, types) ?? `The types are ${types.join(", ")}, List<T> and Map<T>.`;
        const message = `${subject} has the unknown type ${showJson(written)}`;
        report({ severity: "error", code: "unknown-type", graph, message, remedy });
      } else if (value !== undefined && !literalFits(value, type)) {
        const form = literalForm(type);
        const message = `${subject} is of type ${type}, but its value is ${showJson(value)}`;
        report({
          severity: "error",
          code: "wrong-value",
          graph,
          message,
          remedy: form && `Write it as ${form}.`,
        });
      }
    }
  };
  const checkParameters = (graph: GraphRef, noun: string, parameters: readonly Parameter[]): void => {
    checkEach(
      graph,
      noun,
      parameters.map((parameter) => [parameter.name, parameter]),
    );
    const seen = new Set<string>();
    for (const { name } of parameters) {
      const message = `two ${noun}s are named ${showJson(name)}`;
      if (seen.has(name))
        report({ severity: "error", code: "duplicate-name", graph, message, remedy: "Rename one." });
      seen.add(name);
    }
  };

  checkEach(MAIN, "variable", document.variables);
  for (const [name, signal] of document.signals) {
    if (signal.type !== NO_PAYLOAD)
      checkEach(MAIN, "signal", [[name, signal]], [NO_PAYLOAD, ...SIMPLE_TYPES]);
    else if (signal.value !== undefined) {
      const message = `the signal ${showJson(name)} carries nothing, but its value is ${showJson(signal.value)}`;
      const remedy = "Remove the value, or give the signal a type.";
      report({ severity: "error", code: "wrong-value", graph: MAIN, message, remedy });
    }
  }
  for (const [name, { variables, inputs, outputs }] of document.functions) {
    const graph: GraphRef = { kind: "function", name };
    checkEach(graph, "variable", variables);
    checkParameters(graph, "input", inputs);
    checkParameters(graph, "output", outputs);
  }
  for (const [name, { fields }] of document.objects) checkEach({ kind: "object", name }, "field", fields);
}
