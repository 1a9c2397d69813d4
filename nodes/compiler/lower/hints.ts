// The names that emitted code would like to give things, taken from the graph.
import type { CheckedNode, Output } from "../analysis.ts";

/** Whether a person chose the id, rather than a tool deriving it from the type. */
function isNamed({ id, node }: CheckedNode): boolean {
  const type = node.type.toLowerCase();
  return !id.toLowerCase().startsWith(type) || !/^(\d*|_\w+)$/.test(id.slice(type.length));
}

export function nodeHint(node: CheckedNode): string {
  if (isNamed(node)) return node.id;
  return node.kind === "event" ? `${node.node.type} ${node.of}` : node.of || node.node.type;
}

export function outputHint({ node, pin }: Output): string {
  if (node.kind === "event" || node.kind === "flow") return pin.name;
  if (isNamed(node)) return node.outputs.length > 1 ? `${node.id} ${pin.name}` : node.id;
  return pin.name === "result" || pin.name === "value" ? nodeHint(node) : pin.name;
}
