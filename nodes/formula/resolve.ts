// Gives every part of a formula its type, and every call its node.
import { withArticle } from "../../runtime/core/handle.ts";
import type { Pin } from "../declaration/pin.ts";
import { showJson } from "../graph/json.ts";
import { didYouMean } from "../graph/nearest.ts";
import { isVector, type PinType } from "../graph/types.ts";
import { FormulaError } from "./error.ts";
import type { Call, Expression } from "./parse.ts";
import { type Operation, takes, type Vocabulary } from "./vocabulary.ts";

export interface Typed {
  readonly expression: Expression;
  readonly type: PinType;
  /** Of a call. */
  readonly operation?: Operation;
  readonly operands?: readonly Typed[];
}

/** The functions that take any count of operands, two at a time. */
const FOLDING = ["min", "max"];

/** The type of the result, if the operands fit. The rules are those for wires into the node. */
function resultType(
  { declaration: { inputs }, output }: Operation,
  types: readonly PinType[],
): PinType | undefined {
  const on = (variable: PinType): PinType[] => types.filter((_, index) => inputs[index]!.type === variable);
  const settle = (type: PinType): PinType =>
    type === "N" ? (on("N").find(isVector) ?? "number") : type === "T" ? on("T")[0]! : type;
  const fits = (type: PinType, pin: Pin): boolean =>
    type === settle(pin.type) || (pin.orNumber === true && type === "number");
  return types.every((type, index) => fits(type, inputs[index]!)) ? settle(output.type) : undefined;
}

function inProse(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "nothing");
}

function describePins({ declaration: { inputs } }: Operation, isNamed: boolean): string {
  const describe = ({ type, orNumber }: Pin, index: number): string => {
    if (type !== "N" && type !== "T") return withArticle(type);
    if (!orNumber && inputs.slice(0, index).some((pin) => pin.type === type)) return "another of that type";
    return type === "N" ? "a number or vector" : "a value";
  };
  return inProse(
    inputs.map((pin, index) => (isNamed ? `${pin.name} (${describe(pin, index)})` : describe(pin, index))),
  );
}

function mismatch(
  { name, column }: Call,
  meanings: readonly Operation[],
  types: readonly PinType[],
): FormulaError {
  const rightCount = meanings.filter((meaning) => takes(meaning, types.length));
  const forms = (rightCount.length > 0 ? rightCount : meanings).map((each) =>
    describePins(each, rightCount.length === 0),
  );
  const given = inProse(types.map(withArticle));
  const joinsText = name === "+" && types.includes("string");
  const remedy = joinsText ? "To join text, use a Format node." : `It takes ${forms.join(", or ")}.`;
  return new FormulaError(column, `${showJson(name)} cannot take ${given}`, remedy);
}

function unknownFunction({ name, column }: Call, vocabulary: Vocabulary): FormulaError {
  const remedy = /^rand/i.test(name)
    ? "Wire in a Random node: a formula gives the same result for the same inputs."
    : (didYouMean(name, vocabulary.functionNames) ?? "To multiply, write *.");
  return new FormulaError(column, `there is no function ${showJson(name)}`, remedy);
}

function apply(call: Call, operands: readonly Typed[], vocabulary: Vocabulary): Typed {
  const meanings = vocabulary.meaningsOf(call.name);
  const types = operands.map(({ type }) => type);
  for (const operation of meanings) {
    const type = takes(operation, types.length) && resultType(operation, types);
    if (!type) continue;
    const defaults = operation.declaration.inputs.slice(types.length).map((pin): Typed => ({
      expression: { kind: "literal", value: Number(pin.default), column: call.column },
      type: "number",
    }));
    return { expression: call, type, operation, operands: [...operands, ...defaults] };
  }
  throw mismatch(call, meanings, types);
}

/** Throws a `FormulaError` for the first mistake. */
export function resolve(
  expression: Expression,
  pins: ReadonlyMap<string, PinType>,
  vocabulary: Vocabulary,
): Typed {
  if (expression.kind === "literal") return { expression, type: typeof expression.value as PinType };
  if (expression.kind === "name") {
    const type = pins.get(expression.name)!;
    if (["number", "boolean", "string"].includes(type) || isVector(type)) return { expression, type };
    const message = `${showJson(expression.name)} has the type ${type}`;
    throw new FormulaError(
      expression.column,
      message,
      "A formula takes numbers, vectors, booleans and text.",
    );
  }
  if (vocabulary.meaningsOf(expression.name).length === 0) throw unknownFunction(expression, vocabulary);
  const operands = expression.operands.map((operand) => resolve(operand, pins, vocabulary));
  if (operands.length > 2 && FOLDING.includes(expression.name.toLowerCase())) {
    return operands.reduce((left, right) => apply(expression, [left, right], vocabulary));
  }
  return apply(expression, operands, vocabulary);
}
