import { definePure } from "../../declaration/define.ts";
import type { NodeDeclaration, Site } from "../../declaration/node.ts";
import type { Pin } from "../../declaration/pin.ts";
import { emitFormula } from "../../formula/emit.ts";
import { attempt, FormulaError } from "../../formula/error.ts";
import { findNames, guessNames, pinFor } from "../../formula/names.ts";
import { type Expression, parseFormula } from "../../formula/parse.ts";
import { resolve } from "../../formula/resolve.ts";
import type { Vocabulary } from "../../formula/vocabulary.ts";
import type { PinType } from "../../graph/types.ts";

const PIN = "expression";
const DEFAULT_FORMULA = "a + b";
/** The type of a result that a mistake leaves open, so that what reads it reports nothing more. */
const UNKNOWN = "T";

function textAt({ node }: Site): string {
  const text = node.values.get(PIN);
  return typeof text === "string" ? text : DEFAULT_FORMULA;
}

/** Every edit checks the whole file again, and most leave a node as it is. */
const parsed = new WeakMap<Site["node"], Expression>();

function formulaAt(site: Site): Expression {
  const formula = parsed.get(site.node) ?? parseFormula(textAt(site));
  parsed.set(site.node, formula);
  return formula;
}

export function defineFormula(vocabulary: Vocabulary): NodeDeclaration {
  function pinsAt(site: Site): Pin[] {
    const formula = attempt(() => formulaAt(site));
    if (!(formula instanceof FormulaError)) {
      return Array.from(findNames(formula, vocabulary), ([name, use]) => pinFor(name, use));
    }
    const { values, wires } = site.node;
    return Array.from(new Set([...guessNames(textAt(site)), ...wires.keys(), ...values.keys()]), (name) =>
      pinFor(name),
    );
  }

  function typeOf(formula: Expression, inputs: ReadonlyMap<string, PinType>): PinType {
    const clash = findNames(formula, vocabulary).get(PIN);
    if (clash)
      throw new FormulaError(
        clash.column,
        `"${PIN}" is the name of the formula's own pin`,
        "Choose another name.",
      );
    return [...inputs.values()].includes(UNKNOWN) ? UNKNOWN : resolve(formula, inputs, vocabulary).type;
  }

  return definePure({
    type: "Formula",
    help:
      "Works out an expression such as speed * dt + sin(angle) * 4, and grows a pin for each name in it. It takes numbers, " +
      "vectors, booleans and text, the usual operators, and the maths and vector nodes as functions. " +
      "Angles are in degrees.",
    keywords: ["=", "expression", "math", "equation", "calculate", "evaluate"],
    inputs: { [PIN]: { type: "string", default: DEFAULT_FORMULA, fixed: true, control: "formula" } },
    outputs: { result: "any" },
    pins: (site) => ({ inputs: pinsAt(site).filter(({ name }) => name !== PIN) }),
    inferOutputs(inputs, site) {
      const type = attempt(() => typeOf(formulaAt(site), inputs));
      if (!(type instanceof FormulaError)) return { result: type };
      const { message, remedy, column } = type;
      site.report({
        code: "bad-formula",
        pin: PIN,
        column,
        message: `${message}, at column ${column}`,
        remedy,
      });
      return { result: UNKNOWN };
    },
    emit(_, emitter) {
      const formula = formulaAt(emitter.site);
      const types = new Map(Array.from(emitter.inputs, ([name, { type }]) => [name, type]));
      return emitFormula(resolve(formula, types, vocabulary), findNames(formula, vocabulary), emitter);
    },
  });
}
