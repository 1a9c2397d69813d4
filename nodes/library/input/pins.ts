import { type Code, js, type Operand, quote } from "../../declaration/code.ts";
import type { PinOptions } from "../../declaration/pin.ts";

export const PIXEL: PinOptions = {
  type: "Vector2",
  help: "in the window's pixels, from its top left corner",
};

/** One of some names, or empty for any of them. */
export function nameOrAny(names: Iterable<string>, options: Partial<PinOptions> = {}): PinOptions {
  return { type: "string", choices: ["", ...names], help: "empty means any", ...options };
}

/** Lets an event through if `actual` is the name on a pin, or that is empty. */
export function matching(wanted: Operand, actual: Code): Code | undefined {
  if (wanted.literal === "") return undefined;
  if (wanted.literal !== undefined) return js`${actual} === ${wanted}`;
  return js`${wanted} === ${quote("")} || ${actual} === ${wanted}`;
}
