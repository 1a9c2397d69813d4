import { type GraphDocument, type GraphRef, splitWire } from "../../graph/document.ts";
import { showJson } from "../../graph/json.ts";
import { didYouMean } from "../../graph/nearest.ts";
import type { CheckedNode, Edge, Input, Output } from "../analysis.ts";

type Nodes = ReadonlyMap<string, CheckedNode>;

/** Follows every wire and exit of a graph to its other end. */
export function connect(nodes: Nodes, document: GraphDocument, ref: GraphRef): void {
  for (const node of nodes.values()) {
    const { values, wires, next } = node.node;
    let wired = 0;
    let valued = 0;
    let led = 0;
    for (const input of node.inputs) {
      const wire = wires.get(input.pin.name);
      if (input.value !== undefined) valued++;
      if (wire === undefined) continue;
      wired++;
      input.source = findSource(input, wire, nodes);
      input.source?.readers.push(input);
    }
    for (const edge of node.edges) {
      const target = next.get(edge.exit.name);
      if (target === undefined) continue;
      led++;
      lead(edge, target, nodes);
    }
    if (wired < wires.size || valued < values.size) {
      reportUnknown(
        node,
        "input",
        [...wires.keys(), ...values.keys()],
        node.inputs.map(({ pin }) => pin.name),
      );
    }
    if (led < next.size)
      reportUnknown(
        node,
        "exit",
        next.keys(),
        node.edges.map(({ exit }) => exit.name),
      );
  }
  if (ref.kind === "function" && document.functions.get(ref.name)?.pure) leadToOnlyEnd(nodes);
}

function reportUnknown(
  node: CheckedNode,
  noun: string,
  used: Iterable<string>,
  names: readonly string[],
): void {
  const known = new Set(names);
  for (const name of new Set(used)) {
    if (known.has(name)) continue;
    const remedy = didYouMean(name, names) ?? (names.length === 0 ? `It has no ${noun}s.` : undefined);
    node.report({ code: "unknown-pin", pin: name, message: `it has no ${noun} ${showJson(name)}`, remedy });
  }
}

function findSource({ node, pin }: Input, wire: string, nodes: Nodes): Output | undefined {
  const [id, name] = splitWire(wire);
  const source = nodes.get(id);
  const output = source?.outputs.find((each) => each.pin.name === name);
  if (output) return output;
  if (source?.isGuessed) {
    const guessed: Output = { node: source, pin: { name, type: "any" }, type: "any", readers: [] };
    source.outputs.push(guessed);
    return guessed;
  }
  const subject = `${showJson(pin.name)} is wired to ${showJson(wire)}`;
  const offers = source?.outputs.map((each) => `${id}.${each.pin.name}`);
  node.report({
    code: source ? "unknown-pin" : "unknown-node",
    pin: pin.name,
    message: `${subject}, but ${source ? "that node has no such output" : `there is no node ${showJson(id)}`}`,
    remedy: offers ? didYouMean(wire, offers) : didYouMean(id, nodes.keys()),
  });
  return undefined;
}

function lead(edge: Edge, id: string, nodes: Nodes): void {
  const target = nodes.get(id);
  if (target?.isGuessed && !target.declaration) target.kind = "action";
  if (target?.kind === "action" || target?.kind === "flow") {
    edge.to = target;
    target.entrances.push(edge);
    return;
  }
  const pin = edge.exit.name;
  const subject = `its exit ${showJson(pin)} leads to ${showJson(id)}`;
  if (!target) {
    const message = `${subject}, but there is no such node`;
    edge.from.report({ code: "unknown-node", pin, message, remedy: didYouMean(id, nodes.keys()) });
  } else if (target.kind === "pure") {
    const remedy = "Wire its output to the action that needs it.";
    edge.from.report({
      code: "not-an-action",
      pin,
      message: `${subject}, a pure node, which has no entrance`,
      remedy,
    });
  } else {
    edge.from.report({ code: "not-an-action", pin, message: `${subject}, an event, which only starts runs` });
  }
}

/** A pure function that is nothing but wires into one Return needs no exit from its start. */
function leadToOnlyEnd(nodes: Nodes): void {
  const [first, second, third] = [...nodes.values()].filter(({ kind }) => kind !== "pure");
  if (!first || !second || third) return;
  const [start, end] = first.kind === "event" ? [first, second] : [second, first];
  const [edge] = start.edges;
  if (start.kind === "event" && end.kind === "flow" && edge && start.node.next.size === 0)
    lead(edge, end.id, nodes);
}
