// Hands each call to its node's own `emit`, so a formula compiles to what the same nodes would.
import { type Code, js, type Operand, quote } from "../declaration/code.ts";
import type { Emitter, Results } from "../declaration/node.ts";
import type { NameUse } from "./names.ts";
import type { Typed } from "./resolve.ts";

function outputOf(results: Results, name: string): Code {
  return typeof results.kind === "string" ? (results as Code) : (results as Record<string, Code>)[name]!;
}

export function emitFormula(formula: Typed, names: ReadonlyMap<string, NameUse>, emitter: Emitter): Code {
  const pins = new Map(emitter.inputs);

  /** A lazy pin is computed once, on entering the innermost guard around all its uses. */
  const guarded = (part: Typed): Operand =>
    emitter.lazily(() => {
      for (const [name, { guards }] of names) {
        const pin = pins.get(name)!;
        if (guards.at(-1) === part.expression && pin.literal === undefined) {
          pins.set(name, emitter.operand(pin.whole, pin.type, name));
        }
      }
      return codeOf(part);
    }, part.type);

  const operandOf = (part: Typed): Operand => {
    const { expression, type } = part;
    if (expression.kind === "name") return pins.get(expression.name)!;
    const operand = emitter.operand(codeOf(part), type);
    return expression.kind === "literal" ? { ...operand, literal: expression.value } : operand;
  };

  const codeOf = ({ expression, operation, operands }: Typed): Code => {
    if (expression.kind === "literal")
      return typeof expression.value === "string" ? quote(expression.value) : js`${expression.value}`;
    if (expression.kind === "name") return pins.get(expression.name)!;
    const { declaration, output } = operation!;
    const inputs = declaration.inputs.map(
      ({ name, lazy }, index) => [name, (lazy ? guarded : operandOf)(operands![index]!)] as const,
    );
    return outputOf(declaration.emit!(Object.fromEntries(inputs), emitter), output.name);
  };

  return codeOf(formula);
}
