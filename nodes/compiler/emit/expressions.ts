import { type Code, quoteText, type Template } from "../../declaration/code.ts";
import { Invocation, Lazy, Member, Name, Slot, Temp } from "../ir.ts";
import { type Identifiers, isPlainKey } from "./identifiers.ts";
import { ASSIGNMENT, isCommaList, NUMBER, PRIMARY, SEQUENCE, shapeOf, UNARY } from "./precedence.ts";
import { atLeast, commaSeparated, type Piece, piece } from "./text.ts";
import type { Usage } from "./usage.ts";

/** A value that is used once is written in place, unless it is longer than this. */
const MAX_FOLDED_LENGTH = 64;

/** What the code of one unit, or of the program's top level, can see. */
export interface Surroundings {
  readonly usage: Usage;
  readonly identifiers: Identifiers;
  readonly sharedNames: ReadonlyMap<string, string>;
  /** The arguments that this graph's parts and helpers all take. */
  readonly passedOn: readonly string[];
}

/** Writes `Code` as JavaScript. */
export class ExpressionWriter {
  /** The variables that are in locals for the loop being written. */
  readonly held = new Map<Member, string>();
  /** The names that lazy expressions assign to, which the unit must declare. */
  readonly undeclared: string[] = [];
  readonly #surroundings: Surroundings;
  readonly #folded = new Map<Temp, Piece>();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  nameOf(name: Name): string {
    return (name.text ??= this.#surroundings.identifiers.fresh(name.hint));
  }

  fresh(hint: string): string {
    return this.#surroundings.identifiers.fresh(hint);
  }

  /** Code in a place that takes any expression but a comma. */
  value(code: Code): Piece {
    return atLeast(ASSIGNMENT, this.write(code));
  }

  write(code: Code): Piece {
    switch (code.kind) {
      case "template":
        return this.#template(code);
      case "operand":
        return this.write(code.whole);
      case "constant":
        return piece(
          [code.text],
          code.text.startsWith("-") ? UNARY : /^\d/.test(code.text) ? NUMBER : PRIMARY,
        );
      case "runtime":
        return piece([code.name]);
      case "shared":
        return piece([this.#surroundings.sharedNames.get(code.key)!]);
      case "vector":
        return piece([
          `new Vector${code.parts.length}(`,
          commaSeparated(code.parts.map((part) => this.value(part))),
          ")",
        ]);
      case "reference":
        return this.#reference(code);
    }
  }

  /**
   * Deals with a temp where it is computed. Returns what must be written there, if anything, and the
   * name to give that, if it is used.
   */
  settle(temp: Temp): { readonly name: string | undefined; readonly value: Piece } | undefined {
    const { uses } = temp.name;
    if (uses === 0 && !temp.mustRun) return undefined;
    const value = this.#attributed(temp);
    const canMove = uses === 1 && temp.form === "free" && !this.#surroundings.usage.usedLazily.has(temp);
    if (canMove && (value.length <= MAX_FOLDED_LENGTH || temp.code.kind === "vector")) {
      this.#folded.set(temp, value);
      return undefined;
    }
    return { name: uses > 0 ? this.nameOf(temp.name) : undefined, value: atLeast(ASSIGNMENT, value) };
  }

  #attributed({ code, node }: Temp): Piece {
    const written = this.write(code);
    return piece([written], written.precedence, node);
  }

  #template({ strings, holes }: Template): Piece {
    if (holes.length === 1 && strings[0] === "" && strings[1] === "") return this.write(holes[0]!);
    const { precedence, needs } = shapeOf(strings);
    const parts: (string | Piece)[] = [strings[0]!];
    holes.forEach((hole, index) => {
      const isList = hole.kind === "template" && hole.holes.length > 1 && isCommaList(hole.strings);
      parts.push(isList ? this.write(hole) : atLeast(needs[index]!, this.write(hole)), strings[index + 1]!);
    });
    return piece(parts, precedence);
  }

  #reference(code: Code): Piece {
    if (code instanceof Temp) {
      if (code.form === "alias") return this.#attributed(code);
      return this.#folded.get(code) ?? piece([this.nameOf(code.name)]);
    }
    if (code instanceof Name) return piece([this.nameOf(code)]);
    if (code instanceof Slot) return piece([code.isInRun ? "run." : "", this.nameOf(code.name)]);
    if (code instanceof Lazy) return this.#lazy(code);
    if (code instanceof Member) {
      const local = this.held.get(code);
      if (local) return piece([local]);
      const { object, key } = code;
      return piece([
        atLeast(PRIMARY, this.write(object)),
        isPlainKey(key) ? `.${key}` : `[${quoteText(key)}]`,
      ]);
    }
    if (!(code instanceof Invocation)) throw new Error("Expected a reference that the compiler made");
    const { unit, memo } = code;
    const inputs = commaSeparated([...this.#surroundings.passedOn, ...(memo ? [this.value(memo)] : [])]);
    return piece(
      [unit.waits ? "yield* " : "", this.nameOf(unit.name), "(", inputs, ")"],
      unit.waits ? ASSIGNMENT : PRIMARY,
    );
  }

  #lazy({ temps, result }: Lazy): Piece {
    const steps: Piece[] = [];
    for (const temp of temps) {
      const step = this.settle(temp);
      if (step?.name) this.undeclared.push(step.name);
      if (step) steps.push(step.name ? piece([step.name, " = ", step.value]) : step.value);
    }
    return steps.length === 0
      ? this.write(result)
      : piece([commaSeparated([...steps, this.value(result)])], SEQUENCE);
  }
}
