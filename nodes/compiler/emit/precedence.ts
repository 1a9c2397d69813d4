// Reads a template's own text to learn where its holes need brackets.

export const SEQUENCE = 0;
export const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const COALESCE = 3;
export const UNARY = 15;
export const NUMBER = 17;
export const PRIMARY = 18;

const BINARY: Readonly<Record<string, number>> = Object.fromEntries(
  [
    "??",
    "||",
    "&&",
    "|",
    "^",
    "&",
    "=== !==",
    "< > <= >= instanceof in",
    "<< >> >>>",
    "+ -",
    "* / %",
  ].flatMap((operators, index) => operators.split(" ").map((operator) => [operator, COALESCE + index])),
);

function precedenceOf(operator: string): number | undefined {
  if (Object.hasOwn(BINARY, operator)) return BINARY[operator];
  if (operator === "?") return CONDITIONAL;
  return /^([-+*/%&|?]*=|=>)$/.test(operator) ? ASSIGNMENT : undefined;
}

/** `??` may not be mixed with `||` or `&&` without brackets. */
const BESIDE_COALESCE = BINARY["&&"]! + 1;

function neededAfter(text: string): number {
  if (text.endsWith("new ")) return PRIMARY;
  if (/(!|~|typeof |void )$/.test(text)) return UNARY;
  if (/[-+]$/.test(text)) return UNARY + 1;
  const precedence = precedenceOf(/ (\S+) $/.exec(text)?.[1] ?? "") ?? ASSIGNMENT;
  if (precedence === COALESCE) return BESIDE_COALESCE;
  return precedence > CONDITIONAL ? precedence + 1 : ASSIGNMENT;
}

function neededBefore(text: string): number {
  if (/^(\.|\(|\[|\?\.|\+\+|--)/.test(text)) return PRIMARY;
  const precedence = precedenceOf(/^ (\S+) /.exec(text)?.[1] ?? "") ?? ASSIGNMENT;
  if (precedence === COALESCE) return BESIDE_COALESCE;
  return precedence === CONDITIONAL ? COALESCE : precedence;
}

export interface Shape {
  /** Of the loosest operator outside all brackets. */
  readonly precedence: number;
  /** For each hole, the least that its code must have to go without brackets. */
  readonly needs: readonly number[];
}

function findShape(strings: readonly string[]): Shape {
  const text = strings.join("x");
  let precedence = /^yield\b/.test(text)
    ? ASSIGNMENT
    : /^([-+!~]|typeof |void )/.test(text)
      ? UNARY
      : PRIMARY;
  let depth = 0;
  for (const [token] of text.matchAll(
    /"[^"]*"|[([{]|[)\]},]|(?<= )[^\s\w"()[\]{}]+(?= )|\b(instanceof|in)\b/g,
  )) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    else if (depth === 0)
      precedence = Math.min(precedence, token === "," ? SEQUENCE : (precedenceOf(token) ?? PRIMARY));
  }
  const needs = strings
    .slice(1)
    .map((after, index) => Math.max(neededAfter(strings[index]!), neededBefore(after)));
  return { precedence, needs };
}

const shapes = new WeakMap<readonly string[], Shape>();

export function shapeOf(strings: readonly string[]): Shape {
  let shape = shapes.get(strings);
  if (!shape) shapes.set(strings, (shape = findShape(strings)));
  return shape;
}

/** Whether a template is a comma-separated list, which is spliced into its hole as it is. */
export function isCommaList(strings: readonly string[]): boolean {
  return strings.every((text) => text === "" || text === ", ");
}
