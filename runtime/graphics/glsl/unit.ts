import type { Stage } from "./built-ins.ts";
import { Expressions } from "./expressions.ts";
import { preprocess } from "./preprocess.ts";
import { mangle } from "./scopes.ts";
import { GlslError, type Token, TokenStream } from "./tokens.ts";
import { numeric, type Type } from "./types.ts";

/** A variable through which a stage meets the outside. */
export interface Port {
  readonly storage: "uniform" | "in" | "out";
  readonly name: Token;
  readonly type: Type;
  readonly isFlat: boolean;
  /** A uniform's starting numbers. */
  readonly value: readonly number[] | undefined;
}

interface Qualifiers {
  readonly storage: Port["storage"] | "const" | undefined;
  readonly isFlat: boolean;
}

const QUALIFIER =
  /^(const|uniform|attribute|varying|in|out|inout|flat|smooth|centroid|invariant|layout|(low|medium|high)p)$/;

/**
 * One stage's source, read and rewritten as GLSL ES 3.00. Its `main` is renamed like any other
 * function, and its vertex attributes become plain globals, so that a real `main` can set things up.
 */
export class Unit {
  readonly ports: Port[] = [];
  /** Calls that give globals the starting values that GLSL ES would refuse, in order. */
  readonly setUp: string[] = [];
  readonly body: string;
  readonly #stage: Stage;
  readonly #stream: TokenStream;
  readonly #read: Expressions;
  #result: Type = { kind: "void" };

  constructor(source: string, stage: Stage) {
    const { tokens, version } = preprocess(source);
    this.#stage = stage;
    this.#stream = new TokenStream(tokens);
    this.#read = new Expressions(this.#stream, stage, version);
    while (this.#stream.peek().kind !== "end") this.#declaration();
    if (this.#read.scopes.find("main")?.kind !== "function") {
      throw new GlslError(this.#stream.peek(), "there is no function main");
    }
    this.body = this.#stream.write();
  }

  #declaration(): void {
    const stream = this.#stream;
    const start = stream.at;
    if (stream.peek().text === ";" || stream.peek().text === "precision") {
      while (stream.peek().kind === "word") stream.next();
      stream.expect(";");
      return stream.dropFrom(start);
    }
    const qualifiers = this.#qualifiers(false);
    const isStruct = stream.peek().text === "struct";
    const typeStart = stream.at;
    const type = isStruct ? this.#struct() : this.#read.type();
    const typeCode =
      type.kind === "struct" && isStruct ? mangle(type.name) : stream.textOf(typeStart, stream.at);
    if (stream.accept(";")) return;
    if (stream.peek(1).text === "(") return this.#function(type);

    // After a function of ours has cut the declaration in two, what follows needs the type again.
    let isCut: boolean;
    let hasMore: boolean;
    do {
      isCut = this.#declarator(type, qualifiers);
      hasMore = stream.accept(",");
      if (!hasMore) stream.expect(";");
      if (isCut) stream.replace(stream.at - 1, hasMore ? typeCode : "");
    } while (hasMore);
  }

  /** Precision is dropped, since desktop GLSL computes everything in full. */
  #qualifiers(ofParameter: boolean): Qualifiers {
    const stream = this.#stream;
    const isVertex = this.#stage === "vertex";
    let storage: Qualifiers["storage"];
    let isFlat = false;
    while (QUALIFIER.test(stream.peek().text)) {
      const first = stream.at;
      let { text } = stream.next();
      if (text === "layout") while (stream.peek().kind !== "end" && stream.next().text !== ")");
      if (text === "attribute") text = "in";
      if (text === "varying") text = isVertex ? "out" : "in";
      if (text === "const" || text === "uniform" || text === "in" || text === "out") storage = text;
      isFlat ||= text === "flat";
      const isAttribute = text === "in" && isVertex && !ofParameter;
      if (isAttribute || text === "layout" || text === "invariant" || text.endsWith("p"))
        stream.dropFrom(first);
      else stream.replace(first, text);
    }
    return { storage, isFlat };
  }

  #name(): Token {
    const name = this.#stream.name();
    if (name.text.startsWith("gl_"))
      throw new GlslError(name, `'${name.text}' cannot be declared: gl_ names are built in`);
    this.#stream.replace(this.#stream.at - 1, mangle(name.text));
    return name;
  }

  #struct(): Type {
    const stream = this.#stream;
    stream.expect("struct");
    const { text: name } = this.#name();
    const fields = new Map<string, Type>();
    stream.expect("{");
    while (!stream.accept("}")) {
      this.#qualifiers(true);
      const type = this.#read.type();
      do fields.set(this.#name().text, this.#read.withLength(type));
      while (stream.accept(","));
      stream.expect(";");
    }
    const type: Type = { kind: "struct", name, fields };
    this.#read.scopes.declare(name, { kind: "struct", type });
    return type;
  }

  /** Returns whether it put a function after the variable. */
  #declarator(base: Type, { storage, isFlat }: Qualifiers): boolean {
    const stream = this.#stream;
    const { scopes, typing } = this.#read;
    const name = this.#name();
    let type = this.#read.withLength(base);
    const equals = stream.at;
    const initial = stream.accept("=") ? typing.fit(this.#read.assignment(), type) : undefined;
    if (initial && type.kind === "array") type = initial.type;
    const isConstant = storage === "const";
    scopes.declare(name.text, {
      kind: "variable",
      type,
      isConstant,
      value: isConstant ? initial?.value : undefined,
    });

    if (storage && storage !== "const") {
      if (initial && !initial.value) {
        throw new GlslError(
          name,
          `the starting value of '${name.text}' must be plain numbers and arithmetic`,
        );
      }
      this.ports.push({ storage, name, type, isFlat, value: initial?.value });
      stream.dropFrom(equals);
      if (initial && type.kind === "array" && stream.token(equals - 2).text === "[") {
        stream.replace(equals - 1, `${type.length}]`);
      }
    }
    if (storage || !scopes.isGlobal || !initial || initial.isConstant) return false;
    const setter = `tw_SetUp${this.setUp.length}`;
    this.setUp.push(`${setter}();`);
    stream.replace(equals, `; void ${setter}() { ${mangle(name.text)} =`);
    stream.wrap(initial.first, initial.last, "", "; }");
    return true;
  }

  #function(result: Type): void {
    const stream = this.#stream;
    const { scopes } = this.#read;
    const name = this.#name();
    const parameters: Type[] = [];
    stream.expect("(");
    if (stream.peek().text === "void" && stream.peek(1).text === ")") stream.next();
    scopes.inside(() => {
      while (!stream.accept(")")) {
        if (parameters.length > 0) stream.expect(",");
        this.#qualifiers(true);
        const base = this.#read.type();
        const parameter = stream.peek().kind === "word" ? this.#name().text : "";
        const type = this.#read.withLength(base);
        parameters.push(type);
        scopes.declare(parameter, { kind: "variable", type, isConstant: false });
      }
      scopes.declareFunction(name.text, { parameters, result });
      this.#result = result;
      if (!stream.accept(";")) this.#block();
    });
  }

  #block(): void {
    this.#stream.expect("{");
    this.#read.scopes.inside(() => {
      while (!this.#stream.accept("}")) {
        if (this.#stream.peek().kind === "end") this.#stream.expect("}");
        this.#stream.nested(() => this.#statement());
      }
    });
  }

  #condition(): void {
    this.#stream.expect("(");
    this.#read.typing.fit(this.#read.sequence(), numeric("bool"));
    this.#stream.expect(")");
  }

  #inner(): void {
    this.#stream.nested(() => this.#read.scopes.inside(() => this.#statement()));
  }

  #statement(): void {
    const stream = this.#stream;
    const read = this.#read;
    const { text } = stream.peek();
    if (text === "{") return this.#block();
    if (this.#startsDeclaration()) return this.#declaration();
    if (stream.accept("if") || stream.accept("while")) {
      this.#condition();
      this.#inner();
      if (text === "if" && stream.accept("else")) this.#inner();
    } else if (stream.accept("for")) read.scopes.inside(() => this.#forLoop());
    else if (stream.accept("switch")) {
      read.sequence();
      this.#block();
    } else if (stream.accept("case") || stream.accept("default")) {
      if (text === "case") read.sequence();
      stream.expect(":");
    } else {
      if (stream.accept("do")) {
        this.#inner();
        stream.expect("while");
        this.#condition();
      } else if (stream.accept("return")) {
        if (stream.peek().text !== ";") read.typing.fit(read.sequence(), this.#result);
      } else if (/^(break|continue|discard)$/.test(text)) stream.next();
      else if (text !== ";") read.sequence();
      stream.expect(";");
    }
  }

  #forLoop(): void {
    const stream = this.#stream;
    stream.expect("(");
    this.#stream.nested(() => this.#statement());
    if (stream.peek().text !== ";") this.#read.typing.fit(this.#read.sequence(), numeric("bool"));
    stream.expect(";");
    if (stream.peek().text !== ")") this.#read.sequence();
    stream.expect(")");
    this.#inner();
  }

  #startsDeclaration(): boolean {
    const { text } = this.#stream.peek();
    if (QUALIFIER.test(text) || text === "struct" || text === "precision") return true;
    return this.#read.typeAt(0) !== undefined && this.#stream.peek(1).text !== "(";
  }
}
