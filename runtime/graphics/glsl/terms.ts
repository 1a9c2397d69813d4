// The types of operations and calls. Where desktop GLSL promotes an integer, these write the conversion out.
import type { BuiltInFunction } from "./built-ins.ts";
import { fold } from "./operators.ts";
import type { Signature } from "./scopes.ts";
import { GlslError, type Token, type TokenStream } from "./tokens.ts";
import {
  arithmeticResult,
  nameOf,
  numeric,
  type Numeric,
  promotes,
  sameType,
  type Scalar,
  type Type,
  widest,
} from "./types.ts";

/** An expression that has been read. */
export interface Term {
  readonly type: Type;
  /** Its first and last tokens. */
  readonly first: number;
  readonly last: number;
  readonly isConstant: boolean;
  /** Its numbers, if it is a constant of plain arithmetic. */
  readonly value?: readonly number[] | undefined;
}

const listTypes = (terms: readonly Term[]): string => terms.map(({ type }) => nameOf(type)).join(", ");

export class Typing {
  readonly #stream: TokenStream;

  constructor(stream: TokenStream) {
    this.#stream = stream;
  }

  /** Makes a term fit where `type` is needed. */
  fit(term: Term, type: Type): Term {
    if (sameType(term.type, type)) return term;
    if (!promotes(term.type, type)) {
      const problem = `expected ${nameOf(type)}, but this is ${nameOf(term.type)}`;
      throw new GlslError(this.#stream.token(term.first), problem);
    }
    this.#stream.wrap(term.first, term.last, `${nameOf(type)}(`, ")");
    return { ...term, type };
  }

  /** Promotes terms to the widest of their scalars and `least`. */
  level(terms: readonly Term[], least: Scalar = "int"): Term[] {
    const scalar = terms.reduce(
      (most, { type }) => (type.kind === "numeric" ? widest(most, type.scalar) : most),
      least,
    );
    return terms.map((term) =>
      term.type.kind === "numeric" && term.type.scalar !== "bool"
        ? this.fit(term, { ...term.type, scalar })
        : term,
    );
  }

  binary(at: Token, operator: string, left: Term, right: Term): Term {
    const [a, b] = (operator === "<<" || operator === ">>" ? [left, right] : this.level([left, right])) as [
      Term,
      Term,
    ];
    let type: Numeric | undefined;
    if (/^([=!<>]=|[<>]|&&|\|\||\^\^)$/.test(operator))
      type = sameType(a.type, b.type) ? numeric("bool") : undefined;
    else if (a.type.kind === "numeric" && b.type.kind === "numeric")
      type = arithmeticResult(operator, a.type, b.type);
    if (!type || (operator === "%" && type.scalar === "float")) {
      const hint = operator === "%" ? ". Use mod()" : "";
      throw new GlslError(
        at,
        `'${operator}' cannot join ${nameOf(left.type)} and ${nameOf(right.type)}${hint}`,
      );
    }
    const isInteger = type.scalar !== "float";
    const [many, few] = [a.value ?? [], b.value ?? []].sort((p, q) => q.length - p.length);
    const isPlain = ![a, b].some((term) => term.type.kind !== "numeric" || term.type.columns > 1);
    const part = ({ value }: Term, index: number): number => value![index] ?? value![0]!;
    const value =
      isPlain && few!.length > 0 && many!.length === type.rows
        ? many!.map((_, index) => fold(operator, part(a, index), part(b, index), isInteger))
        : undefined;
    return { type, first: a.first, last: b.last, isConstant: a.isConstant && b.isConstant, value };
  }

  /** The overload of a user's function that some arguments mean, to which they are then fitted. */
  call(signatures: readonly Signature[], args: readonly Term[]): Type | undefined {
    const cost = ({ parameters }: Signature): number => {
      if (parameters.length !== args.length) return Infinity;
      const costs = args.map(({ type }, index) =>
        sameType(type, parameters[index]!) ? 0 : promotes(type, parameters[index]!) ? 1 : Infinity,
      );
      return costs.reduce((sum, each) => sum + each, 0);
    };
    const best = signatures.reduce((a, b) => (cost(b) < cost(a) ? b : a));
    if (cost(best) === Infinity) return undefined;
    args.forEach((argument, index) => this.fit(argument, best.parameters[index]!));
    return best.result;
  }

  callBuiltIn(at: Token, { takes, except, result }: BuiltInFunction, args: readonly Term[]): Type {
    const promoted = args.filter((_, index) => index !== except);
    const terms = takes === "exact" ? args : this.level(promoted, takes === "float" ? "float" : "int");
    const types = terms.flatMap(({ type }) => (type.kind === "numeric" ? [type] : []));
    if (types.length === 0) throw this.noOverload(at, args);
    return result(types);
  }

  noOverload(at: Token, args: readonly Term[]): GlslError {
    return new GlslError(at, `no function '${at.text}' takes (${listTypes(args)})`);
  }

  /** The type and the value of a constructor's call. */
  construct(at: Token, type: Type, args: readonly Term[]): Pick<Term, "type" | "value"> {
    const given = args.every(({ value }) => value) ? args.flatMap(({ value }) => value!) : undefined;
    if (type.kind === "array") {
      for (const argument of args) this.fit(argument, type.item);
      return { type: { ...type, length: type.length ?? args.length }, value: given };
    }
    if (
      type.kind === "struct" &&
      this.call([{ parameters: [...type.fields.values()], result: type }], args)
    ) {
      return { type };
    }
    const sizes = args.map((term) =>
      term.type.kind === "numeric" ? term.type.rows * term.type.columns : NaN,
    );
    const count = sizes.reduce((sum, size) => sum + size, 0);
    const isFromMatrix = args.length === 1 && args[0]!.type.kind === "numeric" && args[0]!.type.columns > 1;
    if (type.kind !== "numeric" || !(count === 1 || isFromMatrix || count >= type.rows * type.columns)) {
      throw new GlslError(at, `${nameOf(type)} cannot be made from (${listTypes(args)})`);
    }
    if (!given || isFromMatrix) return { type };
    const value = Array.from({ length: type.rows * type.columns }, (_, index) => {
      const isOffDiagonal = type.columns > 1 && index % (type.rows + 1) !== 0;
      const number = count > 1 ? given[index]! : isOffDiagonal ? 0 : given[0]!;
      return type.scalar === "float"
        ? number
        : type.scalar === "bool"
          ? Number(number !== 0)
          : Math.trunc(number);
    });
    return { type, value };
  }
}
