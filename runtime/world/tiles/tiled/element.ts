import { Fault } from "../../../core/fault.ts";
import type { PropertyValue } from "../plan.ts";

function show(value: unknown): string {
  return JSON.stringify(value).slice(0, 40);
}

/** One { } of a Tiled file. Its readers check types, so that a damaged file gets a message that names the key. */
export class Element {
  readonly json: Readonly<Record<string, unknown>>;

  constructor(json: unknown) {
    if (typeof json !== "object" || json === null || Array.isArray(json)) {
      throw new Fault(`it has ${show(json)} where a Tiled file has { }`);
    }
    this.json = json as Record<string, unknown>;
  }

  has(key: string): boolean {
    return this.json[key] !== undefined;
  }

  number(key: string, otherwise?: number): number {
    const value = this.json[key] ?? otherwise;
    if (value === undefined) throw new Fault(`"${key}" is missing`);
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw new Fault(`"${key}" is ${show(value)}, but must be a number`);
  }

  /** A whole number of at least `least`. */
  whole(key: string, least: number, otherwise?: number): number {
    const value = this.number(key, otherwise);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new Fault(
      `"${key}" is ${value}, but must be a whole number${least > -Infinity ? ` from ${least}` : ""}`,
    );
  }

  text(key: string): string {
    const value = this.json[key] ?? "";
    if (typeof value === "string") return value;
    throw new Fault(`"${key}" is ${show(value)}, but must be text`);
  }

  flag(key: string, otherwise = false): boolean {
    return Boolean(this.json[key] ?? otherwise);
  }

  child(key: string): Element {
    return new Element(this.json[key] ?? {});
  }

  list(key: string): Element[] {
    const value = this.json[key] ?? [];
    if (Array.isArray(value)) return value.map((item) => new Element(item));
    throw new Fault(`"${key}" is not a list. Save the file again with Tiled 1.2 or later`);
  }

  /** Tiled 1.9 alone wrote "class" for "type" on tiles and objects. */
  get class(): string {
    return this.text("type") || this.text("class");
  }

  /** Its custom properties. Colours come as `#rrggbbaa`, and nested classes are left out. */
  get properties(): Map<string, PropertyValue> {
    const entries = this.list("properties").flatMap((property): [string, PropertyValue][] => {
      const { value } = property.json;
      if (typeof value !== "number" && typeof value !== "boolean" && typeof value !== "string") return [];
      return [[property.text("name"), property.text("type") === "color" ? alphaLast(String(value)) : value]];
    });
    return new Map(entries);
  }
}

/** Tiled writes `#aarrggbb`. */
export function alphaLast(color: string): string {
  return color.replace(/^#(..)(.{6})$/, "#$2$1");
}

/** Puts a place in front of the message of whatever goes wrong there. */
export async function inside<Result>(place: string, read: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof Fault ? new Fault(`${place}: ${error.message}`) : error;
  }
}
