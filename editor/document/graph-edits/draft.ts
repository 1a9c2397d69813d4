import type { GraphDocument, GraphNode, Note, Point } from "../../../nodes/graph/document.ts";
import { editGraph, withEntry } from "../edit.ts";
import type { Selection } from "../store.ts";
import type { Change } from "./change.ts";
import { newId } from "./ids.ts";
import { positionsOf } from "./layout/positions.ts";
import type { PinRef, WireRef } from "./pins.ts";
import { graphOf, type Scope } from "./scope.ts";

/** A map that is copied when it is first changed. */
class Overlay<Item> {
  #map: ReadonlyMap<string, Item>;
  #copy: Map<string, Item> | undefined;

  constructor(map: ReadonlyMap<string, Item>) {
    this.#map = map;
  }

  get map(): ReadonlyMap<string, Item> {
    return this.#map;
  }

  get isChanged(): boolean {
    return this.#copy !== undefined;
  }

  set(key: string, item: Item | undefined): void {
    if (this.#map.get(key) === item) return;
    this.#map = this.#copy ??= new Map(this.#map);
    if (item === undefined) this.#copy.delete(key);
    else this.#copy.set(key, item);
  }
}

/**
 * The changes of one edit to one graph, at any number for the price of one copy. Nodes that were laid
 * out automatically get their positions written, so that nothing jumps as the graph changes.
 */
export class Draft {
  /** Assign to it to change what lies outside the graph, such as variables. */
  document: GraphDocument;
  readonly #scope: Scope;
  readonly #nodes: Overlay<GraphNode>;
  readonly #layout: Overlay<Point>;
  readonly #notes: Overlay<Note>;

  constructor(scope: Scope) {
    const { nodes, notes } = graphOf(scope);
    this.document = scope.document;
    this.#scope = scope;
    this.#nodes = new Overlay(nodes);
    this.#layout = new Overlay(positionsOf(scope));
    this.#notes = new Overlay(notes);
  }

  get nodes(): ReadonlyMap<string, GraphNode> {
    return this.#nodes.map;
  }

  get notes(): ReadonlyMap<string, Note> {
    return this.#notes.map;
  }

  positionOf(id: string): Point {
    return this.#layout.map.get(id)!;
  }

  /** Returns the new node's id. */
  add(node: GraphNode, at: Point, id = newId(node.type, this.nodes)): string {
    this.#nodes.set(id, node);
    this.place(id, at);
    return id;
  }

  /** Leaves the wires that lead to the node as they are. */
  remove(id: string): void {
    this.#nodes.set(id, undefined);
    this.#layout.set(id, undefined);
  }

  update(id: string, change: Partial<GraphNode>): void {
    const node = this.nodes.get(id)!;
    const keys = Object.keys(change) as (keyof GraphNode)[];
    if (keys.some((key) => change[key] !== node[key])) this.#nodes.set(id, { ...node, ...change });
  }

  place(id: string, [x, y]: Point): void {
    const old = this.#layout.map.get(id);
    if (old?.[0] !== x || old[1] !== y) this.#layout.set(id, [Math.round(x) || 0, Math.round(y) || 0]);
  }

  /** `source` is `"node.outputPin"`. */
  setWire(id: string, pin: string, source: string | undefined): void {
    this.update(id, { wires: withEntry(this.nodes.get(id)!.wires, pin, source) });
  }

  setNext(id: string, exit: string, target: string | undefined): void {
    this.update(id, { next: withEntry(this.nodes.get(id)!.next, exit, target) });
  }

  /** Wires two pins that fit, given in either order. */
  join(a: PinRef, b: PinRef): void {
    const [from, to] = a.side === "output" || a.side === "exit" ? [a, b] : [b, a];
    if (from.side === "exit") this.setNext(from.node, from.name, to.node);
    else this.setWire(to.node, to.name, `${from.node}.${from.name}`);
  }

  cut({ from, to }: WireRef): void {
    if (from.side === "exit") this.setNext(from.node, from.name, undefined);
    else this.setWire(to.node, to.name, undefined);
  }

  setNote(id: string, note: Note | undefined): void {
    this.#notes.set(id, note);
  }

  done(select?: Partial<Selection>): Change {
    const isChanged = this.#nodes.isChanged || this.#layout.isChanged || this.#notes.isChanged;
    const graph = { nodes: this.nodes, layout: this.#layout.map, notes: this.notes };
    return {
      document: isChanged ? editGraph(this.#scope.graph, () => graph)(this.document) : this.document,
      select,
    };
  }
}
