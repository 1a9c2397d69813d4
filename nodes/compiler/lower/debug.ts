// The calls that a debug build makes to the runtime's `Debug`.
import { type Code, js, quote, rt, system } from "../../declaration/code.ts";
import type { CheckedNode, Edge, Input } from "../analysis.ts";
import { RUN, type Unit } from "../ir.ts";

export const DEBUG = system(rt.Debug);

/** Guarded, so that a vector is not allocated just to be ignored. */
export function traceWire({ node, pin }: Input, value: Code): Code {
  return js`${DEBUG}.observer && ${DEBUG}.wire(${RUN}, ${quote(node.id)}, ${quote(pin.name)}, ${value})`;
}

export function traceAction({ id }: CheckedNode): Code {
  return js`${DEBUG}.action(${RUN}, ${quote(id)})`;
}

export function traceExit({ from, exit }: Edge): Code {
  return js`${DEBUG}.exit(${RUN}, ${quote(from.id)}, ${quote(exit.name)})`;
}

export function followLate({ from, exit }: Edge): Code {
  return js`yield* ${DEBUG}.follow(${RUN}, ${quote(from.id)}, ${quote(exit.name)})`;
}

export function readLate({ node, pin }: Input, { name }: Unit): Code {
  return js`${DEBUG}.read(${RUN}, ${quote(`${node.id}.${pin.name}`)}, ${name})`;
}

export function watched(routine: Code): Code {
  return js`${DEBUG}.watch(${routine})`;
}
