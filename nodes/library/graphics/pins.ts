import { type Code, js, type Operand, rt, system } from "../../declaration/code.ts";
import { handle, type PinOptions, type Role } from "../../declaration/pin.ts";

export const GRAPHICS = system(rt.Graphics);
export const WINDOW = js`${GRAPHICS}.window`;

/** Where to draw: a render texture, or else the window. Read it with `targetOf`. */
export const TARGET = handle(
  { name: "target", kinds: ["render texture"] },
  { optional: true, folded: true, help: "A render texture. Unwired, it is the window." },
);

export function targetOf(target: Operand): Code {
  return target.given ? js`${target} ?? ${WINDOW}` : WINDOW;
}

export const COLOR: PinOptions = { type: "Color", default: "#ffffff" };
export const ANGLE: PinOptions = { type: "number", help: "In degrees, clockwise." };

/** A role that takes some further kinds. */
export function including({ name, kinds }: Role, ...more: string[]): Role {
  return { name, kinds: [...kinds, ...more] };
}
