// Node types as text and as data, for `tickwire nodes` and the generated reference.
import type { Library, NodeDeclaration } from "../declaration/node.ts";
import type { Pin } from "../declaration/pin.ts";
import { writeJson } from "../graph/write.ts";

export function byCategory(library: Library): Map<string, NodeDeclaration[]> {
  const categories = new Map<string, NodeDeclaration[]>();
  for (const node of library.values())
    categories.set(node.category, [...(categories.get(node.category) ?? []), node]);
  return categories;
}

function pinText({ name, type, default: value }: Pin): string {
  return `${name}: ${type}${value === undefined ? "" : ` = ${writeJson(value)}`}`;
}

function listed({
  inputs,
  outputs,
  exits,
  listedPins = {},
}: NodeDeclaration): Pick<NodeDeclaration, "inputs" | "outputs" | "exits"> {
  return {
    inputs: [...inputs, ...(listedPins.inputs ?? [])],
    outputs: [...outputs, ...(listedPins.outputs ?? [])],
    exits: listedPins.exits ?? exits,
  };
}

/** One line, such as `Sqrt(value: number) -> result: number`. */
export function signatureOf(node: NodeDeclaration): string {
  const { type, kind, refersTo, pins } = node;
  const { inputs, outputs, exits } = listed(node);
  return [
    `${type}(${inputs.map(pinText).join(", ")})`,
    outputs.length > 0 ? ` -> ${outputs.map(pinText).join(", ")}` : "",
    kind === "flow" && exits.length > 0 ? ` exits ${exits.map(({ name }) => name).join(", ")}` : "",
    refersTo ? ` of: ${refersTo}` : "",
    pins ? " (and pins that depend on its use)" : "",
  ].join("");
}

function pinData({ name, type, help, default: value, role, optional, choices, asset, fixed }: Pin): object {
  return { name, type, help, default: value, kinds: role?.kinds, optional, choices, asset, fixed };
}

/** What `tickwire nodes --json` says of a node type. */
export function nodeData(node: NodeDeclaration): object {
  const { type, kind, title, category, help, keywords = [], refersTo, within } = node;
  const { inputs, outputs, exits } = listed(node);
  return {
    type,
    kind,
    title,
    category,
    help,
    keywords,
    of: refersTo,
    within,
    inputs: inputs.map(pinData),
    outputs: outputs.map(pinData),
    exits: exits.map(({ name }) => name),
    hasDynamicPins: node.pins !== undefined,
  };
}
