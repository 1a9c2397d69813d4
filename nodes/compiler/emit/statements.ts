import type { Code } from "../../declaration/code.ts";
import type { CheckedNode } from "../analysis.ts";
import type { Loop, Statement } from "../ir.ts";
import type { ExpressionWriter } from "./expressions.ts";
import { UNARY } from "./precedence.ts";
import { atLeast, line, type Lines, type Piece, piece } from "./text.ts";

type Of<Kind> = Extract<Statement, { kind: Kind }>;

function startsWith(item: Lines[number] | string | undefined, text: string): boolean {
  if (item === undefined || Array.isArray(item)) return false;
  return typeof item === "string"
    ? item.startsWith(text)
    : startsWith(
        typeof item.parts === "string" ? item.parts : item.parts.find(({ length }) => length > 0),
        text,
      );
}

/** Whether control never gets past some statements. */
function alwaysLeaves(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === "if") return alwaysLeaves(last.then) && alwaysLeaves(last.otherwise);
  if (last?.kind === "block") return last.label.name.uses === 0 && alwaysLeaves(last.body);
  return last?.kind === "return" || last?.kind === "jump";
}

/** Writes the statements of one unit. */
export class StatementWriter {
  readonly #code: ExpressionWriter;
  /** Where the loop guard counts: in the game, or in a local while a quiet loop runs. */
  #fuel = "game.fuel";
  #isHolding = false;

  constructor(code: ExpressionWriter) {
    this.#code = code;
  }

  write(statements: readonly Statement[], out: Lines = []): Lines {
    for (const statement of statements) {
      this.#statement(statement, out);
      if (alwaysLeaves([statement])) break;
    }
    return out;
  }

  #statement(statement: Statement, out: Lines): void {
    const code = this.#code;
    const { node } = statement;
    switch (statement.kind) {
      case "let": {
        const settled = code.settle(statement.temp);
        if (settled?.name) out.push(line(node, `const ${settled.name} = `, settled.value, ";"));
        else if (settled) out.push(this.#effect(node, settled.value));
        return;
      }
      case "do":
        return void out.push(this.#effect(node, code.write(statement.code)));
      case "produce":
        return this.#produce(statement, out);
      case "if":
        return this.#if(statement, out);
      case "block":
        if (statement.label.name.uses === 0) return void this.write(statement.body, out);
        return void out.push(
          line(node, `${code.nameOf(statement.label.name)}: {`),
          this.write(statement.body),
          line(node, "}"),
        );
      case "jump":
        return void out.push(
          line(node, statement.verb, statement.label ? ` ${code.nameOf(statement.label.name)};` : ";"),
        );
      case "return":
        return void out.push(
          statement.code ? line(node, "return ", code.value(statement.code), ";") : line(node, "return;"),
        );
      case "try": {
        const body = this.write(statement.body);
        const cleanup = [this.#effect(node, code.write(statement.cleanup))];
        return void out.push(line(node, "try {"), body, line(node, "} finally {"), cleanup, line(node, "}"));
      }
      case "loop":
        return this.#loop(statement, out);
    }
  }

  #effect(node: CheckedNode | undefined, written: Piece): Piece {
    return startsWith(written, "{") ? line(node, "(", written, ");") : line(node, written, ";");
  }

  #produce({ node, result, code: made, isEffect }: Of<"produce">, out: Lines): void {
    const code = this.#code;
    const { direct, kept, latest } = result;
    const places = [kept, latest].flatMap((place) => (place ? [code.write(place), " = "] : []));
    const isNamed = made !== direct && direct.uses > 0;
    if (isNamed) out.push(line(node, `const ${code.nameOf(direct)} = `, code.value(made), ";"));
    if (places.length > 0) out.push(line(node, ...places, code.value(isNamed ? direct : made), ";"));
    else if (!isNamed && isEffect) out.push(this.#effect(node, code.write(made)));
  }

  #not(condition: Code): Piece {
    return piece(["!", atLeast(UNARY, this.#code.write(condition))]);
  }

  #if({ node, condition, then, otherwise }: Of<"if">, out: Lines): void {
    const isInverted = then.length === 0 && otherwise.length > 0;
    const [first, second] = isInverted ? [otherwise, then] : [then, otherwise];
    const test = isInverted ? this.#not(condition) : this.#code.write(condition);
    const body = this.write(first);
    const [only] = body;
    const isShort = body.length === 1 && only && !Array.isArray(only) && test.length + only.length < 90;
    const isPlain = !startsWith(only, "if (") && !startsWith(only, "const ");
    const leaves = alwaysLeaves(first);

    if (second.length === 0 || leaves) {
      if (isShort && isPlain) out.push(line(node, "if (", test, ") ", only));
      else out.push(line(node, "if (", test, ") {"), body, line(node, "}"));
      this.write(second, out);
      return;
    }
    const rest = this.write(second);
    const isElseIf = second.at(-1)?.kind === "if" && isOneIf(rest);
    out.push(line(node, "if (", test, ") {"), body);
    if (isElseIf) out.push(line(undefined, "} else ", rest[0] as Piece), ...rest.slice(1));
    else out.push(line(node, "} else {"), rest, line(node, "}"));
  }

  /** Engines keep a local in a register, but not a property, so a quiet loop works on locals. */
  #loop(loop: Loop & Statement, out: Lines): void {
    const { node, facts, rounds } = loop;
    const code = this.#code;
    if (!facts.isQuiet || this.#isHolding) return this.#rounds(loop, out);

    const places = [...facts.assigned].map((place) => ({
      place,
      home: code.write(place),
      local: code.fresh(place.key),
    }));
    const held = places.map(({ home, local }) => ({ home, local }));
    if (!(facts.runsThrough && rounds.count))
      held.push({ home: piece([this.#fuel]), local: (this.#fuel = code.fresh("fuel")) });
    for (const { place, local } of places) code.held.set(place, local);
    this.#isHolding = true;
    const body: Lines = [];
    this.#rounds(loop, held.length > 0 ? body : out);
    this.#isHolding = false;
    this.#fuel = "game.fuel";
    code.held.clear();
    if (held.length === 0) return;

    for (const { home, local } of held) out.push(line(node, `let ${local} = `, home, ";"));
    const writeBack = held.map(({ home, local }) => line(node, home, ` = ${local};`));
    out.push(line(node, "try {"), body, line(node, "} finally {"), writeBack, line(node, "}"));
  }

  #rounds({ node, rounds, condition, body, facts }: Loop & Statement, out: Lines): void {
    const code = this.#code;
    const fuel = this.#fuel;
    const close = line(node, "}");
    const counter = rounds.count || rounds.counter.uses > 0 ? code.nameOf(rounds.counter) : undefined;
    const count = rounds.count && code.value(rounds.count);

    if (count && facts.isQuiet && facts.runsThrough) {
      // Stops at the same round as a guard in the body would, at no cost per round.
      const end = code.fresh("end");
      out.push(line(node, `const ${end} = Math.min(`, count, `, ${fuel});`));
      out.push(
        line(node, `for (let ${counter} = 0; ${counter} < ${end}; ${counter}++) {`),
        this.write(body),
        close,
      );
      out.push(line(node, `if ((${fuel} -= `, count, ") < 0) game.runaway();"));
      return;
    }

    const inside: Lines = [];
    for (const temp of condition?.temps ?? [])
      this.#statement({ kind: "let", node: temp.node, temp }, inside);
    let test = count ? piece([`${counter} < `, count]) : undefined;
    if (condition && inside.length === 0) test = code.write(condition.result);
    else if (condition) inside.push(line(node, "if (", this.#not(condition.result), ") break;"));
    inside.push(line(node, `if (--${fuel} < 0) game.runaway();`));
    const head = counter
      ? [`for (let ${counter} = 0; `, test ?? "", `; ${counter}++) {`]
      : ["while (", test ?? "true", ") {"];
    out.push(line(node, ...head), this.write(body, inside), close);
  }
}

/** Whether lines are one `if` in braces and nothing else, so that it can follow `else` directly. */
function isOneIf(lines: Lines): boolean {
  const middle = lines.slice(1, -1);
  return (
    lines.length >= 3 &&
    startsWith(lines[0], "if (") &&
    middle.every((item) => Array.isArray(item) || startsWith(item, "} else"))
  );
}
