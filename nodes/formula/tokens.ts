export interface Token {
  readonly kind: "number" | "name" | "quoted" | "symbol" | "end";
  readonly text: string;
  /** From 1. */
  readonly column: number;
}

const TOKEN =
  /(0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|([\p{L}_][\p{L}\p{M}\p{N}_]*)|("[^"]*"|'[^']*')|\*\*|&&|\|\||[=!]==?|[<>]=|<>|\S/giu;

const WORD_SYMBOLS = ["and", "or", "not"];

/** Never fails: any other character is a symbol, for the parser to refuse. The last token is the end. */
export function tokenize(text: string): Token[] {
  const tokens = Array.from(text.matchAll(TOKEN), (match): Token => {
    const { 0: whole, 1: number, 2: name, 3: quoted, index } = match;
    const isName = name !== undefined && !WORD_SYMBOLS.includes(name);
    const kind = number ? "number" : quoted ? "quoted" : isName ? "name" : "symbol";
    return { kind, text: whole, column: index + 1 };
  });
  return [...tokens, { kind: "end", text: "", column: text.trimEnd().length + 1 }];
}
