import { type Code, js, rt } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";
import { componentwise } from "./componentwise.ts";

const SCALES = { type: "N", orNumber: true } as const;

/** A function of one number, or of each of a vector's. */
function eachNumber(
  type: string,
  help: string,
  keywords: string[],
  apply: (value: Code) => Code,
): NodeDeclaration {
  return definePure({
    type,
    help,
    keywords,
    inputs: { value: "N" },
    outputs: { result: "N" },
    emit: ({ value }) => componentwise([value], apply),
  });
}

export const ARITHMETIC = family("Maths", [
  definePure({
    type: "Add",
    help: "Adds two numbers, or two vectors.",
    keywords: ["+", "plus", "sum"],
    inputs: { a: "N", b: "N" },
    outputs: { result: "N" },
    emit: ({ a, b }) => componentwise([a, b], (p, q) => js`${p} + ${q}`),
  }),
  definePure({
    type: "Subtract",
    help: "Takes b from a: two numbers, or two vectors.",
    keywords: ["-", "minus", "difference"],
    inputs: { a: "N", b: "N" },
    outputs: { result: "N" },
    emit: ({ a, b }) => componentwise([a, b], (p, q) => js`${p} - ${q}`),
  }),
  definePure({
    type: "Multiply",
    help: "Multiplies two numbers, a vector by a number, or two vectors component by component.",
    keywords: ["*", "times", "product", "scale", "component-wise"],
    inputs: { a: SCALES, b: SCALES },
    outputs: { result: "N" },
    emit: ({ a, b }) => componentwise([a, b], (p, q) => js`${p} * ${q}`),
  }),
  definePure({
    type: "Divide",
    help: "Divides a by b: numbers, a vector by a number, or two vectors component by component. Dividing by 0 gives Infinity, and 0 by 0 gives NaN.",
    keywords: ["/", "over", "quotient", "ratio", "component-wise"],
    inputs: { a: SCALES, b: SCALES },
    outputs: { result: "N" },
    emit: ({ a, b }) => componentwise([a, b], (p, q) => js`${p} / ${q}`),
  }),
  definePure({
    type: "Modulo",
    help: "What is left of a after taking out whole multiples of b. It has the sign of b, so -1 modulo 5 is 4.",
    keywords: ["%", "mod", "remainder", "even", "odd"],
    inputs: { a: "number", b: "number" },
    outputs: { result: "number" },
    emit: ({ a, b }) => js`${rt.modulo}(${a}, ${b})`,
  }),
  eachNumber(
    "Negate",
    "Flips the sign of a number, or the direction of a vector.",
    ["-", "minus", "opposite", "reverse"],
    (value) => js`-${value}`,
  ),
  eachNumber(
    "Abs",
    "A number without its sign, or each component of a vector so.",
    ["absolute", "positive", "magnitude"],
    (value) => js`Math.abs(${value})`,
  ),
  eachNumber(
    "Sign",
    "-1 for a negative number, 1 for a positive one and 0 for zero. A vector gives that for each component.",
    ["signum", "direction"],
    (value) => js`Math.sign(${value})`,
  ),
  definePure({
    type: "Min",
    help: "The smaller of two numbers, or of each component of two vectors.",
    keywords: ["minimum", "smallest", "lowest", "at most"],
    inputs: { a: "N", b: "N" },
    outputs: { result: "N" },
    emit: ({ a, b }) => componentwise([a, b], (p, q) => js`Math.min(${p}, ${q})`),
  }),
  definePure({
    type: "Max",
    help: "The larger of two numbers, or of each component of two vectors.",
    keywords: ["maximum", "largest", "highest", "at least"],
    inputs: { a: "N", b: "N" },
    outputs: { result: "N" },
    emit: ({ a, b }) => componentwise([a, b], (p, q) => js`Math.max(${p}, ${q})`),
  }),
  eachNumber(
    "Floor",
    "Rounds a number, or each component of a vector, down: -1.5 gives -2.",
    ["round down", "integer", "whole"],
    (value) => js`Math.floor(${value})`,
  ),
  eachNumber(
    "Ceil",
    "Rounds a number, or each component of a vector, up: -1.5 gives -1.",
    ["ceiling", "round up", "integer", "whole"],
    (value) => js`Math.ceil(${value})`,
  ),
  eachNumber(
    "Round",
    "Rounds a number, or each component of a vector, to the nearest whole one. Halves go away from zero.",
    ["nearest", "integer", "whole"],
    (value) => js`${rt.round}(${value})`,
  ),
  eachNumber(
    "Truncate",
    "Drops the fraction of a number, or of each component of a vector: -1.5 gives -1.",
    ["trunc", "int", "integer", "whole"],
    (value) => js`Math.trunc(${value})`,
  ),
  eachNumber(
    "Fraction",
    "How far a number is above the whole number below it: 2.25 gives 0.25, and -0.25 gives 0.75.",
    ["fract", "decimal part"],
    (value) => js`${rt.modulo}(${value}, 1)`,
  ),
  definePure({
    type: "RoundTo",
    help: "Rounds to some decimal places. Negative decimals round to tens, hundreds and so on. To show trailing zeros, use Format.",
    keywords: ["decimals", "digits", "precision"],
    inputs: { value: "N", decimals: { type: "number", default: 2 } },
    outputs: { result: "N" },
    emit: ({ value, decimals }) => componentwise([value], (part) => js`${rt.roundTo}(${part}, ${decimals})`),
  }),
  definePure({
    type: "Snap",
    help: "Rounds a number or a vector to the nearest multiple of a step. A step of 0 changes nothing.",
    keywords: ["grid", "quantize", "multiple", "round"],
    inputs: { value: "N", step: SCALES },
    outputs: { result: "N" },
    emit: ({ value, step }) => componentwise([value, step], (part, size) => js`${rt.snap}(${part}, ${size})`),
  }),
]);
