import { js } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import type { Pin } from "../../declaration/pin.ts";
import { findVariable, typeOf } from "../../graph/references.ts";

function valuePin({ document, graph, of }: Site): Pin {
  return { name: "value", type: typeOf(findVariable(document, graph, of)) };
}

export const VARIABLES = family("Variables", [
  definePure({
    type: "GetVariable",
    help: "The value of a variable. In a function, its own variables hide the file's.",
    keywords: ["read", "value"],
    refersTo: "variable",
    pins: (site) => ({ outputs: [valuePin(site)] }),
    listedPins: { outputs: [{ name: "value", type: "T" }] },
    reads: true,
    emit: (_, { variable, site }) => variable(site.of),
  }),
  defineAction({
    type: "SetVariable",
    help: "Gives a variable a new value.",
    keywords: ["assign", "store", "write", "="],
    refersTo: "variable",
    pins: (site) => ({ inputs: [valuePin(site)] }),
    listedPins: { inputs: [{ name: "value", type: "T" }] },
    changes: "variable",
    emit: (_, { variable, site, inputs }) => js`${variable(site.of)} = ${inputs.get("value")!}`,
  }),
]);
