import type { Program } from "../../runtime/core/program.ts";
import { quoteText } from "../declaration/code.ts";
import { ExpressionWriter, type Surroundings } from "./emit/expressions.ts";
import { Identifiers, isPlainKey } from "./emit/identifiers.ts";
import { StatementWriter } from "./emit/statements.ts";
import { assemble, commaSeparated, line, type Lines, type Piece } from "./emit/text.ts";
import { Usage } from "./emit/usage.ts";
import {
  EVENT,
  type LoweredGraph,
  type LoweredProgram,
  type Name,
  type RecordClass,
  type Slot,
  type Unit,
} from "./ir.ts";

const text = (...parts: (string | Piece)[]): Piece => line(undefined, ...parts);

/** Writes a lowered program as one JavaScript function. */
export function emit(program: LoweredProgram): Pick<Program, "source" | "map" | "imports"> {
  const usage = countUsage(program);
  const imports = [...usage.imports].sort();
  const writer = new ProgramWriter(program, usage, imports);
  const lines = [text("function program(game, runtime) {"), writer.write(), text("}")];
  return { ...assemble(lines), imports };
}

function countUsage({ variables, graphs }: LoweredProgram): Usage {
  const usage = new Usage();
  for (const { units } of graphs) for (const unit of units) usage.countUnit(unit);
  const records = [
    variables,
    ...graphs.flatMap(({ latest, object }) => (object ? [latest, object.fields] : [latest])),
  ];
  for (const { fields } of records) for (const initial of fields.values()) usage.count(initial);
  return usage;
}

class ProgramWriter {
  readonly #program: LoweredProgram;
  readonly #imports: readonly string[];
  readonly #top: Surroundings;
  readonly #code: ExpressionWriter;
  /** Groups of lines, with a blank line between them. */
  readonly #paragraphs: Lines[] = [];

  constructor(program: LoweredProgram, usage: Usage, imports: readonly string[]) {
    // Names at the top level are all chosen first, so that no local can hide one.
    const identifiers = new Identifiers();
    for (const name of imports) identifiers.reserve(name);
    const nameClass = (name: Name): void => void (name.text = identifiers.fresh(name.hint, true));
    nameClass(program.variables.name);
    for (const { units, runClass, latest, object } of program.graphs) {
      for (const { name } of units) name.text = identifiers.fresh(name.hint);
      [runClass, latest.name].forEach(nameClass);
      if (object) nameClass(object.fields.name);
      if (object) object.type.text = identifiers.fresh(object.type.hint);
    }
    const sharedNames = new Map([...usage.shared].map(([key, { hint }]) => [key, identifiers.fresh(hint)]));

    this.#program = program;
    this.#imports = imports;
    this.#top = { usage, identifiers, sharedNames, passedOn: [] };
    this.#code = new ExpressionWriter(this.#top);
  }

  write(): Lines {
    const { usage, sharedNames } = this.#top;
    const { variables, graphs } = this.#program;
    const shared = [...usage.shared].map(([key, { code }]) =>
      text(`const ${sharedNames.get(key)} = `, this.#code.value(code), ";"),
    );
    this.#paragraphs.push([...this.#importLines(), ...shared]);
    if (variables.fields.size > 0) {
      this.#paragraphs.push([
        ...this.#class(variables),
        text(`const variables = game.keep("variables", new ${variables.name.text}());`),
      ]);
    }
    for (const graph of graphs) this.#declare(graph);
    for (const graph of graphs) this.#graph(graph);
    return this.#paragraphs
      .filter((lines) => lines.length > 0)
      .flatMap((lines, index) => (index > 0 ? [text(), ...lines] : lines));
  }

  #importLines(): Lines {
    const names = this.#imports.join(", ");
    if (names.length < 80) return names ? [text(`const { ${names} } = runtime;`)] : [];
    const rows = `${names},`.match(/\S.{0,88},(?= |$)/g)!;
    return [text("const {"), rows.map((row) => text(row)), text("} = runtime;")];
  }

  #class({ name, fields }: RecordClass): Lines {
    const members = [...fields].map(([key, initial]) =>
      text(isPlainKey(key) ? key : `[${quoteText(key)}]`, " = ", this.#code.value(initial), ";"),
    );
    return members.length > 0
      ? [text(`class ${name.text} {`), members, text("}")]
      : [text(`class ${name.text} {}`)];
  }

  /** The state of a graph that outlasts a run. */
  #declare({ latest, object }: LoweredGraph): void {
    const hasLatest = latest.fields.size > 0;
    const lines = hasLatest ? this.#class(latest) : [];
    if (object) {
      const keys: (string | Piece)[] = [`fields: ${object.fields.name.text}`];
      if (hasLatest) keys.push(`latest: ${latest.name.text}`);
      if (object.setup) keys.push(text("setup: ", this.#code.value(object.setup)));
      const definition = text(
        `const ${object.type.text} = game.defineType(${quoteText(object.name)}, { `,
        commaSeparated(keys),
        " });",
      );
      this.#paragraphs.push([...this.#class(object.fields), ...lines, definition]);
    } else if (hasLatest) {
      this.#paragraphs.push([
        ...lines,
        text(`const latest = game.keep("latest", new ${latest.name.text}());`),
      ]);
    }
  }

  #graph(graph: LoweredGraph): void {
    const inRun = graph.slots.filter(({ isInRun }) => isInRun);
    const fieldNames = new Identifiers();
    for (const { name } of inRun) name.text = fieldNames.fresh(name.hint);
    if (inRun.length > 0) {
      const fields = inRun.map((slot) => text(this.#declaration(slot, this.#code), ";"));
      this.#paragraphs.push([text(`class ${graph.runClass.text} {`), fields, text("}")]);
    }

    const locals = new Map<Unit, Slot[]>(graph.units.map((unit) => [unit, []]));
    for (const slot of graph.slots)
      if (!slot.isInRun) for (const unit of slot.units) locals.get(unit)!.push(slot);
    const touchRun = new Set(inRun.flatMap(({ units }) => [...units]));
    for (const unit of graph.units) {
      const needsRun = touchRun.has(unit) || (inRun.length > 0 && this.#top.usage.invokers.has(unit));
      this.#paragraphs.push(this.#unit(graph, unit, locals.get(unit)!, inRun.length > 0, needsRun));
    }
  }

  #declaration({ name, initial }: Slot, code: ExpressionWriter): Piece {
    return initial ? text(code.nameOf(name), " = ", code.value(initial)) : text(code.nameOf(name));
  }

  #unit(graph: LoweredGraph, unit: Unit, locals: readonly Slot[], hasRun: boolean, needsRun: boolean): Lines {
    const self = graph.object ? ["self"] : [];
    const passedOn = hasRun ? [...self, "run"] : self;
    const code = new ExpressionWriter({
      ...this.#top,
      identifiers: new Identifiers(this.#top.identifiers),
      passedOn,
    });
    const used = unit.parameters.filter(
      (parameter) => parameter !== EVENT || this.#top.usage.takeEvent.has(unit),
    );
    const parameters = commaSeparated([
      ...(unit.role === "entry" ? self : passedOn),
      ...used.map((each) => code.write(each)),
    ]);

    const top = locals.map((slot) => text("let ", this.#declaration(slot, code), ";"));
    if (unit.role === "entry" && needsRun) top.unshift(text(`const run = new ${graph.runClass.text}();`));
    const body = new StatementWriter(code).write(unit.body);
    if (code.undeclared.length > 0) top.push(text(`let ${code.undeclared.join(", ")};`));

    const name = unit.name.text!;
    const lines = [
      text(`function${unit.waits ? "*" : ""} ${name}(`, parameters, ") {"),
      [...top, ...body],
      text("}"),
    ];
    if (unit.channel === undefined) return lines;
    const start = [
      "(",
      parameters,
      `) => game.scheduler.start(${name}(`,
      parameters,
      graph.object ? "), self)" : "))",
    ];
    const target = graph.object?.type.text ?? "game";
    return [
      ...lines,
      text(`${target}.on(${quoteText(unit.channel)}, `, ...(unit.waits ? start : [name]), ");"),
    ];
  }
}
