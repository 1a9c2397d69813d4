import type { CheckedNode } from "../../../nodes/compiler/analysis.ts";
import type { Diagnostic } from "../../../nodes/graph/diagnostic.ts";
import { graphKey, type Note, type Point } from "../../../nodes/graph/document.ts";
import { boundsOf, type Box } from "../../document/graph-edits/layout/box.ts";
import { FIELD_HEIGHT } from "../../document/graph-edits/layout/field-shape.ts";
import {
  type NodeShape,
  type PinShape,
  pinShapeOf,
  shapeOf,
} from "../../document/graph-edits/layout/node-shape.ts";
import { noteShape } from "../../document/graph-edits/layout/note-shape.ts";
import { positionsOf } from "../../document/graph-edits/layout/positions.ts";
import type { PinRef, WireRef } from "../../document/graph-edits/pins.ts";
import { checkedGraphOf, graphOf, type Scope } from "../../document/graph-edits/scope.ts";
import type { Selection } from "../../document/store.ts";

import { Routes } from "./routes.ts";

/** A drag changes a view's box, and the document only when it ends. */
type MovableBox = { -readonly [Key in keyof Box]: number };

export interface NodeView extends MovableBox {
  readonly id: string;
  readonly node: CheckedNode;
  readonly shape: NodeShape;
  /** Errors first. */
  readonly problems: readonly Diagnostic[];
}

export interface NoteView extends MovableBox {
  readonly id: string;
  readonly note: Note;
  lines: readonly string[];
}

export interface WireView {
  readonly from: NodeView;
  readonly fromPin: PinShape;
  readonly to: NodeView;
  readonly toPin: PinShape;
}

const NO_PROBLEMS: readonly Diagnostic[] = [];

function problemsByNode({ analysis, graph }: Scope): Map<string, Diagnostic[]> {
  const problems = new Map<string, Diagnostic[]>();
  const key = graphKey(graph);
  for (const problem of analysis.diagnostics) {
    if (problem.node === undefined || !problem.graph || graphKey(problem.graph) !== key) continue;
    problems.set(problem.node, [...(problems.get(problem.node) ?? []), problem]);
  }
  return problems;
}

/** One graph as the canvas shows it. It is built anew after each change. */
export class Scene {
  readonly nodes: NodeView[] = [];
  readonly wires: WireView[] = [];
  /** From back to front: groups, the largest first, and then notes. */
  readonly notes: NoteView[];
  readonly bounds: Box | undefined;
  readonly routes = new Routes(this.nodes);
  readonly #byId = new Map<string, NodeView>();

  constructor(scope: Scope, unfolded: ReadonlySet<string>) {
    const [positions, problems] = [positionsOf(scope), problemsByNode(scope)];
    for (const [id, node] of checkedGraphOf(scope).nodes) {
      const shape = shapeOf(node, unfolded.has(id));
      const [x, y] = positions.get(id)!;
      const view = {
        id,
        node,
        shape,
        x,
        y,
        width: shape.width,
        height: shape.height,
        problems: problems.get(id) ?? NO_PROBLEMS,
      };
      this.nodes.push(view);
      this.#byId.set(id, view);
    }
    for (const to of this.nodes) {
      for (const { from, exit } of to.node.entrances)
        this.#addWire(this.#byId.get(from.id)!, "exit", exit.name, to, "");
      for (const { source, pin } of to.node.inputs)
        if (source) this.#addWire(this.#byId.get(source.node.id)!, "output", source.pin.name, to, pin.name);
    }
    const depth = ({ note, width, height }: NoteView): number => (note.kind === "group" ? width * height : 0);
    this.notes = [...graphOf(scope).notes]
      .map(([id, note]) => ({ id, note, ...noteShape(note) }))
      .sort((a, b) => depth(b) - depth(a));
    this.bounds = boundsOf([...this.nodes, ...this.notes]);
  }

  node(id: string): NodeView | undefined {
    return this.#byId.get(id);
  }

  note(id: string): NoteView | undefined {
    return this.notes.find((view) => view.id === id);
  }

  /** Undefined also for a pin that is folded away. */
  pin({ node, side, name }: PinRef): readonly [NodeView, PinShape] | undefined {
    const view = this.node(node);
    const pin = view && pinShapeOf(view.shape, side, name);
    return pin && [view, pin];
  }

  viewsOf({ nodes, notes }: Selection): (NodeView | NoteView)[] {
    return [
      ...[...nodes].flatMap((id) => this.node(id) ?? []),
      ...this.notes.filter(({ id }) => notes.has(id)),
    ];
  }

  #addWire(from: NodeView, side: "exit" | "output", name: string, to: NodeView, input: string): void {
    const toPin = pinShapeOf(to.shape, side === "exit" ? "entrance" : "input", input)!;
    this.wires.push({ from, fromPin: pinShapeOf(from.shape, side, name)!, to, toPin });
  }
}

export function refTo({ id }: NodeView, { side, name }: PinShape): PinRef {
  return { node: id, side, name };
}

export function wireRefTo({ from, fromPin, to, toPin }: WireView): WireRef {
  return { from: refTo(from, fromPin), to: refTo(to, toPin) };
}

export function pinPoint(view: NodeView, pin: PinShape): Point {
  return [view.x + pin.x, view.y + pin.y];
}

/** The box of a pin's field, or of one part of it. */
export function fieldBox(view: NodeView, { field, fieldX = 0, y }: PinShape, part?: number): Box {
  const { x, width } = (part === undefined ? undefined : field?.parts[part]) ?? {
    x: 0,
    width: field?.width ?? 0,
  };
  return { x: view.x + fieldX + x, y: view.y + y - FIELD_HEIGHT / 2, width, height: FIELD_HEIGHT };
}

/** A diagnostic does not say which side its pin is on, so an input has first claim to the name. */
export function problemsOn({ problems, shape }: NodeView, pin: PinShape): Diagnostic[] {
  return problems.filter(
    (problem) => problem.pin === pin.name && shape.pins.find(({ name }) => name === pin.name) === pin,
  );
}
