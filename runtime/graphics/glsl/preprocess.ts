// Macros are expanded here rather than by the GPU's compiler, because types cannot be known without them.
import { fold, foldUnary, precedenceOf } from "./operators.ts";
import { GlslError, numberOf, type Token, tokenise, TokenStream } from "./tokens.ts";

const MAX_EXPANDED_TOKENS = 300_000;
const MAX_MACRO_DEPTH = 100;

interface Macro {
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly Token[];
}

/** One `#if`. It is `done` once a branch has been taken, or if all of it is inside a skipped one. */
interface Conditional {
  readonly start: Token;
  state: "taking" | "waiting" | "done";
}

function evaluate(stream: TokenStream, loosest = 1): number {
  const token = stream.next();
  let value = token.kind === "number" ? numberOf(token) : 0;
  if (token.text === "(") {
    value = stream.nested(() => evaluate(stream));
    stream.expect(")");
  } else if (/^[-+!~]$/.test(token.text)) {
    value = foldUnary(
      token.text,
      stream.nested(() => evaluate(stream, Infinity)),
    );
  } else if (token.kind !== "number" && token.kind !== "word")
    throw new GlslError(token, "#if needs a condition");
  while (precedenceOf(stream.peek().text) >= loosest) {
    const { text } = stream.next();
    value = fold(text, value, evaluate(stream, precedenceOf(text) + 1), true);
  }
  return value;
}

function readArguments(stream: TokenStream): Token[][] {
  const args: Token[][] = [[]];
  for (let depth = 0; depth > 0 || !stream.accept(")");) {
    if (stream.peek().kind === "end") stream.expect(")");
    const token = stream.next();
    depth += token.text === "(" ? 1 : token.text === ")" ? -1 : 0;
    if (token.text === "," && depth === 0) args.push([]);
    else args.at(-1)!.push(token);
  }
  return args;
}

class Preprocessor {
  version = 110;
  readonly #macros = new Map<string, Macro>();
  readonly #conditionals: Conditional[] = [];
  #budget = MAX_EXPANDED_TOKENS;

  run(tokens: readonly Token[]): Token[] {
    const runs: Token[][] = [];
    let run: Token[] = [];
    for (let at = 0; at < tokens.length;) {
      const token = tokens[at++]!;
      if (token.text !== "#" || !token.startsLine) {
        if (this.#isTaking) run.push(token);
        continue;
      }
      const first = at;
      while (at < tokens.length && !tokens[at]!.startsLine) at++;
      runs.push(this.#expand(run, []));
      run = [];
      this.#obey(token, tokens.slice(first, at));
    }
    const open = this.#conditionals.at(-1);
    if (open) throw new GlslError(open.start, "this #if has no #endif");
    return [...runs, this.#expand(run, [])].flat();
  }

  get #isTaking(): boolean {
    return (this.#conditionals.at(-1)?.state ?? "taking") === "taking";
  }

  #obey(hash: Token, [directive, ...rest]: Token[]): void {
    const name = directive?.text ?? "pragma";
    if (/^(if|ifdef|ifndef|elif|else|endif)$/.test(name)) return this.#branch(hash, name, rest);
    if (!this.#isTaking || /^(pragma|extension|line)$/.test(name)) return;
    const stream = new TokenStream(rest, hash.line);
    if (name === "define") this.#define(stream, rest);
    else if (name === "undef") this.#macros.delete(stream.name().text);
    else if (name === "version") {
      this.version = numberOf(stream.next());
      if (this.version !== 100 && !stream.accept("es")) return;
      for (const flag of ["GL_ES", "GL_FRAGMENT_PRECISION_HIGH"]) {
        this.#macros.set(flag, { parameters: undefined, body: tokenise("1") });
      }
    } else if (name === "error")
      throw new GlslError(hash, `#error ${JSON.stringify(stream.textOf(0, rest.length))}`);
    else throw new GlslError(hash, `GLSL has no directive ${JSON.stringify(`#${name}`)}`);
  }

  #define(stream: TokenStream, tokens: readonly Token[]): void {
    const { text } = stream.name();
    const hasParameters = !stream.peek().followsSpace && stream.accept("(");
    const parameters = hasParameters ? readArguments(stream).map(([name]) => name?.text ?? "") : undefined;
    this.#macros.set(text, { parameters, body: tokens.slice(stream.at) });
  }

  #branch(start: Token, name: string, rest: Token[]): void {
    const holds = (): boolean => {
      if (name === "else") return true;
      if (name.endsWith("def")) return this.#macros.has(rest[0]?.text ?? "") === (name === "ifdef");
      const text = rest
        .map((token) => token.text)
        .join(" ")
        .replace(/\bdefined (?:\( (\w+) \)|(\w+))/g, (_, a?: string, b?: string) =>
          this.#macros.has((a ?? b)!) ? "1" : "0",
        );
      const tokens = tokenise(text).map((token) => ({ ...token, line: start.line }));
      return evaluate(new TokenStream(this.#expand(tokens, []), start.line)) !== 0;
    };
    if (name.startsWith("if")) {
      this.#conditionals.push({ start, state: !this.#isTaking ? "done" : holds() ? "taking" : "waiting" });
      return;
    }
    const open = this.#conditionals.at(-1);
    if (!open) throw new GlslError(start, `this #${name} has no #if`);
    if (name === "endif") this.#conditionals.pop();
    else open.state = open.state !== "waiting" ? "done" : holds() ? "taking" : "waiting";
  }

  /** @param inside The macros being expanded, which are not expanded again. */
  #expand(tokens: readonly Token[], inside: readonly string[]): Token[] {
    const stream = new TokenStream(tokens);
    const pieces: (Token | Token[])[] = [];
    while (stream.peek().kind !== "end") {
      const token = stream.next();
      if (--this.#budget < 0 || inside.length > MAX_MACRO_DEPTH) {
        throw new GlslError(
          token,
          `macros grow past ${MAX_EXPANDED_TOKENS} words or ${MAX_MACRO_DEPTH} levels`,
        );
      }
      const macro = inside.includes(token.text) ? undefined : this.#macros.get(token.text);
      if (macro && (!macro.parameters || stream.accept("("))) {
        const body = this.#substitute(token, macro, macro.parameters ? readArguments(stream) : [], inside);
        pieces.push(this.#expand(body, [...inside, token.text]));
      } else if (token.text === "__LINE__" || token.text === "__VERSION__") {
        pieces.push({
          ...token,
          kind: "number",
          text: `${token.text === "__LINE__" ? token.line : this.version}`,
        });
      } else pieces.push(token);
    }
    return pieces.flat();
  }

  #substitute(
    use: Token,
    { parameters = [], body }: Macro,
    args: Token[][],
    inside: readonly string[],
  ): Token[] {
    if (args.length !== parameters.length) {
      throw new GlslError(use, `'${use.text}' takes ${parameters.length} arguments, but has ${args.length}`);
    }
    const values = args.map((argument) => this.#expand(argument, [...inside, ""]));
    const result: Token[] = [];
    for (const piece of body) {
      for (const token of values[parameters.indexOf(piece.text)] ?? [piece]) {
        const isPasted = result.length > 1 && result.at(-1)!.text === "##";
        const left = isPasted ? result.splice(-2)[0] : undefined;
        result.push({ ...(left ?? token), text: (left?.text ?? "") + token.text, line: use.line });
      }
      if (result.length > this.#budget) break;
    }
    return result;
  }
}

/** The tokens that are left after directives and macros. Each has the line on which the user would look for it. */
export function preprocess(source: string): { tokens: Token[]; version: number } {
  const preprocessor = new Preprocessor();
  return { tokens: preprocessor.run(tokenise(source)), version: preprocessor.version };
}
