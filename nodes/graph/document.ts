// A graph file in memory. It is immutable, and holds all that the file did, understood or not.
// Whatever users name is a key of a Map, where "__proto__" and "7" are names like any other.
import type { GraphRef } from "../../runtime/core/fault.ts";
import type { Json, JsonObject } from "./json.ts";

export { graphKey } from "../../runtime/core/fault.ts";
export type { GraphRef };

export const FORMAT_VERSION = 1;

export interface GraphNode {
  readonly type: string;
  /** The variable, function, object type, field or signal that the node refers to. */
  readonly of?: string | undefined;
  /** Literals, by input pin. */
  readonly values: ReadonlyMap<string, Json>;
  /** `"node.outputPin"`, by input pin. */
  readonly wires: ReadonlyMap<string, string>;
  /** The id of the node that runs next, by exit. */
  readonly next: ReadonlyMap<string, string>;
  /** The keys that this version does not know, kept for saving. */
  readonly extra: JsonObject;
}

export type Point = readonly [x: number, y: number];

/** Writing on the canvas. A group is a titled frame that moves the nodes inside it. */
export interface Note {
  readonly kind: "note" | "group";
  readonly text: string;
  readonly rect: readonly [left: number, top: number, width: number, height: number];
  readonly color?: string | undefined;
  readonly extra: JsonObject;
}

/** One canvas of nodes: the file's own, a function's or an object type's. */
export interface Graph {
  readonly nodes: ReadonlyMap<string, GraphNode>;
  readonly layout: ReadonlyMap<string, Point>;
  readonly notes: ReadonlyMap<string, Note>;
}

/** The type of a signal that has no payload. Nothing else can have it. */
export const NO_PAYLOAD = "nothing";

/** A variable, a field, or the payload of a signal. */
export interface Variable {
  readonly type: string;
  readonly value?: Json | undefined;
  readonly extra: JsonObject;
}

/** An input's `value` is its default. */
export interface Parameter extends Variable {
  readonly name: string;
}

export interface FunctionDefinition extends Graph {
  /** Calls of a pure function have no exits. */
  readonly pure: boolean;
  readonly inputs: readonly Parameter[];
  readonly outputs: readonly Parameter[];
  readonly variables: ReadonlyMap<string, Variable>;
  readonly extra: JsonObject;
}

export interface ObjectDefinition extends Graph {
  readonly fields: ReadonlyMap<string, Variable>;
  /** Every other key. The runtime gets it as the type's set-up. */
  readonly extra: JsonObject;
}

export interface GraphDocument extends Graph {
  /** As written. `windowSettings` checks it and fills in the defaults. */
  readonly window: JsonObject;
  readonly loopLimit?: number | undefined;
  /** Globs of the files that computed paths can name. */
  readonly assets: readonly string[];
  /** The paths of the modules of custom nodes. */
  readonly modules: readonly string[];
  readonly variables: ReadonlyMap<string, Variable>;
  readonly signals: ReadonlyMap<string, Variable>;
  readonly functions: ReadonlyMap<string, FunctionDefinition>;
  readonly objects: ReadonlyMap<string, ObjectDefinition>;
  readonly extra: JsonObject;
}

export const EMPTY: ReadonlyMap<string, never> = new Map<string, never>();
export const EMPTY_GRAPH: Graph = { nodes: EMPTY, layout: EMPTY, notes: EMPTY };
export const EMPTY_DOCUMENT: GraphDocument = {
  ...EMPTY_GRAPH,
  window: {},
  assets: [],
  modules: [],
  variables: EMPTY,
  signals: EMPTY,
  functions: EMPTY,
  objects: EMPTY,
  extra: {},
};

export const MAIN: GraphRef = { kind: "main" };

export function graphAt(document: GraphDocument, ref: GraphRef): Graph | undefined {
  if (ref.kind === "main") return document;
  return (ref.kind === "function" ? document.functions : document.objects).get(ref.name);
}

/** Every graph of a document: its own, its functions', then its object types'. */
export function graphsOf(document: GraphDocument): [GraphRef, Graph][] {
  const named = (kind: "function" | "object", graphs: ReadonlyMap<string, Graph>): [GraphRef, Graph][] =>
    sortedEntries(graphs).map(([name, graph]) => [{ kind, name }, graph]);
  return [[MAIN, document], ...named("function", document.functions), ...named("object", document.objects)];
}

/** The two ends of `"node.pin"`. An id has no dot, so the first one divides them. */
export function splitWire(wire: string): [node: string, pin: string] {
  const dot = wire.indexOf(".");
  return dot < 0 ? [wire, ""] : [wire.slice(0, dot), wire.slice(dot + 1)];
}

/** By key, in code units: the one order that a file's meaning and its saved form depend on. */
export function sortedEntries<Item>(map: ReadonlyMap<string, Item>): [string, Item][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
}
