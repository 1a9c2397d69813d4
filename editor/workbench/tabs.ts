import { graphAt, graphKey, type GraphRef, MAIN } from "../../nodes/graph/document.ts";
import { Observable } from "../document/observable.ts";
import type { EditorStore } from "../document/store.ts";
import type { Preference } from "../theme/preference.ts";

/** A graph of the file, or a text file of the project by its path. */
export type Tab = GraphRef | { readonly kind: "text"; readonly name: string };

/** What a reload comes back to. */
export interface OpenGraphs {
  readonly all: readonly GraphRef[];
  readonly current: GraphRef;
}

export const NO_TABS: OpenGraphs = { all: [], current: MAIN };

export function tabKey(tab: Tab): string {
  return tab.kind === "text" ? `text ${tab.name}` : graphKey(tab);
}

/** What is open above the canvas. Whichever graph the store shows gets a tab, and a graph that goes loses it. */
export class Tabs extends Observable {
  all: readonly Tab[] = [MAIN];
  current: Tab = MAIN;
  readonly #store: EditorStore;

  constructor(store: EditorStore, remembered: Preference<OpenGraphs>) {
    super();
    this.#store = store;
    for (const graph of [...remembered.get().all, remembered.get().current])
      if (graphAt(store.document, graph)) this.open(graph);
    this.subscribe(() =>
      remembered.set({ all: this.all.filter((tab) => tab.kind !== "text"), current: store.graph }),
    );

    let shown = graphKey(store.graph);
    store.subscribe(({ type }) => {
      const hasMoved = type.startsWith("reveal") || graphKey(store.graph) !== shown;
      shown = graphKey(store.graph);
      this.#become(hasMoved ? store.graph : this.current);
    });
  }

  open(tab: Tab): void {
    if (tab.kind !== "text") this.#store.open(tab);
    this.#become(tab);
  }

  close(tab: Tab): void {
    const at = this.all.findIndex((each) => tabKey(each) === tabKey(tab));
    if (at <= 0) return;
    if (tabKey(tab) === tabKey(this.current)) this.open(this.all[at - 1]!);
    this.all = this.all.toSpliced(at, 1);
    this.changed();
  }

  #become(current: Tab): void {
    const kept = this.all.filter((tab) => tab.kind === "text" || graphAt(this.#store.document, tab));
    const isOpen = kept.some((tab) => tabKey(tab) === tabKey(current));
    if (isOpen && kept.length === this.all.length && tabKey(current) === tabKey(this.current)) return;
    // A renamed graph takes the place of the tab that went.
    const gap = this.all.findIndex((tab) => !kept.includes(tab));
    this.all = isOpen ? kept : kept.toSpliced(gap < 0 ? kept.length : gap, 0, current);
    this.current = current;
    this.changed();
  }
}
