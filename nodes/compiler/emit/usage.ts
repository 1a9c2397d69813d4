import type { Code, Shared } from "../../declaration/code.ts";
import { EVENT, Invocation, Lazy, Member, Name, Slot, type Statement, Temp, type Unit } from "../ir.ts";

/**
 * Counts how often each name and temp is used. It goes through statements backwards, so that what
 * only dead code used is dead too.
 */
export class Usage {
  readonly imports = new Set<string>();
  /** By key, each after those that it uses. */
  readonly shared = new Map<string, Shared>();
  /** The temps that are used from inside a lazy input of their scope, and so cannot move into their use. */
  readonly usedLazily = new Set<Temp>();
  readonly takeEvent = new Set<Unit>();
  readonly invokers = new Set<Unit>();
  #unit: Unit | undefined;
  /** The temps of the innermost lazy expression being counted. */
  #lazy: Lazy | undefined;

  /** Takes in what another needs of the program's top level. */
  include({ imports, shared }: Usage): void {
    for (const name of imports) this.imports.add(name);
    for (const [key, code] of shared) if (!this.shared.has(key)) this.shared.set(key, code);
  }

  countUnit(unit: Unit): void {
    this.#unit = unit;
    this.#countAll(unit.body);
    this.#unit = undefined;
  }

  count(code: Code): void {
    switch (code.kind) {
      case "template":
        for (const hole of code.holes) this.count(hole);
        return;
      case "operand":
        return this.count(code.whole);
      case "vector":
        this.imports.add(`Vector${code.parts.length}`);
        for (const part of code.parts) this.count(part);
        return;
      case "runtime":
        return void this.imports.add(code.name);
      case "shared":
        if (this.shared.has(code.key)) return;
        this.count(code.code);
        return void this.shared.set(code.key, code);
      case "constant":
        if (code === EVENT) this.takeEvent.add(this.#unit!);
        return;
      case "reference":
        return this.#countReference(code);
    }
  }

  #countReference(code: Code): void {
    if (code instanceof Temp) {
      if (code.form === "alias") return this.count(code.code);
      code.name.uses++;
      if (this.#lazy && this.#lazy.temps[0]?.scope !== code.scope) this.usedLazily.add(code);
    } else if (code instanceof Name) code.uses++;
    else if (code instanceof Member) this.count(code.object);
    else if (code instanceof Slot) {
      if (code.units.size === 0 && code.initial) this.count(code.initial);
      code.units.add(this.#unit!);
    } else if (code instanceof Invocation) {
      this.invokers.add(this.#unit!);
      if (code.memo) this.count(code.memo);
    } else if (code instanceof Lazy) {
      const outer = this.#lazy;
      this.#lazy = code;
      this.count(code.result);
      for (const temp of code.temps.toReversed()) this.#countTemp(temp);
      this.#lazy = outer;
    }
  }

  #countTemp(temp: Temp): void {
    if (temp.name.uses > 0 || temp.mustRun) this.count(temp.code);
  }

  #countAll(statements: readonly Statement[]): void {
    for (let index = statements.length - 1; index >= 0; index--) this.#countStatement(statements[index]!);
  }

  #countStatement(statement: Statement): void {
    switch (statement.kind) {
      case "let":
        return this.#countTemp(statement.temp);
      case "do":
      case "return":
        return statement.code && this.count(statement.code);
      case "produce": {
        const { result, code, isEffect } = statement;
        if (result.kept) this.count(result.kept);
        if (isEffect || result.kept || result.latest || result.direct.uses > 0) this.count(code);
        return;
      }
      case "if":
        return this.#countChoices(statement);
      case "block":
        return this.#countAll(statement.body);
      case "jump":
        if (statement.label) statement.label.name.uses++;
        return;
      case "try":
        this.count(statement.cleanup);
        return this.#countAll(statement.body);
      case "loop":
        this.#countAll(statement.body);
        if (statement.rounds.count) this.count(statement.rounds.count);
        return statement.condition && this.count(statement.condition);
    }
  }

  #countChoices({ condition, then, otherwise }: Extract<Statement, { kind: "if" }>): void {
    this.#countAll(otherwise);
    this.#countAll(then);
    this.count(condition);
  }
}
