export interface Token {
  readonly kind: "word" | "number" | "symbol" | "end";
  readonly text: string;
  /** In the user's source, from 1. */
  readonly line: number;
  /** Nothing but space comes before it on its line, continued lines being one. */
  readonly startsLine: boolean;
  readonly followsSpace: boolean;
}

/** A mistake in a shader. Whoever catches it adds the file's name. */
export class GlslError extends Error {
  readonly line: number;

  constructor(at: Pick<Token, "line">, message: string) {
    super(message);
    this.line = at.line;
  }
}

export function tokenise(source: string): Token[] {
  const pattern =
    /(\s+|\\\r?\n|\/\/.*|\/\*[^]*?(?:\*\/|$))|([A-Za-z_]\w*)|((?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\w*)|<<=?|>>=?|\+\+|--|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=|[^]/giu;
  const tokens: Token[] = [];
  let line = 1;
  let startsLine = true;
  let followsSpace = false;
  for (const [text, space, word, number] of source.matchAll(pattern)) {
    if (space === undefined) {
      tokens.push({
        kind: word ? "word" : number ? "number" : "symbol",
        text,
        line,
        startsLine,
        followsSpace,
      });
      startsLine = followsSpace = false;
      continue;
    }
    if (text.startsWith("/*") && !text.slice(2).endsWith("*/")) {
      throw new GlslError({ line }, "this comment is never closed");
    }
    const breaks = text.split("\n").length - 1;
    line += breaks;
    startsLine ||= breaks > 0 && text.trim() === "";
    followsSpace = true;
  }
  return tokens;
}

/** The value of a number token. */
export function numberOf({ text }: Token): number {
  if (/^0x/i.test(text)) return parseInt(text, 16);
  return /^0\d+u?$/i.test(text) ? parseInt(text, 8) : parseFloat(text);
}

const MAX_NESTING = 200;

/** Reads tokens in order, and lets its reader change how each is written out. */
export class TokenStream {
  /** The index of the next token. */
  at = 0;
  readonly #tokens: readonly Token[];
  readonly #output: string[];
  readonly #end: Token;
  #depth = 0;

  constructor(tokens: readonly Token[], lastLine = tokens.at(-1)?.line ?? 1) {
    this.#tokens = tokens;
    this.#output = tokens.map(({ text }) => text);
    this.#end = { kind: "end", text: "", line: lastLine, startsLine: true, followsSpace: true };
  }

  token(index: number): Token {
    return this.#tokens[index] ?? this.#end;
  }

  peek(ahead = 0): Token {
    return this.token(this.at + ahead);
  }

  next(): Token {
    return this.token(this.at++);
  }

  accept(text: string): boolean {
    const isNext = this.peek().text === text;
    if (isNext) this.at++;
    return isNext;
  }

  expect(text: string): void {
    // A missing semicolon is the fault of the line that lacks it, not of the next.
    if (!this.accept(text)) throw this.unexpected(`'${text}'`, text === ";" ? this.peek(-1) : this.peek());
  }

  name(): Token {
    if (this.peek().kind !== "word") throw this.unexpected("a name");
    return this.next();
  }

  unexpected(wanted: string, at = this.peek()): GlslError {
    const { kind, text } = this.peek();
    return new GlslError(
      at,
      `expected ${wanted}, but found ${kind === "end" ? "the end" : JSON.stringify(text)}`,
    );
  }

  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MAX_NESTING)
      throw new GlslError(this.peek(), `this nests more than ${MAX_NESTING} deep`);
    const result = read();
    this.#depth--;
    return result;
  }

  replace(index: number, text: string): void {
    this.#output[index] = text;
  }

  /** Leaves out the tokens from `first` up to the next one to read. */
  dropFrom(first: number): void {
    this.#output.fill("", first, this.at);
  }

  wrap(first: number, last: number, before: string, after: string): void {
    this.#output[first] = before + this.#output[first]!;
    this.#output[last] += after;
  }

  textOf(first: number, end: number): string {
    return this.#output.slice(first, end).join(" ");
  }

  /** Every token on the line where the user wrote it. */
  write(): string {
    let line = 1;
    const pieces = this.#tokens.map((token, index) => {
      const gap = token.line > line ? "\n".repeat(token.line - line) : " ";
      line = Math.max(line, token.line);
      return gap + this.#output[index]!;
    });
    return pieces.join("");
  }
}
