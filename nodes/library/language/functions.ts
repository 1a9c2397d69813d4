import { defineAction, defineEvent, defineFlow, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import type { Pin } from "../../declaration/pin.ts";
import type { FunctionDefinition, Parameter } from "../../graph/document.ts";
import { typeOf } from "../../graph/references.ts";

export function parameterPins(parameters: readonly Parameter[]): Pin[] {
  return parameters.map((parameter) => ({
    name: parameter.name,
    type: typeOf(parameter),
    default: parameter.value,
  }));
}

function enclosing({ document, graph }: Site): FunctionDefinition {
  return document.functions.get(graph.kind === "function" ? graph.name : "")!;
}

export const FUNCTIONS = family("Functions", [
  defineEvent({
    type: "FunctionStart",
    help: "Where a function begins. Its outputs are the function's inputs.",
    keywords: ["entry", "parameters", "arguments"],
    within: "function",
    pins: (site) => ({ outputs: parameterPins(enclosing(site).inputs) }),
    channel: () => undefined,
  }),
  defineFlow({
    type: "Return",
    help: "Ends the function. Its inputs are the function's outputs. A function that ends without one gives their defaults.",
    keywords: ["result", "output", "end"],
    within: "function",
    exits: {},
    pins: (site) => ({ inputs: parameterPins(enclosing(site).outputs) }),
    leaves: "function",
    control: () => ({ kind: "return" }),
  }),
  defineAction({
    type: "Call",
    help: "Runs a function, and waits if it does. It has the function's pins. A call of a pure function has no exits.",
    keywords: ["function", "run", "invoke"],
    refersTo: "function",
    pins({ document, of }) {
      const { pure, inputs, outputs } = document.functions.get(of)!;
      return {
        kind: pure ? "pure" : "action",
        inputs: parameterPins(inputs),
        outputs: parameterPins(outputs),
      };
    },
    calls: true,
    emit: (_, { call, site, inputs }) => call(site.of, [...inputs.values()]),
  }),
]);
