export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  /** From 1. */
  readonly column: number;
}

const TOKEN =
  /(0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|([\p{L}_][\p{L}\p{M}\p{N}_]*)|\*\*|&&|\|\||[=!]==?|[<>]=|<>|\S/giu;

const WORD_SYMBOLS = ["and", "or", "not"];

/** Never fails: any other character is a symbol, for the parser to refuse. The last token is the end. */
export function tokenize(text: string): Token[] {
  const tokens = Array.from(text.matchAll(TOKEN), ({ 0: whole, 1: number, 2: name, index }): Token => {
    const kind = number ? "number" : name && !WORD_SYMBOLS.includes(name) ? "name" : "symbol";
    return { kind, text: whole, column: index + 1 };
  });
  return [...tokens, { kind: "end", text: "", column: text.trimEnd().length + 1 }];
}
