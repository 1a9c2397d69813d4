import type { Analysis, CheckedNode } from "../../nodes/compiler/analysis.ts";
import type { Breakpoint } from "../../runtime/debug/stepping/breakpoints.ts";
import type { Origin } from "../../runtime/debug/stepping/held-lines.ts";
import { Observable } from "../document/observable.ts";
import type { Preference } from "../theme/preference.ts";
import { compileCondition } from "./conditions.ts";

export interface Mark extends Origin {
  readonly isOn: boolean;
  /** A formula. Empty for none. */
  readonly condition: string;
  /** The one object that it stops in. Serials count up in order of spawning, so one often fits the next run too. */
  readonly object?: { readonly serial: number; readonly name: string } | undefined;
}

/** A mark on a node that the graph has. */
export interface PlacedMark {
  readonly mark: Mark;
  /** What is wrong with its condition. It then stops every time. */
  readonly problem: string | undefined;
  readonly breakpoint: Breakpoint;
}

export function canBreakAt({ kind }: CheckedNode): boolean {
  return kind !== "pure";
}

export function isAt(one: Origin, other: Origin): boolean {
  return one.graph === other.graph && one.node === other.node;
}

function place(analysis: Analysis, mark: Mark): PlacedMark[] {
  const { graph, node, condition: text } = mark;
  const checked = analysis.graphs.get(graph)?.nodes.get(node);
  if (!checked || !canBreakAt(checked)) return [];
  const compiled = text.trim() === "" ? undefined : compileCondition(analysis, checked, text);
  const [problem, condition] = typeof compiled === "string" ? [compiled] : [undefined, compiled];
  const object = mark.object?.serial;
  const id = JSON.stringify([
    graph,
    node,
    object,
    condition?.program.source,
    [...(condition?.sources ?? [])],
  ]);
  return [{ mark, problem, breakpoint: { id, graph, node, condition, object } }];
}

/** The breakpoints of one file. They are the browser's, not the file's, and that of a deleted node waits for an undo. */
export class BreakpointList extends Observable {
  readonly #saved: Preference<readonly Mark[]>;
  #placed: { analysis: Analysis; marks: readonly Mark[]; all: PlacedMark[] } | undefined;

  constructor(saved: Preference<readonly Mark[]>) {
    super();
    this.#saved = saved;
  }

  placedIn(analysis: Analysis): readonly PlacedMark[] {
    const marks = this.#saved.get();
    if (this.#placed?.analysis !== analysis || this.#placed.marks !== marks)
      this.#placed = { analysis, marks, all: marks.flatMap((mark) => place(analysis, mark)) };
    return this.#placed.all;
  }

  at(origin: Origin): Mark | undefined {
    return this.#saved.get().find((mark) => isAt(mark, origin));
  }

  /** Adds one, or changes the one that is there. */
  set({ graph, node }: Origin, change: Partial<Mark> = {}): void {
    const old = this.at({ graph, node });
    const mark = { graph, node, isOn: true, condition: "", ...old, ...change };
    const marks = this.#saved.get();
    this.#keep(old ? marks.map((each) => (each === old ? mark : each)) : [...marks, mark]);
  }

  toggle(origin: Origin): void {
    if (this.at(origin)) this.#keep(this.#saved.get().filter((mark) => !isAt(mark, origin)));
    else this.set(origin);
  }

  clear(): void {
    this.#keep([]);
  }

  #keep(marks: readonly Mark[]): void {
    this.#saved.set(marks);
    this.changed();
  }
}
