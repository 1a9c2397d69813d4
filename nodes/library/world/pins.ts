import { type Code, joined, js, type Operand, quote, rt, system } from "../../declaration/code.ts";
import type { Site } from "../../declaration/node.ts";
import { handle, type PinOptions, type Role } from "../../declaration/pin.ts";

export const WORLD = system(rt.World);
export const SPACE = system(rt.Space);

/** What can collide. */
export const BODY: Role = { name: "object", kinds: ["object", "pickup", "tile map"] };
/** What lives in the world, and can be destroyed. */
export const RESIDENT: Role = { name: "object", kinds: [...BODY.kinds, "particle emitter"] };

export const OBJECT = handle("object");
export const POINT: PinOptions = { type: "Vector2", help: "In the world's coordinates." };
export const PIXELS_PER_SECOND = "In pixels per second.";

/** An object literal. */
export function record(members: Iterable<readonly [key: string, value: Code]>): Code {
  const entries = [...members].map(([key, value]) => {
    // Written plainly, a key "__proto__" would set the prototype.
    if (key === "__proto__") return js`[${quote(key)}]: ${value}`;
    return /^[a-z_]\w*$/i.test(key) ? js([`${key}: `, ""], value) : js`${quote(key)}: ${value}`;
  });
  return entries.length > 0 ? js`{ ${joined(entries, ", ")} }` : js`{}`;
}

/** Those of some inputs that have a wire or a value. */
export function given(inputs: Iterable<readonly [string, Operand]>): [string, Operand][] {
  return [...inputs].flatMap(([name, input]) => (input.given ? [[name, input]] : []));
}

export function requireWireOutsideObjects(pin: string, site: Site): void {
  if (site.graph.kind === "object" || site.node.wires.has(pin)) return;
  site.report({ severity: "warning", code: "unwired-handle", pin, message: `"${pin}" is not wired` });
}
