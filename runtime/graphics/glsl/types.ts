export type Scalar = "float" | "int" | "uint" | "bool";

/** A scalar is 1 by 1, and a vector has one column. */
export interface Numeric {
  readonly kind: "numeric";
  readonly scalar: Scalar;
  readonly rows: number;
  readonly columns: number;
}

export type Type =
  | Numeric
  | { readonly kind: "array"; readonly item: Type; readonly length: number | undefined }
  | { readonly kind: "struct"; readonly name: string; readonly fields: ReadonlyMap<string, Type> }
  | { readonly kind: "sampler2D" | "void" };

export function numeric(scalar: Scalar, rows = 1, columns = 1): Numeric {
  return { kind: "numeric", scalar, rows, columns };
}

const VECTOR_PREFIXES = { float: "", int: "i", uint: "u", bool: "b" } as const;

/** One of the language's own types. */
export function typeNamed(name: string): Type | undefined {
  if (name === "sampler2D" || name === "void") return { kind: name };
  for (const [scalar, prefix] of Object.entries(VECTOR_PREFIXES) as [Scalar, string][]) {
    if (name === scalar) return numeric(scalar);
    if (name.slice(0, -1) === `${prefix}vec` && /[234]$/.test(name))
      return numeric(scalar, Number(name.at(-1)));
  }
  const [, columns, rows = columns] = /^mat([234])(?:x([234]))?$/.exec(name) ?? [];
  return columns ? numeric("float", Number(rows), Number(columns)) : undefined;
}

export function nameOf(type: Type): string {
  if (type.kind === "array") return `${nameOf(type.item)}[${type.length ?? ""}]`;
  if (type.kind !== "numeric") return type.kind === "struct" ? type.name : type.kind;
  const { scalar, rows, columns } = type;
  if (columns > 1) return rows === columns ? `mat${rows}` : `mat${columns}x${rows}`;
  return rows > 1 ? `${VECTOR_PREFIXES[scalar]}vec${rows}` : scalar;
}

export function sameType(a: Type, b: Type): boolean {
  if (a.kind !== "array" || b.kind !== "array") return nameOf(a) === nameOf(b);
  return (
    sameType(a.item, b.item) && (a.length === b.length || a.length === undefined || b.length === undefined)
  );
}

/** Desktop GLSL silently turns each of these into any later one. WebGL turns none. */
const WIDENING: readonly Scalar[] = ["int", "uint", "float"];

export function widest(a: Scalar, b: Scalar): Scalar {
  return WIDENING.indexOf(b) > WIDENING.indexOf(a) ? b : a;
}

export function promotes(from: Type, to: Type): boolean {
  if (from.kind !== "numeric" || to.kind !== "numeric" || from.scalar === "bool") return false;
  const isWider = WIDENING.indexOf(to.scalar) > WIDENING.indexOf(from.scalar);
  return isWider && from.rows === to.rows && from.columns === to.columns;
}

/** The type of `a operator b` for an arithmetic operator, once their scalars agree. */
export function arithmeticResult(operator: string, a: Numeric, b: Numeric): Numeric | undefined {
  if (a.rows === 1) return { ...b, scalar: a.scalar };
  if (b.rows === 1) return a;
  if (operator !== "*" || (a.columns === 1 && b.columns === 1)) {
    return a.rows === b.rows && a.columns === b.columns ? a : undefined;
  }
  if (a.columns === 1) return a.rows === b.rows ? numeric("float", b.columns) : undefined;
  return a.columns === b.rows ? numeric("float", a.rows, b.columns) : undefined;
}
