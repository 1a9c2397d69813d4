import type { CheckedNode, Input, Output } from "../../../nodes/compiler/analysis.ts";
import type { GraphNode } from "../../../nodes/graph/document.ts";

export type PinSide = "entrance" | "exit" | "input" | "output";

/** One end of a wire. An entrance's name is empty. */
export interface PinRef {
  readonly node: string;
  readonly side: PinSide;
  readonly name: string;
}

/** From an exit to an entrance, or from an output to an input. */
export interface WireRef {
  readonly from: PinRef;
  readonly to: PinRef;
}

export const OPPOSITE: Readonly<Record<PinSide, PinSide>> = {
  entrance: "exit",
  exit: "entrance",
  input: "output",
  output: "input",
};

export function isOnRight(side: PinSide): boolean {
  return side === "exit" || side === "output";
}

export function isFlow(side: PinSide): boolean {
  return side === "exit" || side === "entrance";
}

export function isSamePin(a: PinRef | undefined, b: PinRef | undefined): boolean {
  return a !== undefined && b !== undefined && a.node === b.node && a.side === b.side && a.name === b.name;
}

export function hasEntrance({ kind }: CheckedNode): boolean {
  return kind === "action" || kind === "flow";
}

export function entranceOf(node: string): PinRef {
  return { node, side: "entrance", name: "" };
}

export function inputOf({ inputs }: CheckedNode, name: string): Input | undefined {
  return inputs.find(({ pin }) => pin.name === name);
}

export function outputOf({ outputs }: CheckedNode, name: string): Output | undefined {
  return outputs.find(({ pin }) => pin.name === name);
}

/** A node's pins on one side, folded ones included. */
export function pinsOn(node: CheckedNode, side: PinSide): PinRef[] {
  if (side === "entrance") return hasEntrance(node) ? [entranceOf(node.id)] : [];
  const names =
    side === "exit"
      ? node.edges.map(({ exit }) => exit.name)
      : (side === "input" ? node.inputs : node.outputs).map(({ pin }) => pin.name);
  return names.map((name) => ({ node: node.id, side, name }));
}

/** The wires on one pin of a node. */
export function wiresAt(node: CheckedNode, pin: PinRef): WireRef[] {
  const dataEnd = (side: PinSide, end: Input | Output): PinRef => ({
    node: end.node.id,
    side,
    name: end.pin.name,
  });
  switch (pin.side) {
    case "entrance":
      return node.entrances.map(({ from, exit }) => ({
        from: { node: from.id, side: "exit", name: exit.name },
        to: pin,
      }));
    case "exit": {
      const target = node.edges.find(({ exit }) => exit.name === pin.name)?.to;
      return target ? [{ from: pin, to: entranceOf(target.id) }] : [];
    }
    case "input": {
      const source = inputOf(node, pin.name)?.source;
      return source ? [{ from: dataEnd("output", source), to: pin }] : [];
    }
    case "output":
      return (outputOf(node, pin.name)?.readers ?? []).map((reader) => ({
        from: pin,
        to: dataEnd("input", reader),
      }));
  }
}

/** The end of a wire that is not on `pin`. */
export function farEnd({ from, to }: WireRef, pin: PinRef): PinRef {
  return isOnRight(pin.side) ? to : from;
}

/** The nodes that `follow` reaches from some, those included. */
export function reach<Item>(starts: Iterable<Item>, follow: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(starts);
  for (const item of reached) for (const next of follow(item)) reached.add(next);
  return reached;
}

export function sourcesOf({ inputs }: CheckedNode): CheckedNode[] {
  return inputs.flatMap(({ source }) => (source ? [source.node] : []));
}

export function readersOf({ outputs }: CheckedNode): CheckedNode[] {
  return outputs.flatMap(({ readers }) => readers.map(({ node }) => node));
}

export function predecessors({ entrances }: CheckedNode): CheckedNode[] {
  return entrances.map(({ from }) => from);
}

/** The values and wires of `keys` that are on pins which a node has. */
export function keysOnPins(
  node: CheckedNode,
  keys: GraphNode = node.node,
): Pick<GraphNode, "values" | "wires" | "next"> {
  const only = <Item>(side: PinSide, map: ReadonlyMap<string, Item>): ReadonlyMap<string, Item> => {
    const names = new Set(pinsOn(node, side).map(({ name }) => name));
    const kept = [...map].filter(([name]) => names.has(name));
    return kept.length === map.size ? map : new Map(kept);
  };
  return {
    values: only("input", keys.values),
    wires: only("input", keys.wires),
    next: only("exit", keys.next),
  };
}
