// The only place that turns users' text into identifiers.

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield async
  isFinite isNaN parseFloat parseInt globalThis Array Boolean Error Infinity JSON Map Math NaN Number Object Set String
  event game latest memo program run runtime self variables`;

const MAX_LENGTH = 40;

/** "hit points" gives `hitPoints`. Whatever an identifier cannot hold is dropped. */
function camelCase(hint: string, isClass: boolean): string {
  const words = hint.slice(0, MAX_LENGTH).match(/[\p{ID_Start}0-9]+/gu) ?? [];
  const text = words.map((word) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase())).join("");
  const name = /^\d|^$/.test(text) ? `Value${text}` : text;
  return isClass ? name : name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (letters) => letters.toLowerCase());
}

/** Hands out identifiers that are valid and unused, in a function and in the program around it. */
export class Identifiers {
  /** With `notesTries`, the names that were tried on `outer`, and whether it had each. */
  readonly tried = new Map<string, boolean>();
  readonly #outer: Identifiers | undefined;
  readonly #notesTries: boolean;
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(outer?: Identifiers, notesTries = false) {
    this.#notesTries = notesTries;
    this.#outer = outer;
    this.#taken = new Set(outer ? [] : RESERVED.split(/\s+/));
  }

  reserve(name: string): void {
    this.#taken.add(name);
  }

  fresh(hint: string, isClass = false): string {
    const base = camelCase(hint, isClass);
    let count = this.#counts.get(base) ?? 1;
    const numbered = (): string => (count === 1 ? base : `${base}${/\d$/.test(base) ? "_" : ""}${count}`);
    while (this.has(numbered())) count++;
    this.#counts.set(base, count + 1);
    this.#taken.add(numbered());
    return numbered();
  }

  has(name: string): boolean {
    if (this.#taken.has(name)) return true;
    const isTaken = this.#outer?.has(name) ?? false;
    if (this.#notesTries) this.tried.set(name, isTaken);
    return isTaken;
  }
}

/** Whether a property can be written bare, after a dot and as a class field. */
export function isPlainKey(key: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(key) && key !== "constructor";
}
