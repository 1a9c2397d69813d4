// Text to a tree, by precedence climbing. Operators, components and functions all become calls by name.
import { showJson } from "../graph/json.ts";
import { FormulaError } from "./error.ts";
import { type Token, tokenize } from "./tokens.ts";

export const MAX_FORMULA_LENGTH = 1000;
export const MAX_FORMULA_NESTING = 50;

export interface Literal {
  readonly kind: "literal";
  readonly value: number | boolean | string;
  readonly column: number;
}

/** One of the formula's pins. */
export interface Name {
  readonly kind: "name";
  readonly name: string;
  readonly column: number;
}

export interface Call {
  readonly kind: "call";
  /** A function's name, or an operator as it is written: "+", "and", "?", ".x", "[ ]". */
  readonly name: string;
  readonly operands: readonly Expression[];
  readonly column: number;
}

export type Expression = Literal | Name | Call;

const EITHER = ["||", "or"];
const BOTH = ["&&", "and"];
const EQUALITY = ["==", "!="];
const ORDER = ["<", "<=", ">", ">="];

/** From the loosest to the tightest. A sign, and then a power, bind tighter than all of these. */
const LEVELS = [EITHER, BOTH, EQUALITY, ORDER, ["+", "-"], ["*", "/", "%"]];

/** What people who come from other languages meant. */
const MISTAKEN_SYMBOLS: ReadonlyMap<string, string> = new Map([
  ["=", "Write == to compare. To keep the result, wire it to Set Variable."],
  ["===", "Write ==."],
  ["!==", "Write !=."],
  ["<>", "Write !=."],
  ["&", "Write && or and."],
  ["|", "Write || or or."],
  ["×", "Write *."],
  ["÷", "Write /."],
  ["−", "Write the hyphen, -."],
  [",", "Write a decimal as 1.5, and a vector as [x, y]."],
  ["“", 'Write text between straight quotes, as "idle".'],
  ["‘", 'Write text between straight quotes, as "idle".'],
]);

/** Whether a name stands for a value of its own, rather than for a pin. */
export function isConstant(name: string): boolean {
  return name === "true" || name === "false" || name === "pi";
}

function call({ text, column }: Pick<Token, "text" | "column">, ...operands: Expression[]): Call {
  return { kind: "call", name: text, operands, column };
}

class Parser {
  readonly #tokens: readonly Token[];
  #position = 0;
  #nesting = 0;

  constructor(text: string) {
    this.#tokens = tokenize(text);
  }

  formula(): Expression {
    if (this.#next.kind === "end")
      throw new FormulaError(1, "the formula is empty", "Write one such as speed * dt.");
    const expression = this.#choice();
    if (this.#position < this.#tokens.length - 1) throw this.#unexpected();
    return expression;
  }

  get #next(): Token {
    return this.#tokens[this.#position]!;
  }

  #take(...symbols: readonly string[]): Token | undefined {
    const token = this.#next;
    if (token.kind !== "symbol" || !symbols.includes(token.text)) return undefined;
    this.#position++;
    return token;
  }

  /** For a token that follows a whole value. */
  #unexpected(): FormulaError {
    const { kind, text, column } = this.#next;
    if (kind !== "symbol" || text === "(" || text === "[") {
      return new FormulaError(
        column,
        `an operator is missing before ${showJson(text)}`,
        "To multiply, write *.",
      );
    }
    return new FormulaError(column, `${showJson(text)} does not belong here`, MISTAKEN_SYMBOLS.get(text));
  }

  #close(opening: Token, closing: string): void {
    if (this.#take(closing)) return;
    if (this.#next.kind !== "end" && ![")", "]"].includes(this.#next.text)) throw this.#unexpected();
    throw new FormulaError(opening.column, `this ${opening.text} has no ${closing}`);
  }

  #nested<Result>(opening: Token, parse: () => Result): Result {
    if (++this.#nesting > MAX_FORMULA_NESTING) {
      throw new FormulaError(
        opening.column,
        `the formula nests deeper than the limit of ${MAX_FORMULA_NESTING}`,
        "Split it in two.",
      );
    }
    const result = parse();
    this.#nesting--;
    return result;
  }

  #choice(): Expression {
    const condition = this.#binary(0);
    const mark = this.#take("?");
    if (!mark) return condition;
    return this.#nested(mark, () => {
      const ifTrue = this.#choice();
      this.#close(mark, ":");
      return call(mark, condition, ifTrue, this.#choice());
    });
  }

  #binary(level: number): Expression {
    const symbols = LEVELS[level];
    if (!symbols) return this.#signed();
    // As in speech and in Python, "not a < b" denies the comparison. "!" binds as tightly as a sign.
    const not = symbols === EQUALITY && this.#take("not");
    if (not)
      return call(
        not,
        this.#nested(not, () => this.#binary(level)),
      );

    let left = this.#binary(level + 1);
    for (let count = 0, operator; (operator = this.#take(...symbols)); count++) {
      if (count > 0 && (symbols === EQUALITY || symbols === ORDER)) {
        throw new FormulaError(
          operator.column,
          "comparisons cannot be chained",
          "Join them with and: a < b and b < c.",
        );
      }
      // Grouped to the right, all that follows the first "and" is behind it, and is skipped as one.
      left = call(operator, left, this.#binary(symbols === EITHER || symbols === BOTH ? level : level + 1));
    }
    return left;
  }

  #signed(): Expression {
    const sign = this.#take("-", "+", "!");
    if (!sign) return this.#power();
    const operand = this.#nested(sign, () => this.#signed());
    if (sign.text === "+") return operand;
    if (sign.text === "-" && operand.kind === "literal" && typeof operand.value === "number") {
      return { kind: "literal", value: -operand.value, column: sign.column };
    }
    return call(sign, operand);
  }

  #power(): Expression {
    const base = this.#components(this.#value());
    const operator = this.#take("^", "**");
    return operator
      ? call(
          operator,
          base,
          this.#nested(operator, () => this.#signed()),
        )
      : base;
  }

  #components(whole: Expression): Expression {
    const dot = this.#take(".");
    if (!dot) return whole;
    const { text } = this.#next;
    if (!["x", "y", "z"].includes(text)) throw new FormulaError(dot.column, "x, y or z must follow a dot");
    this.#position++;
    return this.#components(call({ text: `.${text}`, column: dot.column }, whole));
  }

  #list(opening: Token, closing: string): Expression[] {
    if (this.#take(closing)) return [];
    const items: Expression[] = [];
    do items.push(this.#nested(opening, () => this.#choice()));
    while (this.#take(","));
    this.#close(opening, closing);
    return items;
  }

  #value(): Expression {
    const token = this.#tokens[this.#position++]!;
    const { kind, text, column } = token;
    if (kind === "name") return this.#named(token);
    if (kind === "number") {
      if (Number(text) === Infinity) throw new FormulaError(column, "this number is too large");
      return { kind: "literal", value: Number(text), column };
    }
    if (kind === "quoted") return { kind: "literal", value: text.slice(1, -1), column };
    if (text === '"' || text === "'") throw new FormulaError(column, `this text has no closing ${text}`);
    if (text === "[") return call({ text: "[ ]", column }, ...this.#list(token, "]"));
    if (text === "(") {
      const inner = this.#nested(token, () => this.#choice());
      this.#close(token, ")");
      return inner;
    }
    const place = kind === "end" ? "at the end" : `before ${showJson(text)}`;
    throw new FormulaError(
      column,
      `a value is missing ${place}`,
      text === "," ? undefined : MISTAKEN_SYMBOLS.get(text),
    );
  }

  #named(token: Token): Expression {
    const { text, column } = token;
    const opening = this.#take("(");
    if (opening) return call(token, ...this.#list(opening, ")"));
    if (!isConstant(text)) return { kind: "name", name: text, column };
    return text === "pi" ? call(token) : { kind: "literal", value: text === "true", column };
  }
}

/** Throws a `FormulaError` for the first mistake. */
export function parseFormula(text: string): Expression {
  if (text.length > MAX_FORMULA_LENGTH) {
    const message = `the formula has ${text.length} characters, and the limit is ${MAX_FORMULA_LENGTH}`;
    throw new FormulaError(MAX_FORMULA_LENGTH + 1, message, "Split it in two.");
  }
  return new Parser(text).formula();
}
