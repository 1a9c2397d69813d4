/** The binary operators, from those that bind least tightly. */
const LEVELS = ["||", "^^", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];

/** From 1, or 0 for what is no binary operator. */
export function precedenceOf(text: string): number {
  return LEVELS.findIndex((level) => level.split(" ").includes(text)) + 1;
}

/** An operator on constants, with 1 for true. */
export function fold(operator: string, a: number, b: number, isInteger: boolean): number {
  const results: Readonly<Record<string, number | boolean>> = {
    "||": a !== 0 || b !== 0,
    "^^": (a !== 0) !== (b !== 0),
    "&&": a !== 0 && b !== 0,
    "|": a | b,
    "^": a ^ b,
    "&": a & b,
    "==": a === b,
    "!=": a !== b,
    "<": a < b,
    ">": a > b,
    "<=": a <= b,
    ">=": a >= b,
    "<<": a << b,
    ">>": a >> b,
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": isInteger ? Math.trunc(a / b) : a / b,
    "%": a % b,
  };
  return Number(results[operator]);
}

export function foldUnary(operator: string, value: number): number {
  if (operator === "-") return 0 - value;
  if (operator === "~") return ~value;
  return operator === "!" ? Number(value === 0) : value;
}
