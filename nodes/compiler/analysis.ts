// What the checking stages learn about a document. The editor shows it, and lowering compiles it.
import type { PartName } from "../../runtime/assets/parts.ts";
import type { NodeRef } from "../../runtime/core/fault.ts";
import type { AssetUse, WindowSettings } from "../../runtime/core/program.ts";
import type { Library, NodeDeclaration, NodeKind, Site } from "../declaration/node.ts";
import type { Exit, Pin } from "../declaration/pin.ts";
import type { Diagnostic } from "../graph/diagnostic.ts";
import type { GraphDocument, GraphRef } from "../graph/document.ts";
import type { Json } from "../graph/json.ts";
import { literalFits, zeroOf } from "../graph/literal.ts";
import type { PinType } from "../graph/types.ts";

export interface Output {
  readonly node: CheckedNode;
  readonly pin: Pin;
  /** `pin.type`, with its type variable settled. */
  type: PinType;
  readonly readers: Input[];
}

export interface Input {
  readonly node: CheckedNode;
  readonly pin: Pin;
  /** `pin.type`, with its type variable settled. An `any` pin has the type of what is on it. */
  type: PinType;
  /** The output that it is wired to. */
  source: Output | undefined;
  /** The literal that the file gives it. */
  readonly value: Json | undefined;
}

export interface Edge {
  readonly from: CheckedNode;
  readonly exit: Exit;
  to: CheckedNode | undefined;
}

/** A node with its pins worked out and its wires followed. */
export interface CheckedNode extends Site {
  /** Undefined for a type that the library does not have. */
  readonly declaration: NodeDeclaration | undefined;
  kind: NodeKind;
  readonly inputs: readonly Input[];
  readonly outputs: Output[];
  readonly edges: readonly Edge[];
  /** The exits that lead to it. */
  readonly entrances: Edge[];
  /** Its type or what it refers to is unknown, so its pins are only guessed from its wires. */
  readonly isGuessed: boolean;
  /** An event leads to it or, for a pure node, something that an event leads to reads it. */
  isReachable: boolean;
}

export interface CheckedGraph {
  readonly ref: GraphRef;
  readonly nodes: ReadonlyMap<string, CheckedNode>;
  /** Every node, each after those that its inputs are wired to. */
  readonly byWires: readonly CheckedNode[];
  /** The reachable nodes that have exits or an entrance, each after all that lead to it. */
  readonly byExits: readonly CheckedNode[];
}

export interface Analysis {
  readonly document: GraphDocument;
  readonly library: Library;
  readonly diagnostics: readonly Diagnostic[];
  /** By `graphKey`. */
  readonly graphs: ReadonlyMap<string, CheckedGraph>;
  readonly window: WindowSettings;
  /** The names of the functions that can wait. */
  readonly waitingFunctions: ReadonlySet<string>;
  readonly assets: readonly AssetUse[];
  readonly parts: readonly PartName[];
  readonly capabilities: Readonly<Record<string, readonly NodeRef[]>>;
}

export function nodeRef({ graph, id, node }: Site): NodeRef {
  return { graph, id, type: node.type };
}

/** What an input holds when it is not wired: its value, its pin's default, or its type's zero. */
export function literalOf({ value, pin, type }: Input): Json {
  if (value !== undefined) return value;
  return pin.default !== undefined && literalFits(pin.default, type) ? pin.default : zeroOf(type);
}

/** Whether a handle input with no wire stands for the object whose graph it is in. */
export function meansSelf({ node, pin, source }: Input): boolean {
  const takesObject = pin.type === "handle" && !pin.optional && pin.role?.kinds.includes("object") === true;
  return (takesObject || pin.orSelf === true) && !source && node.graph.kind === "object";
}

/** The nodes that a node's exits lead to. */
export function successors(node: CheckedNode): CheckedNode[] {
  const nodes: CheckedNode[] = [];
  for (const { to } of node.edges) if (to) nodes.push(to);
  return nodes;
}

/** The name that `game.fire` gives an event node's event. */
export function channelOf(node: CheckedNode): string | undefined {
  return node.isGuessed ? undefined : node.declaration?.trigger?.channel(node);
}
