// Pin types are the strings that the file uses, such as "number" and "List<Vector2>", so `===` compares them.

export const SIMPLE_TYPES = [
  "number",
  "boolean",
  "string",
  "Vector2",
  "Vector3",
  "Rect",
  "Color",
  "Transform",
  "handle",
] as const;

/** `T` stands for any one type, and `N` for a number or a vector. Only declarations use them. */
export type TypeVariable = "T" | "N";
type Leaf = (typeof SIMPLE_TYPES)[number] | "any" | TypeVariable;
export type PinType = Leaf | `List<${string}>` | `Map<${string}>`;

/** The type of the items of a list or a map. */
export function itemType(type: PinType): PinType | undefined {
  return type.endsWith(">") ? (type.slice(type.indexOf("<") + 1, -1) as PinType) : undefined;
}

export function isList(type: PinType): boolean {
  return type.startsWith("List<");
}

export function isVector(type: PinType): boolean {
  return type === "Vector2" || type === "Vector3";
}

/** What is left with every `List<>` and `Map<>` taken off. */
export function leafType(type: PinType): PinType {
  return type.endsWith(">") ? (type.slice(type.lastIndexOf("<") + 1, type.indexOf(">")) as PinType) : type;
}

export function typeVariableOf(type: PinType): TypeVariable | undefined {
  const leaf = leafType(type);
  return leaf === "T" || leaf === "N" ? leaf : undefined;
}

/** `List<T>` with `number` gives `List<number>`. */
export function substitute(pattern: PinType, leaf: PinType): PinType {
  return pattern.replace(/\b[TN]\b/, leaf) as PinType;
}

/** What the variable in `pattern` must be for it to equal `type`. */
export function matchPattern(pattern: PinType, type: PinType): PinType | undefined {
  if (pattern === "T") return type;
  if (pattern === "N") return type === "number" || isVector(type) ? type : undefined;
  const [inner, item] = [itemType(pattern), itemType(type)];
  return inner && item && isList(pattern) === isList(type) ? matchPattern(inner, item) : undefined;
}

/** A type as a file writes it, or undefined if there is no such type. */
export function parseType(text: string): PinType | undefined {
  const type = text.replaceAll(" ", "");
  const [, opened = "", leaf = "", closed = ""] = /^((?:List<|Map<){0,16})(\w+)(>*)$/.exec(type) ?? [];
  const isKnown = leaf === "any" || SIMPLE_TYPES.some((simple) => simple === leaf);
  return isKnown && opened.split("<").length - 1 === closed.length ? (type as PinType) : undefined;
}

/** Whether a wire may go from an output to an input. A type variable on either end fits what it could become. */
export function canWire(output: PinType, input: PinType): boolean {
  if (output === input || input === "any" || input === "T" || output === "T") return true;
  if (input === "N" || output === "N") return matchPattern("N", input === "N" ? output : input) !== undefined;
  const [from, to] = [itemType(output), itemType(input)];
  return (
    from !== undefined &&
    to !== undefined &&
    to !== "any" &&
    isList(output) === isList(input) &&
    canWire(from, to)
  );
}
