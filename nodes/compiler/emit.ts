import type { Program } from "../../runtime/core/program.ts";
import { quoteText } from "../declaration/code.ts";
import type { Section } from "./compile-cache.ts";
import { ExpressionWriter, type Surroundings } from "./emit/expressions.ts";
import { Identifiers, isPlainKey } from "./emit/identifiers.ts";
import { StatementWriter } from "./emit/statements.ts";
import {
  assemble,
  type Assembled,
  commaSeparated,
  concatenate,
  line,
  type Lines,
  type Piece,
} from "./emit/text.ts";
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

export type Emitted = Pick<Program, "source" | "records" | "map" | "imports">;

/**
 * Writes a lowered program as one JavaScript function. If sections that were written for an earlier program
 * do not fit this one's identifiers, it names those instead, to be lowered anew.
 */
export function emit(program: LoweredProgram, sections: readonly Section[]): Emitted | { stale: Section[] } {
  const ofRecords = new Usage();
  for (const { fields } of recordsOf(program, sections))
    for (const { initial } of fields.values()) ofRecords.count(initial);
  const usage = countUsage(program, sections);
  usage.include(ofRecords);
  const imports = [...usage.imports].sort();
  const writer = new ProgramWriter(program, sections, usage, imports);
  const stale = sections.filter((section) => writer.isStale(section));
  if (stale.length > 0) return { stale };
  const code = writer.write();
  return { ...code, records: program.debug && writer.writeRecords([...ofRecords.imports].sort()), imports };
}

/** Paragraphs of the program's top level, with a blank line between them. */
function stretchOf(paragraphs: readonly Lines[]): Assembled {
  const filled = paragraphs.filter((lines) => lines.length > 0);
  return assemble([filled.flatMap((lines, index) => (index > 0 ? [text(), ...lines] : lines))]);
}

function unpack(names: readonly string[], from: string): Lines {
  const list = names.join(", ");
  if (list.length < 80) return list ? [text(`const { ${list} } = ${from};`)] : [];
  const rows = `${list},`.match(/\S.{0,88},(?= |$)/g)!;
  return [text("const {"), rows.map((row) => text(row)), text(`} = ${from};`)];
}

function recordsIn({ key, run, latest, object }: LoweredGraph): RecordClass[] {
  return object ? [run, latest, object.fields] : key === "main" ? [run, latest] : [run];
}

function recordsOf({ variables }: LoweredProgram, sections: readonly Section[]): RecordClass[] {
  return [variables, ...sections.flatMap(({ lowered }) => recordsIn(lowered))];
}

function countUsage(program: LoweredProgram, sections: readonly Section[]): Usage {
  const usage = new Usage();
  if (program.debug) usage.count(program.debug);
  for (const section of sections) {
    if (!section.usage) {
      section.usage = new Usage();
      for (const unit of section.lowered.units) section.usage.countUnit(unit);
    }
    usage.include(section.usage);
  }
  return usage;
}

/**
 * A field that keeps a vector as two numbers. They change in place, so a crowd's fields stay in order in
 * memory, where each new vector would lie somewhere else. The engine never makes the vector that is read.
 */
function splitVector(key: string): Piece[] {
  return [
    `#${key}X = 0;`,
    `#${key}Y = 0;`,
    `get ${key}() { return new Vector2(this.#${key}X, this.#${key}Y); }`,
    `set ${key}({ x, y }) { this.#${key}X = x; this.#${key}Y = y; }`,
  ].map((line) => text(line));
}

class ProgramWriter {
  readonly #program: LoweredProgram;
  readonly #sections: readonly Section[];
  readonly #imports: readonly string[];
  readonly #top: Surroundings;
  readonly #code: ExpressionWriter;
  /** In a debug build, the name of the `Debug` system. */
  readonly #debug: string | undefined;
  /** Groups of lines, with a blank line between them. */
  readonly #paragraphs: Lines[] = [];

  constructor(
    program: LoweredProgram,
    sections: readonly Section[],
    usage: Usage,
    imports: readonly string[],
  ) {
    // Names at the top level are all chosen first, so that no local can hide one.
    const identifiers = new Identifiers();
    for (const name of imports) identifiers.reserve(name);
    const nameClass = (name: Name): void => void (name.text = identifiers.fresh(name.hint, true));
    nameClass(program.variables.name);
    for (const { units, run, latest, object } of sections.map(({ lowered }) => lowered)) {
      for (const { name } of units) name.text = identifiers.fresh(name.hint);
      [run.name, latest.name].forEach(nameClass);
      if (object) nameClass(object.fields.name);
      if (object) object.type.text = identifiers.fresh(object.type.hint);
    }
    const sharedNames = new Map([...usage.shared].map(([key, { hint }]) => [key, identifiers.fresh(hint)]));

    this.#program = program;
    this.#sections = sections;
    this.#imports = imports;
    this.#top = { usage, identifiers, sharedNames, passedOn: [] };
    this.#code = new ExpressionWriter(this.#top);
    this.#debug = program.debug && sharedNames.get(program.debug.key);
  }

  isStale(section: Section): boolean {
    const { written } = section;
    if (!written) return false;
    const { identifiers } = this.#top;
    const isOtherwiseTaken = [...written.tried].some(
      ([name, wasTaken]) => identifiers.has(name) !== wasTaken,
    );
    return isOtherwiseTaken || written.names !== this.#namesIn(section);
  }

  #namesIn({ lowered, usage }: Section): string {
    const own = [...lowered.units, ...recordsIn(lowered)].map(({ name }) => name);
    const names = [...this.#program.links, ...own];
    const shared = [...usage!.shared.keys()].map((key) => this.#top.sharedNames.get(key));
    return [...names.map((name) => name.text), ...shared, this.#debug].join();
  }

  write(): Assembled {
    const { usage, sharedNames } = this.#top;
    const shared = [...usage.shared].map(([key, { code }]) =>
      text(`const ${sharedNames.get(key)} = `, this.#code.value(code), ";"),
    );
    const records = this.#debug ? unpack(this.#recordNames(), "runtime.records") : [];
    this.#paragraphs.push([...unpack(this.#imports, "runtime"), ...records, ...shared]);
    this.#keep("variables", this.#program.variables);
    for (const { lowered } of this.#sections) this.#declare(lowered);
    const graphs = this.#sections.map((section) => (section.written ??= this.#section(section)).code);
    const body = [stretchOf(this.#paragraphs), ...graphs]
      .filter(({ source }) => source !== "")
      .flatMap((stretch, index) => [index > 0 ? "\n\n" : "\n", stretch]);
    return concatenate(["function program(game, runtime) {", ...body, "\n}"]);
  }

  /** For a debug build, after `write`. */
  writeRecords(imports: readonly string[]): string {
    return [
      "function records(runtime) {",
      stretchOf([unpack(imports, "runtime"), this.#class(this.#program.variables)]).source,
      ...this.#sections.map(({ written }) => written!.records),
      `  return { ${this.#recordNames().join(", ")} };\n}`,
    ].join("\n");
  }

  #recordNames(): string[] {
    return recordsOf(this.#program, this.#sections).map(({ name }) => name.text!);
  }

  #class({ name, fields }: RecordClass, splitsVectors = false): Lines {
    const members: (Piece | Lines)[] = [];
    const starts: Piece[] = [];
    for (const [key, { type, initial }] of fields) {
      const start = text(" = ", this.#code.value(initial), ";");
      if (splitsVectors && type === "Vector2" && isPlainKey(key)) {
        members.push(...splitVector(key));
        starts.push(text(`this.${key}`, start));
      } else members.push(text(isPlainKey(key) ? key : `[${quoteText(key)}]`, start));
    }
    if (starts.length > 0) members.push(text("constructor() {"), starts, text("}"));
    const types = [...fields].map(([key, { type }]) => `[${quoteText(key)}, ${quoteText(type)}]`);
    if (this.#debug) members.push(text(`static types = new Map([${types.join(", ")}]);`));
    return members.length > 0
      ? [text(`class ${name.text} {`), members, text("}")]
      : [text(`class ${name.text} {}`)];
  }

  #keep(name: "variables" | "latest", record: RecordClass): void {
    if (record.fields.size === 0 && !this.#debug) return;
    const { text: type } = record.name;
    this.#paragraphs.push(
      this.#debug
        ? [text(`const ${name} = ${this.#debug}.keep("${name}", ${type});`)]
        : [...this.#class(record), text(`const ${name} = game.keep("${name}", new ${type}());`)],
    );
  }

  /** The state of a graph that outlasts a run. */
  #declare({ key, latest, object }: LoweredGraph): void {
    if (!object) return key === "main" ? this.#keep("latest", latest) : undefined;
    const hasLatest = latest.fields.size > 0 || this.#debug;
    const keys: (string | Piece)[] = [`fields: ${object.fields.name.text}`];
    if (hasLatest) keys.push(`latest: ${latest.name.text}`);
    if (object.setup) keys.push(text("setup: ", this.#code.value(object.setup)));
    const call = `${this.#debug ?? "game"}.defineType(${quoteText(object.name)}, { `;
    const definition = text(`const ${object.type.text} = ${call}`, commaSeparated(keys), " });");
    const classes = this.#debug
      ? []
      : [...this.#class(object.fields, true), ...(hasLatest ? this.#class(latest) : [])];
    this.#paragraphs.push([...classes, definition]);
  }

  #section(section: Section): NonNullable<Section["written"]> {
    const identifiers = new Identifiers(this.#top.identifiers, true);
    const paragraphs = this.#graph(section.lowered, { ...this.#top, usage: section.usage!, identifiers });
    const classes = this.#debug ? recordsIn(section.lowered).map((record) => this.#class(record)) : [];
    const records = stretchOf(classes).source;
    return { code: stretchOf(paragraphs), records, names: this.#namesIn(section), tried: identifiers.tried };
  }

  #graph(graph: LoweredGraph, around: Surroundings): Lines[] {
    const paragraphs: Lines[] = [];
    const { key, run, takesSelf, lateExits, lateInputs } = graph;
    const inRun = graph.slots.filter(({ isInRun }) => isInRun);
    const fieldNames = new Identifiers();
    for (const { name } of inRun) name.text = fieldNames.fresh(name.hint);
    if (this.#debug) {
      const [exits, inputs] = [lateExits, lateInputs].map((units) =>
        [...units].map(([pin, { name }]) => `[${quoteText(pin)}, ${name.text}]`).join(", "),
      );
      const definition = `${this.#debug}.defineGraph(${quoteText(key)}, ${run.name.text}, ${takesSelf}, [${exits}], [${inputs}]);`;
      paragraphs.push([text(definition)]);
    } else if (inRun.length > 0) {
      const fields = inRun.map((slot) => text(this.#declaration(slot, this.#code), ";"));
      paragraphs.push([text(`class ${run.name.text} {`), fields, text("}")]);
    }

    const locals = new Map<Unit, Slot[]>(graph.units.map((unit) => [unit, []]));
    for (const slot of graph.slots)
      if (!slot.isInRun) for (const unit of slot.units) locals.get(unit)!.push(slot);
    const touchRun = new Set(inRun.flatMap(({ units }) => [...units]));
    for (const unit of graph.units) {
      const needsRun = touchRun.has(unit) || (inRun.length > 0 && around.usage.invokers.has(unit));
      paragraphs.push(this.#unit(graph, around, unit, locals.get(unit)!, inRun.length > 0, needsRun));
    }
    return paragraphs;
  }

  #declaration({ name, initial }: Slot, code: ExpressionWriter): Piece {
    return initial ? text(code.nameOf(name), " = ", code.value(initial)) : text(code.nameOf(name));
  }

  #unit(
    graph: LoweredGraph,
    around: Surroundings,
    unit: Unit,
    locals: readonly Slot[],
    hasRun: boolean,
    needsRun: boolean,
  ): Lines {
    const debug = this.#debug;
    const self = graph.takesSelf ? ["self"] : [];
    const passedOn = hasRun || debug ? [...self, "run"] : self;
    const code = new ExpressionWriter({
      ...around,
      identifiers: new Identifiers(around.identifiers),
      passedOn,
    });
    const used = unit.parameters.filter(
      (parameter) => parameter !== EVENT || around.usage.takeEvent.has(unit),
    );
    const parameters = commaSeparated([
      ...(unit.role === "entry" ? self : passedOn),
      ...used.map((each) => code.write(each)),
    ]);

    const top = locals.map((slot) => text("let ", this.#declaration(slot, code), ";"));
    if (unit.role === "entry" && needsRun) top.unshift(text(`const run = new ${graph.run.name.text}();`));
    let body = new StatementWriter(code).write(unit.body);
    if (code.undeclared.length > 0) top.push(text(`let ${code.undeclared.join(", ")};`));
    if (debug && unit.start !== undefined) {
      const place = `${quoteText(graph.key)}, ${quoteText(unit.start)}, ${self[0] ?? "null"}`;
      top.push(text(`const run = ${debug}.open(${place}, ${graph.run.name.text});`));
      body = [text("try {"), body, text("} finally {"), [text(`${debug}.close(run);`)], text("}")];
    }

    const name = unit.name.text!;
    const lines = [
      text(`function${unit.waits ? "*" : ""} ${name}(`, parameters, ") {"),
      [...top, ...body],
      text("}"),
    ];
    if (unit.channel === undefined) return lines;
    const routine = debug
      ? text(`${debug}.watch(${name}(`, parameters, "))")
      : text(`${name}(`, parameters, ")");
    const start = text(
      "(",
      parameters,
      ") => game.scheduler.start(",
      routine,
      graph.object ? ", self)" : ")",
    );
    return [
      ...lines,
      text(
        `${graph.object?.type.text ?? "game"}.on(${quoteText(unit.channel)}, `,
        unit.waits ? start : name,
        ");",
      ),
    ];
  }
}
