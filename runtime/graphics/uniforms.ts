import { Fault } from "../core/fault.ts";
import { describeHandle, Handle } from "../core/handle.ts";
import type { Value } from "../core/value.ts";
import { Color, parseColor } from "../math/color.ts";
import { Transform } from "../math/transform.ts";
import { mangle } from "./glsl/scopes.ts";
import { nameOf, type Numeric, type Type } from "./glsl/types.ts";
import type { Port } from "./glsl/unit.ts";

/** WebGL 2 promises this many, and no GPU has room for more numbers. */
export const MAX_SAMPLER_UNIFORMS = 16;
export const MAX_UNIFORM_NUMBERS = 16384;

/** What one name in Set Uniform reaches. `key` is its name in the translated code. */
export type UniformSlot =
  | { readonly kind: "sampler"; readonly key: string }
  | {
      readonly kind: "numbers";
      readonly key: string;
      readonly type: Numeric;
      /** The item of an array at which it starts, and how many items are left from there. */
      readonly index: number;
      readonly length: number;
    };

export interface UniformTable {
  /** By the user's names: `tint`, `weights`, `weights[2]`, `lights[0].color`. */
  readonly slots: ReadonlyMap<string, UniformSlot>;
  /** By key. */
  readonly initial: Readonly<Record<string, readonly number[]>>;
}

export function tabulateUniforms(ports: readonly Port[]): UniformTable {
  const slots = new Map<string, UniformSlot>();
  const initial: Record<string, readonly number[]> = {};
  let samplers = 0;
  let numbers = 0;

  const add = (name: string, key: string, type: Type, value?: readonly number[]): void => {
    if (slots.has(name) && !value) return;
    const length = type.kind === "array" ? type.length : 1;
    const item = type.kind === "array" ? type.item : type;
    if (length === undefined)
      throw new Fault(`the length of the uniform ${name} must be plain numbers and arithmetic`);
    if (item.kind === "numeric") numbers += length * item.rows * item.columns;
    if (type.kind === "sampler2D") samplers++;
    if (samplers > MAX_SAMPLER_UNIFORMS || ++numbers > MAX_UNIFORM_NUMBERS + slots.size) {
      throw new Fault(
        `with ${name}, the shader has more than ${MAX_SAMPLER_UNIFORMS} samplers or ${MAX_UNIFORM_NUMBERS} numbers in uniforms`,
      );
    }
    if (item.kind === "numeric") {
      initial[key] = value ?? Array.from({ length: length * item.rows * item.columns }, () => 0);
      slots.set(name, { kind: "numbers", key, type: item, index: 0, length });
      for (let index = 0; type.kind === "array" && index < length; index++) {
        slots.set(`${name}[${index}]`, { kind: "numbers", key, type: item, index, length: length - index });
      }
    } else if (type.kind === "array") {
      for (let index = 0; index < length; index++) add(`${name}[${index}]`, `${key}[${index}]`, item);
    } else if (type.kind === "struct") {
      for (const [field, inner] of type.fields) add(`${name}.${field}`, `${key}.${mangle(field)}`, inner);
    } else slots.set(name, { kind: "sampler", key: key.replace(/\[0\]$/, "") });
  };
  for (const { name, type, value } of ports) add(name.text, mangle(name.text), type, value);
  return { slots, initial };
}

function matrixOf({ a, b, tx, c, d, ty }: Transform, { rows, columns }: Numeric): number[] {
  if (columns === 4) return [a, c, 0, 0, b, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1];
  if (rows === 3) return [a, c, 0, b, d, 0, tx, ty, 1];
  return columns === 2 ? [a, c, b, d] : [a, c, b, d, tx, ty];
}

function numbersOf(value: Value, type: Numeric, depth = 0): number[] | undefined {
  if (typeof value === "number" || typeof value === "boolean") return [Number(value)];
  if (Array.isArray(value)) {
    const items = depth < 2 ? value.map((item) => numbersOf(item, type, depth + 1)) : [undefined];
    return items.every((item) => item !== undefined) ? items.flat() : undefined;
  }
  const compound = typeof value === "string" ? parseColor(value) : value;
  if (!compound || compound instanceof Handle || compound instanceof Map) return undefined;
  if (compound instanceof Transform) return type.columns > 1 ? matrixOf(compound, type) : undefined;
  const numbers = compound.toJSON();
  if (!(compound instanceof Color)) return numbers;
  return numbers
    .slice(0, type.rows === 3 ? 3 : 4)
    .map((byte) => (type.scalar === "float" ? byte / 255 : byte));
}

export function describeValue(value: Value): string {
  if (value === null || value instanceof Handle) return describeHandle(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  if (value instanceof Map) return "a map";
  return value instanceof Transform ? "a transform" : `${value.toJSON().length} numbers`;
}

/** A value as the numbers of a uniform's type. A list may fill just the start of an array. */
export function readAs(
  name: string,
  value: Value,
  { type, length }: UniformSlot & { kind: "numbers" },
): number[] {
  const size = type.rows * type.columns;
  const numbers = numbersOf(value, type);
  if (!numbers || numbers.length % size !== 0 || numbers.length > length * size) {
    const declared = nameOf(length > 1 ? { kind: "array", item: type, length } : type);
    throw new Fault(`the uniform ${name} is ${declared}, which cannot be set to ${describeValue(value)}`);
  }
  if (type.scalar === "float") return numbers;
  return numbers.map((number) => (type.scalar === "bool" ? Number(number !== 0) : Math.trunc(number)));
}
