// What a node's declaration builds its JavaScript from. A `Code` is an expression tree, never a
// string, so the compiler can place brackets, share values and trace errors to nodes, and so that
// users' text can get in only through `quote`.
import type * as Api from "../../runtime/api.ts";
import type { Json } from "../graph/json.ts";
import type { PinType } from "../graph/types.ts";

export type RuntimeName = keyof typeof Api;

export interface Template {
  readonly kind: "template";
  readonly strings: readonly string[];
  readonly holes: readonly Code[];
}

/** A number, a boolean, null or a quoted string. */
export interface Constant {
  readonly kind: "constant";
  readonly text: string;
}

export interface RuntimeExport {
  readonly kind: "runtime";
  readonly name: string;
}

/** A value made once, at the top of the program. Those with the same key are the same. */
export interface Shared {
  readonly kind: "shared";
  readonly key: string;
  readonly hint: string;
  readonly code: Code;
  /** It is made from the set-ups of all object types, so an edit of any makes it out of date. */
  readonly readsSetups?: boolean;
}

/** A vector as its separate numbers. It is allocated only if something needs it whole. */
export interface VectorParts {
  readonly kind: "vector";
  readonly parts: readonly Code[];
}

/** An identifier, or a place such as a variable. The compiler makes these, and decides how they are spelt. */
export interface Reference {
  readonly kind: "reference";
}

/** The value on one of a node's inputs. */
export interface Operand {
  readonly kind: "operand";
  readonly whole: Code;
  readonly type: PinType;
  /** A vector's numbers. Using them instead of the whole saves allocating it. */
  readonly x: Code;
  readonly y: Code;
  readonly z: Code;
  /** Its literal or default, unless it is wired. */
  readonly literal: Json | undefined;
  /** False if it has neither a wire nor a value, so that the declaration can leave an argument out. */
  readonly given: boolean;
}

export type Code = Template | Constant | RuntimeExport | Shared | VectorParts | Reference | Operand;

/** A list becomes comma-separated. A string must go through `quote`. */
export type Hole = Code | number | boolean | null | readonly Code[];

function toCode(hole: Hole): Code {
  if (typeof hole !== "object" || hole === null) {
    return { kind: "constant", text: Object.is(hole, -0) ? "-0" : String(hole) };
  }
  return "kind" in hole ? hole : joined(hole, ", ");
}

/**
 * One JavaScript expression. Write it as you would by hand, with single spaces around operators;
 * holes get brackets where they need them. An input may be used any number of times and is still
 * computed once. Keep inputs out of nested functions, and in an action make the effect come last.
 */
export function js(strings: readonly string[], ...holes: Hole[]): Code {
  return { kind: "template", strings, holes: holes.map(toCode) };
}

/** Expressions with an operator or a comma between them. */
export function joined(items: readonly Code[], separator: ", " | " + " | " && " | " || "): Code {
  const strings = items.length === 0 ? [""] : ["", ...items.slice(1).map(() => separator), ""];
  return { kind: "template", strings, holes: items };
}

/** Text as a JavaScript string that is safe inside a script element and on a terminal. */
export function quoteText(text: string): string {
  return JSON.stringify(text).replace(
    /<(?=[/!]|script)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quote(text: string): Code {
  return { kind: "constant", text: quoteText(text) };
}

export function vector(...parts: [x: Hole, y: Hole] | [x: Hole, y: Hole, z: Hole]): Code {
  return { kind: "vector", parts: parts.map(toCode) };
}

/** The running `Game`. */
export const game: Code = { kind: "constant", text: "game" };

/** The exports of runtime/api.ts, by name: `rt.sin`, `rt.Sprite`. */
export const rt = new Proxy({} as Readonly<Record<RuntimeName, RuntimeExport>>, {
  get: (_, name: string): RuntimeExport => ({ kind: "runtime", name }),
});

/** The game's instance of a system: `system(rt.Mixer)` is emitted as `mixer`. */
export function system(type: RuntimeExport): Shared {
  const hint = type.name[0]!.toLowerCase() + type.name.slice(1);
  return { kind: "shared", key: `system ${type.name}`, hint, code: js`${game}.use(${type})` };
}
