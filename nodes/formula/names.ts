// The pins that a formula grows, from how it uses each name.
import type { Pin } from "../declaration/pin.ts";
import { zeroOf } from "../graph/literal.ts";
import { isVector, type PinType } from "../graph/types.ts";
import { type Expression, isConstant, MAX_FORMULA_LENGTH } from "./parse.ts";
import { tokenize } from "./tokens.ts";
import { takes, type Vocabulary } from "./vocabulary.ts";

export interface NameUse {
  /** The operands around all its uses that may be skipped, such as the right side of an "and", outermost first. */
  guards: readonly Expression[];
  /** The type that some use asks for, if that is no number. */
  wanted: PinType | undefined;
  /** Of the first use. */
  readonly column: number;
}

/** In order of first use. */
export function findNames(formula: Expression, vocabulary: Vocabulary): Map<string, NameUse> {
  const uses = new Map<string, NameUse>();
  const visit = (expression: Expression, guards: readonly Expression[], type?: PinType): void => {
    if (expression.kind === "name") {
      const use = uses.get(expression.name) ?? { guards, wanted: undefined, column: expression.column };
      use.guards = use.guards.filter((guard, depth) => guard === guards[depth]);
      if (type && (type === "boolean" || type === "string" || isVector(type)) && use.wanted !== "Vector3")
        use.wanted = type;
      uses.set(expression.name, use);
    } else if (expression.kind === "call") {
      const meaning = vocabulary
        .meaningsOf(expression.name)
        .find((each) => takes(each, expression.operands.length));
      const hasText = expression.operands.some(
        (each) => each.kind === "literal" && typeof each.value === "string",
      );
      expression.operands.forEach((operand, index) => {
        const pin = meaning?.declaration.inputs[index];
        visit(
          operand,
          pin?.lazy ? [...guards, operand] : guards,
          hasText && pin?.type === "T" ? "string" : pin?.type,
        );
      });
    }
  };
  visit(formula, []);
  return uses;
}

export function pinFor(name: string, use?: NameUse): Pin {
  return {
    name,
    type: "any",
    default: zeroOf(use?.wanted ?? "number"),
    lazy: use !== undefined && use.guards.length > 0,
  };
}

/** The names in a text that does not parse, so that its wires stay while someone is typing. */
export function guessNames(text: string): Set<string> {
  const tokens = tokenize(text.slice(0, 2 * MAX_FORMULA_LENGTH));
  const names = tokens.filter(
    ({ kind, text: name }, index) =>
      kind === "name" &&
      !isConstant(name) &&
      tokens[index - 1]?.text !== "." &&
      tokens[index + 1]?.text !== "(",
  );
  return new Set(names.map((token) => token.text));
}
