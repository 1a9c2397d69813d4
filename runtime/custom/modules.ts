import { Fault } from "../core/fault.ts";
import type { CustomNode } from "./define.ts";

/** Runs a project's modules afresh, and gives the exports of each. */
export type Modules = () => readonly object[];

export interface PinData {
  readonly name: string;
  readonly type: string;
  /** Of a handle that `defineHandle` declared. */
  readonly kind?: string | undefined;
  readonly default?: unknown;
  readonly help?: string | undefined;
  readonly choices?: readonly string[] | undefined;
}

export function describeThrown(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  return thrown.name === "Error" ? thrown.message : `${thrown.name}: ${thrown.message}`;
}

/** The nodes that modules export, by themselves or in arrays. */
export function nodesOf(modules: Modules): CustomNode[] {
  const exported = modules().flatMap((module) => Object.values(module).flat() as unknown[]);
  return [...new Set(exported)].filter(
    (value): value is CustomNode => (value as Partial<CustomNode> | null)?.isTickwireNode === true,
  );
}

/** Pins in one form, however they were written. It lets through any nonsense, for the checker to name. */
export function pinsOf(pins: CustomNode["inputs"]): PinData[] {
  return Object.entries(pins ?? {}).map(([name, pin]) => {
    const { type, ...options } = typeof pin === "object" && pin && "type" in pin ? pin : { type: pin };
    return typeof type === "object" && type?.kind
      ? { ...options, name, type: "handle", kind: type.kind }
      : { ...options, name, type: type as string };
  });
}

/** Runs bundled modules, and gives what they declare as JSON. Only for code that the user trusts. */
export function declarationsIn(code: string): string {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- running the modules is this function's job
    const evaluate = new Function(`"use strict"; return ${code}`) as () => Modules;
    return JSON.stringify(
      nodesOf(evaluate()).map((node) => ({
        ...node,
        inputs: pinsOf(node.inputs),
        outputs: pinsOf(node.outputs),
        run: typeof node.run,
      })),
    );
  } catch (thrown) {
    throw new Fault(`a module failed as it loaded: ${describeThrown(thrown)}`);
  }
}
