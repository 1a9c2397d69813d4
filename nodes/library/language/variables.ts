import { js } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import type { Pin } from "../../declaration/pin.ts";
import { showJson } from "../../graph/json.ts";
import { findVariable, typeOf } from "../../graph/references.ts";
import { canWire, isVector } from "../../graph/types.ts";
import { componentwise } from "../values/componentwise.ts";

function valuePin({ document, graph, of }: Site): Pin {
  return { name: "value", type: typeOf(findVariable(document, graph, of)) };
}

function amountPin(site: Site): Pin {
  const { type } = valuePin(site);
  return isVector(type) ? { name: "amount", type } : { name: "amount", type: "number", default: 1 };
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
  defineAction({
    type: "AddToVariable",
    help: "Adds to a variable that holds a number or a vector. A negative amount takes away.",
    keywords: ["increment", "++", "+=", "increase", "decrement", "--", "-=", "count"],
    refersTo: "variable",
    pins: (site) => ({ inputs: [amountPin(site)] }),
    listedPins: { inputs: [{ name: "amount", type: "N" }] },
    changes: "variable",
    validate(site) {
      const { type } = valuePin(site);
      if (canWire(type, "N")) return;
      site.report({
        code: "wrong-type",
        message: `${showJson(site.of)} is a ${type}, and only a number or a vector can be added to`,
        remedy: "Use Set Variable.",
      });
    },
    emit(_, emitter) {
      const place = emitter.variable(emitter.site.of);
      const amount = emitter.inputs.get("amount")!;
      if (amount.type === "number") return js`${place} += ${amount}`;
      return js`${place} = ${componentwise([emitter.operand(place, amount.type), amount], (p, q) => js`${p} + ${q}`)}`;
    },
  }),
]);
