import type { Analysis } from "../../nodes/compiler/analysis.ts";
import { check } from "../../nodes/compiler/check.ts";
import type { Library } from "../../nodes/declaration/node.ts";
import { graphAt, type GraphDocument, graphKey, type GraphRef, MAIN } from "../../nodes/graph/document.ts";
import type { Definition } from "./definitions.ts";
import { type Edit, EditRefused } from "./edit.ts";
import { withTitles } from "./problem-titles.ts";

export interface Selection {
  readonly nodes: ReadonlySet<string>;
  readonly notes: ReadonlySet<string>;
}

export const NO_SELECTION: Selection = { nodes: new Set(), notes: new Set() };

/** What the inspector shows in place of the selection. */
export type Subject =
  Definition | { readonly kind: "asset"; readonly name: string } | { readonly kind: "settings" };

/** The part of a step that lies outside the document, such as moving a file. It has been done once already. */
export interface Effect {
  undo(): void;
  redo(): void;
}

/** What undo goes back to: the document, and where the user was in it. */
interface Snapshot {
  readonly document: GraphDocument;
  readonly graph: GraphRef;
  readonly selection: Selection;
  readonly subject?: Subject | undefined;
}

interface Step extends Snapshot {
  readonly label: string;
  readonly effect: Effect | undefined;
}

export interface ApplyOptions {
  /** Edits in a row that share this object are one undo step, as in scrubbing a number. */
  readonly gesture?: object;
  /** The selection afterwards. */
  readonly select?: Partial<Selection>;
  /** The graph to show afterwards. */
  readonly open?: GraphRef;
  /** What to inspect afterwards. */
  readonly inspect?: Subject;
  readonly effect?: Effect;
}

export type StoreEvent =
  /** The document, the files, the open graph or the selection changed. */
  | { readonly type: "change" }
  /** The canvas should bring a node, and perhaps one pin of it, into view. */
  | { readonly type: "reveal"; readonly node: string; readonly pin: string | undefined }
  | { readonly type: "reveal-note"; readonly note: string }
  /** A sentence to show for a moment, such as why an edit was refused. */
  | { readonly type: "notice"; readonly text: string };

const MAX_UNDO_STEPS = 1000;

/** The state of one open graph file. Every change goes through `apply`; the canvas and the panels only listen. */
export class EditorStore {
  #library: Library;
  readonly #listeners = new Set<(event: StoreEvent) => void>();
  #now: Snapshot;
  #files: readonly string[];
  #analysis: Analysis | undefined;
  #past: Step[] = [];
  #future: Step[] = [];
  #gesture: object | undefined;

  constructor(document: GraphDocument, library: Library, files: readonly string[]) {
    this.#library = library;
    this.#files = files;
    this.#now = { document, graph: MAIN, selection: NO_SELECTION };
  }

  get library(): Library {
    return this.#library;
  }

  get document(): GraphDocument {
    return this.#now.document;
  }

  /** The graph on the canvas. */
  get graph(): GraphRef {
    return this.#now.graph;
  }

  get selection(): Selection {
    return this.#now.selection;
  }

  get subject(): Subject | undefined {
    return this.#now.subject;
  }

  /** The paths of the files under the graph's folder. */
  get files(): readonly string[] {
    return this.#files;
  }

  /** Worked out on first use after each change. */
  get analysis(): Analysis {
    return (this.#analysis ??= withTitles(
      check(this.document, { library: this.library, files: this.#files }),
    ));
  }

  get undoLabel(): string | undefined {
    return this.#past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#future.at(-1)?.label;
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: StoreEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Makes an edit as one undo step. Returns false, with a notice, if the edit refuses. */
  apply(label: string, edit: Edit, { gesture, select, open, inspect, effect }: ApplyOptions = {}): boolean {
    let document: GraphDocument;
    try {
      document = edit(this.document);
    } catch (error) {
      if (!(error instanceof EditRefused)) throw error;
      this.notify(error.message);
      return false;
    }
    if (document !== this.document || effect) {
      if (gesture === undefined || gesture !== this.#gesture)
        this.#past.push({ ...this.#now, label, effect });
      if (this.#past.length > MAX_UNDO_STEPS) this.#past.shift();
      this.#future = [];
      this.#gesture = gesture;
    }
    this.#become({
      document,
      graph: open ?? this.graph,
      selection: (select ?? inspect ?? open) ? { ...NO_SELECTION, ...select } : this.selection,
      subject: inspect ?? ((select ?? open) ? undefined : this.subject),
    });
    return true;
  }

  undo(): void {
    this.#travel(this.#past, this.#future)?.effect?.undo();
  }

  redo(): void {
    this.#travel(this.#future, this.#past)?.effect?.redo();
  }

  select(selection: Partial<Selection>): void {
    this.#become({
      document: this.document,
      graph: this.graph,
      selection: { ...NO_SELECTION, ...selection },
    });
  }

  inspect(subject: Subject): void {
    this.#become({ ...this.#now, selection: NO_SELECTION, subject });
  }

  open(graph: GraphRef): void {
    if (graphKey(graph) !== graphKey(this.graph))
      this.#become({ document: this.document, graph, selection: NO_SELECTION });
  }

  /** Opens a node's graph, selects it and brings it into view. */
  reveal(graph: GraphRef, node: string, pin?: string): void {
    this.#become({ document: this.document, graph, selection: { ...NO_SELECTION, nodes: new Set([node]) } });
    this.#emit({ type: "reveal", node, pin });
  }

  /** The same for a note or a group. */
  revealNote(graph: GraphRef, note: string): void {
    this.#become({ document: this.document, graph, selection: { ...NO_SELECTION, notes: new Set([note]) } });
    this.#emit({ type: "reveal-note", note });
  }

  setFiles(files: readonly string[]): void {
    this.#files = files;
    this.#analysis = undefined;
    this.#emit({ type: "change" });
  }

  setLibrary(library: Library): void {
    this.#library = library;
    this.#analysis = undefined;
    this.#emit({ type: "change" });
  }

  notify(text: string): void {
    this.#emit({ type: "notice", text });
  }

  #travel(from: Step[], to: Step[]): Step | undefined {
    const step = from.pop();
    if (!step) return undefined;
    // The step's own place is kept both ways, so that redo too shows where the change is.
    const graph = graphAt(this.document, step.graph) ? step.graph : this.graph;
    to.push({ ...step, document: this.document, graph, subject: this.subject });
    this.#gesture = undefined;
    this.#become(step);
    return step;
  }

  #become({ document, graph: wanted, selection, subject }: Snapshot): void {
    const graph = graphAt(document, wanted) ? wanted : MAIN;
    const { nodes, notes } = graphAt(document, graph)!;
    const existing = (ids: ReadonlySet<string>, items: ReadonlyMap<string, unknown>): ReadonlySet<string> =>
      [...ids].every((id) => items.has(id)) ? ids : new Set([...ids].filter((id) => items.has(id)));
    if (document !== this.document) this.#analysis = undefined;
    this.#now = {
      document,
      graph,
      subject,
      selection: { nodes: existing(selection.nodes, nodes), notes: existing(selection.notes, notes) },
    };
    this.#emit({ type: "change" });
  }

  #emit(event: StoreEvent): void {
    for (const listener of this.#listeners) listener(event);
  }
}
