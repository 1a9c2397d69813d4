// How nodes in an object's graph depend on the object, beyond what their wires show.
import { type CheckedNode, type Input, meansSelf } from "../../../nodes/compiler/analysis.ts";

/** Their `target` may be none, and is the object itself while it is unwired. */
export const SELF_BY_DEFAULT: ReadonlySet<string> = new Set(["Destroy", "IsAlive", "IsOfType"]);

/** They work differently for an object than elsewhere, with no pin for it. */
export const SELF_AWARE: ReadonlySet<string> = new Set(["FindNearest", "Raycast", "LaunchTask"]);

export function standsForSelf(input: Input): boolean {
  const { node, pin, source } = input;
  const isDefault =
    pin.name === "target" && !source && node.graph.kind === "object" && SELF_BY_DEFAULT.has(node.node.type);
  return isDefault || meansSelf(input);
}

export function isSelfAware({ graph, node }: CheckedNode): boolean {
  return graph.kind === "object" && SELF_AWARE.has(node.type);
}
