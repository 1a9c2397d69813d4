import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { CONFLICT, conflictLine } from "./conflict.ts";
import { type Json, showJson } from "./json.ts";
import { decodeText, EncodingError } from "./text-encoding.ts";

export const MAX_JSON_BYTES = 64 * 1024 * 1024;
export const MAX_JSON_DEPTH = 100;

/** Why a file is not JSON. */
export class JsonError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

const SYNTAX: Readonly<Record<string, string>> = {
  PropertyNameExpected: "a name in double quotes is missing",
  ValueExpected: "a value is missing",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "there is more text after the end",
  UnexpectedEndOfString: "a closing quote is missing",
  InvalidEscapeCharacter: "a backslash in text must be written twice, or as / in a path",
};

function syntaxError(
  text: string,
  code: ParseErrorCode,
  offset: number,
  length: number,
  line: number,
): JsonError {
  const conflict = conflictLine(text);
  if (conflict) return new JsonError(CONFLICT, conflict);
  const name = printParseErrorCode(code);
  if (
    name !== "EndOfFileExpected" &&
    offset > 0 &&
    offset + length >= text.trimEnd().length &&
    !/[}\]]\s*$/.test(text.slice(offset))
  ) {
    return new JsonError("the file is cut off before its end", line + 1);
  }
  return new JsonError(
    SYNTAX[name] ?? `${showJson(text.slice(offset, offset + length))} is not JSON`,
    line + 1,
  );
}

function textOf(input: Uint8Array | string): string {
  if (input.length > MAX_JSON_BYTES) {
    throw new JsonError(`the file is larger than the limit of ${MAX_JSON_BYTES / 1024 / 1024} MB`);
  }
  try {
    return typeof input === "string" ? input.replace(/^\ufeff/, "") : decodeText(input);
  } catch (error) {
    throw error instanceof EncodingError ? new JsonError(error.message) : error;
  }
}

/**
 * Reads JSON as people save it, with comments and trailing commas. A repeated key is an error, since
 * keeping only one would lose work. Objects have no prototype, so every key is an ordinary one.
 */
export function parseJson(input: Uint8Array | string): Json {
  const text = textOf(input);
  if (text.trim() === "") throw new JsonError("the file is empty");

  const root: Json[] = [];
  const open: (Json[] | Record<string, Json>)[] = [root];
  let key = "";
  const add = (value: Json): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: Json[] | Record<string, Json>, line: number): void => {
    add(container);
    if (open.push(container) > MAX_JSON_DEPTH) {
      throw new JsonError(`values nest deeper than the limit of ${MAX_JSON_DEPTH}`, line + 1);
    }
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(Object.create(null) as Record<string, Json>, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        if (name in open.at(-1)!)
          throw new JsonError(`${showJson(name)} is given twice. Rename one`, line + 1);
        key = name;
      },
      onLiteralValue(value: Json, _offset, _length, line) {
        if (value === Infinity || value === -Infinity)
          throw new JsonError("this number is too large", line + 1);
        add(value);
      },
      onError(code, offset, length, line) {
        throw syntaxError(text, code, offset, length, line);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0] ?? null;
}
