import { type Code, js, type Operand, rt } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";
import { isVector, itemType } from "../../graph/types.ts";
import { onEveryAxis } from "./componentwise.ts";

const RESULT = { result: "boolean" } as const;
const LAZY_BOOLEAN = { type: "boolean", lazy: true } as const;

function comparesByIdentity({ type }: Operand): boolean {
  return ["number", "boolean", "string", "handle"].includes(type) || itemType(type) !== undefined;
}

function equality(a: Operand, b: Operand): Code {
  if (comparesByIdentity(a)) return js`${a} === ${b}`;
  if (isVector(a.type) && a.type === b.type) return onEveryAxis([a, b], (p, q) => js`${p} === ${q}`);
  return js`${rt.equal}(${a}, ${b})`;
}

function comparison(
  type: string,
  relation: string,
  keywords: string[],
  compare: (a: Code, b: Code) => Code,
): NodeDeclaration {
  return definePure({
    type,
    help: `Whether a is ${relation} b.`,
    keywords: [...keywords, "compare"],
    inputs: { a: "number", b: "number" },
    outputs: RESULT,
    emit: ({ a, b }) => compare(a, b),
  });
}

export const LOGIC = family("Logic", [
  comparison("Less", "less than", ["<", "smaller", "below"], (a, b) => js`${a} < ${b}`),
  comparison("LessOrEqual", "less than or equal to", ["<=", "at most"], (a, b) => js`${a} <= ${b}`),
  comparison("Greater", "greater than", [">", "larger", "more", "above"], (a, b) => js`${a} > ${b}`),
  comparison("GreaterOrEqual", "greater than or equal to", [">=", "at least"], (a, b) => js`${a} >= ${b}`),
  definePure({
    type: "Equal",
    help: "Whether two values are the same. Vectors, rects, colours and transforms compare their contents. Lists, maps and handles are equal only to themselves.",
    keywords: ["==", "=", "same", "is", "compare"],
    inputs: { a: "T", b: "T" },
    outputs: RESULT,
    emit: ({ a, b }) => equality(a, b),
  }),
  definePure({
    type: "NotEqual",
    help: "Whether two values differ: the opposite of Equal.",
    keywords: ["!=", "<>", "different", "compare"],
    inputs: { a: "T", b: "T" },
    outputs: RESULT,
    emit: ({ a, b }) => (comparesByIdentity(a) ? js`${a} !== ${b}` : js`!${equality(a, b)}`),
  }),
  definePure({
    type: "NearlyEqual",
    help: "Whether two numbers, or all components of two vectors, are within a tolerance. Use it after arithmetic on fractions, where 0.1 + 0.2 is not quite 0.3.",
    keywords: ["~=", "approximately", "close", "epsilon", "compare"],
    inputs: { a: "N", b: "N", tolerance: { type: "number", default: 0.000001, folded: true } },
    outputs: RESULT,
    emit: ({ a, b, tolerance }) => onEveryAxis([a, b], (p, q) => js`Math.abs(${p} - ${q}) <= ${tolerance}`),
  }),
  definePure({
    type: "InRange",
    help: "Whether a number is from min to max, both included.",
    keywords: ["between", "within", "compare"],
    inputs: { value: "number", min: "number", max: { type: "number", default: 1 } },
    outputs: RESULT,
    emit: ({ value, min, max }) => js`${value} >= ${min} && ${value} <= ${max}`,
  }),
  definePure({
    type: "IsFinite",
    help: "Whether a number is an ordinary one: not Infinity or NaN, which come from such things as dividing by 0.",
    keywords: ["nan", "infinity", "valid"],
    inputs: { value: "number" },
    outputs: RESULT,
    emit: ({ value }) => js`Number.isFinite(${value})`,
  }),
  definePure({
    type: "And",
    help: "Whether both are true. If a is false, b is not computed.",
    keywords: ["&&", "both", "all"],
    inputs: { a: "boolean", b: LAZY_BOOLEAN },
    outputs: RESULT,
    emit: ({ a, b }) => js`${a} && ${b}`,
  }),
  definePure({
    type: "Or",
    help: "Whether either is true. If a is true, b is not computed.",
    keywords: ["||", "either", "any"],
    inputs: { a: "boolean", b: LAZY_BOOLEAN },
    outputs: RESULT,
    emit: ({ a, b }) => js`${a} || ${b}`,
  }),
  definePure({
    type: "Xor",
    help: "Whether exactly one of the two is true.",
    keywords: ["exclusive or", "differ"],
    inputs: { a: "boolean", b: "boolean" },
    outputs: RESULT,
    emit: ({ a, b }) => js`${a} !== ${b}`,
  }),
  definePure({
    type: "Not",
    help: "Turns true into false, and false into true.",
    keywords: ["!", "invert", "opposite", "toggle"],
    inputs: { value: "boolean" },
    outputs: RESULT,
    emit: ({ value }) => js`!${value}`,
  }),
  definePure({
    type: "Select",
    help: "One of two values, by a condition. The other is not computed.",
    keywords: ["?", "if", "ternary", "choose", "pick"],
    reads: true,
    inputs: { condition: "boolean", ifTrue: { type: "T", lazy: true }, ifFalse: { type: "T", lazy: true } },
    outputs: { result: "T" },
    emit: ({ condition, ifTrue, ifFalse }) => js`${condition} ? ${ifTrue} : ${ifFalse}`,
  }),
]);
