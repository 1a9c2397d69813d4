import { builtInFunction, builtInVariable, type Stage } from "./built-ins.ts";
import { foldUnary, precedenceOf } from "./operators.ts";
import { mangle, Scopes } from "./scopes.ts";
import { type Term, Typing } from "./terms.ts";
import { GlslError, numberOf, type Token, type TokenStream } from "./tokens.ts";
import { nameOf, numeric, type Type, typeNamed } from "./types.ts";

const MAX_ARRAY_LENGTH = 65536;

/** Reads expressions, checking their names and types, and rewrites them in place. */
export class Expressions {
  readonly scopes = new Scopes();
  readonly typing: Typing;
  readonly #stream: TokenStream;
  readonly #stage: Stage;
  readonly #version: number;

  constructor(stream: TokenStream, stage: Stage, version: number) {
    this.#stream = stream;
    this.#stage = stage;
    this.#version = version;
    this.typing = new Typing(stream);
  }

  /** With commas. */
  sequence(): Term {
    let term = this.assignment();
    while (this.#stream.accept(",")) term = { ...this.assignment(), first: term.first, isConstant: false };
    return term;
  }

  assignment(): Term {
    return this.#stream.nested(() => {
      const left = this.#conditional();
      if (!/^([-+*/%&|^]|<<|>>)?=$/.test(this.#stream.peek().text)) return left;
      const operator = this.#stream.next();
      const right = this.assignment();
      const result =
        operator.text === "=" ? right : this.typing.binary(operator, operator.text.slice(0, -1), left, right);
      this.typing.fit(result, left.type);
      return { type: left.type, first: left.first, last: right.last, isConstant: false };
    });
  }

  /** The type that a token names, if it names one. */
  typeAt(ahead: number): Type | undefined {
    const { text } = this.#stream.peek(ahead);
    const meaning = this.scopes.find(text);
    if (!meaning) return typeNamed(text);
    return meaning.kind === "struct" ? meaning.type : undefined;
  }

  /** Reads a type's name and any `[length]` after it. */
  type(): Type {
    const type = this.typeAt(0);
    const { text } = this.#stream.peek();
    if (!type && /^[iu]?sampler/.test(text)) {
      throw new GlslError(
        this.#stream.peek(),
        `textures are 2D, so a sampler must be sampler2D, not ${text}`,
      );
    }
    if (!type) throw this.#stream.unexpected("a type");
    if (type.kind === "struct") this.#stream.replace(this.#stream.at, mangle(text));
    this.#stream.next();
    return this.withLength(type);
  }

  withLength(item: Type): Type {
    if (!this.#stream.accept("[")) return item;
    if (this.#stream.accept("]")) return { kind: "array", item, length: undefined };
    const at = this.#stream.peek();
    const { value, isConstant } = this.#conditional();
    const length = value?.[0];
    if (!isConstant || (length !== undefined && !(length >= 1 && length <= MAX_ARRAY_LENGTH))) {
      throw new GlslError(at, `an array's length must be a constant from 1 to ${MAX_ARRAY_LENGTH}`);
    }
    this.#stream.expect("]");
    return { kind: "array", item, length };
  }

  #conditional(): Term {
    const condition = this.#binary(1);
    if (!this.#stream.accept("?")) return condition;
    this.typing.fit(condition, numeric("bool"));
    const ifTrue = this.sequence();
    this.#stream.expect(":");
    const [a, b] = this.typing.level([ifTrue, this.assignment()]) as [Term, Term];
    this.typing.fit(b, a.type);
    const isConstant = condition.isConstant && a.isConstant && b.isConstant;
    const value = condition.value && (condition.value[0] ? a : b).value;
    return { type: a.type, first: condition.first, last: b.last, isConstant, value };
  }

  #binary(loosest: number): Term {
    let left = this.#unary();
    while (precedenceOf(this.#stream.peek().text) >= loosest) {
      const operator = this.#stream.next();
      left = this.typing.binary(operator, operator.text, left, this.#binary(precedenceOf(operator.text) + 1));
    }
    return left;
  }

  #unary(): Term {
    const first = this.#stream.at;
    if (!/^(\+\+?|--?|[!~])$/.test(this.#stream.peek().text)) return this.#postfix(this.#primary());
    const { text } = this.#stream.next();
    const operand = this.#stream.nested(() => this.#unary());
    return { ...operand, first, value: operand.value?.map((number) => foldUnary(text, number)) };
  }

  #postfix(primary: Term): Term {
    const stream = this.#stream;
    for (let term = primary; ;) {
      let { type, isConstant } = term;
      if (stream.accept("[")) {
        const index = this.sequence();
        if (index.type.kind !== "numeric" || index.type.scalar !== "uint")
          this.typing.fit(index, numeric("int"));
        stream.expect("]");
        type = this.#itemOf(type);
        isConstant &&= index.isConstant;
      } else if (stream.accept(".")) {
        const name = stream.name();
        if (name.text === "length" && stream.accept("(")) {
          stream.expect(")");
          [type, isConstant] = [numeric("int"), true];
        } else type = this.#memberOf(type, name);
      } else if (!stream.accept("++") && !stream.accept("--")) return term;
      term = { type, isConstant, first: term.first, last: stream.at - 1 };
    }
  }

  #itemOf(type: Type): Type {
    if (type.kind === "array") return type.item;
    if (type.kind === "numeric" && type.rows > 1)
      return numeric(type.scalar, type.columns > 1 ? type.rows : 1);
    throw new GlslError(this.#stream.peek(-1), `${nameOf(type)} cannot be indexed`);
  }

  #memberOf(type: Type, name: Token): Type {
    const field = type.kind === "struct" ? type.fields.get(name.text) : undefined;
    if (field) {
      this.#stream.replace(this.#stream.at - 1, mangle(name.text));
      return field;
    }
    if (type.kind === "numeric" && type.columns === 1) {
      const picks = (letters: string): boolean =>
        new RegExp(`^[${letters.slice(0, type.rows)}]{1,4}$`).test(name.text);
      if (["xyzw", "rgba", "stpq"].some(picks)) return numeric(type.scalar, name.text.length);
    }
    throw new GlslError(name, `${nameOf(type)} has no '${name.text}'`);
  }

  #primary(): Term {
    const stream = this.#stream;
    const first = stream.at;
    const token = stream.peek();
    const ending = (term: Omit<Term, "first" | "last">): Term => ({ ...term, first, last: stream.at - 1 });
    if (this.typeAt(0)) {
      const type = this.type();
      const args = this.#arguments();
      return ending({
        ...this.typing.construct(token, type, args),
        isConstant: args.every((each) => each.isConstant),
      });
    }
    if (stream.accept("(")) {
      const inner = this.sequence();
      stream.expect(")");
      return ending(inner);
    }
    if (token.kind !== "number" && token.kind !== "word") throw stream.unexpected("a value");
    stream.next();
    if (token.kind === "number")
      return ending({ type: literalType(token), isConstant: true, value: [numberOf(token)] });
    if (token.text === "true" || token.text === "false") {
      return ending({ type: numeric("bool"), isConstant: true, value: [Number(token.text === "true")] });
    }
    return ending(stream.peek().text === "(" ? this.#call(token, first) : this.#variable(token, first));
  }

  #variable(name: Token, index: number): Omit<Term, "first" | "last"> {
    const meaning = this.scopes.find(name.text);
    if (meaning?.kind === "variable") {
      this.#stream.replace(index, mangle(name.text));
      return meaning;
    }
    const builtIn = builtInVariable(this.#stage, name.text);
    if (!builtIn) throw new GlslError(name, `'${name.text}' is not declared`);
    this.#stream.replace(index, builtIn.code);
    return { type: builtIn.type, isConstant: false };
  }

  #call(name: Token, index: number): Omit<Term, "first" | "last"> {
    const args = this.#arguments();
    const meaning = this.scopes.find(name.text);
    const result = meaning?.kind === "function" && this.typing.call(meaning.signatures, args);
    if (result) {
      this.#stream.replace(index, mangle(name.text));
      return { type: result, isConstant: false };
    }
    if (name.text === "ftransform" && this.#stage === "vertex") {
      this.#stream.replace(index, "tw_ftransform");
      return { type: numeric("float", 4), isConstant: false };
    }
    const builtIn = builtInFunction(name.text, this.#version);
    if (!builtIn && meaning) throw this.typing.noOverload(name, args);
    if (!builtIn) throw new GlslError(name, `the function '${name.text}' is not declared`);
    this.#stream.replace(index, builtIn.code);
    return {
      type: this.typing.callBuiltIn(name, builtIn, args),
      isConstant: args.every((each) => each.isConstant),
    };
  }

  #arguments(): Term[] {
    const args: Term[] = [];
    this.#stream.expect("(");
    if (this.#stream.accept(")")) return args;
    do args.push(this.assignment());
    while (this.#stream.accept(","));
    this.#stream.expect(")");
    return args;
  }
}

function literalType(token: Token): Type {
  const [isWhole, , unsigned] = /^(0x[\da-f]+|\d+)(u?)$/i.exec(token.text) ?? [];
  if (isWhole) return numeric(unsigned ? "uint" : "int");
  if (/^(?!\d+f)(\d+\.?\d*|\.\d+)(e[+-]?\d+)?f?$/i.test(token.text)) return numeric("float");
  throw new GlslError(token, `${JSON.stringify(token.text)} is no number`);
}
