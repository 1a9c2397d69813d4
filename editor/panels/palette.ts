import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ChevronRight, SearchX } from "lucide";
import { graphKey } from "../../nodes/graph/document.ts";
import { type NodeEntry, nodeEntries } from "../canvas/search/entries.ts";
import { nearEntries, rankEntries } from "../canvas/search/rank.ts";
import { icon } from "../theme/icon.ts";
import { emptyState, searchField, swatch } from "../ui/controls.ts";
import { dragToCanvas } from "../ui/drag-to-canvas.ts";
import { moveAmongRows } from "../ui/focus.ts";
import { View } from "../ui/view.ts";

const MOST_RESULTS = 60;

/** Every node that can be added, by category or by search. */
export class PalettePanel extends View {
  #query = "";
  #open: ReadonlySet<string> = new Set(["Events"]);
  #pointed: NodeEntry | undefined;

  protected override render(): TemplateResult {
    const { document, graph, library } = this.session.store;
    const inputs = [
      this.#query,
      this.#open,
      graphKey(graph),
      library,
      document.variables,
      document.signals,
      document.functions,
      document.objects,
    ];
    const search = (query: string): void => {
      this.#query = query;
      this.querySelector(".rows")?.scrollTo(0, 0);
      this.requestUpdate();
      // Enter may follow before the next microtask would have shown the best match.
      this.performUpdate();
    };
    return html`<div class="toolbar">${searchField("Search nodes", this.#query, search)}</div>
      <div
        class="rows"
        data-tab="leaves"
        @keydown=${moveAmongRows}
        @pointerleave=${() => this.#point(undefined)}
      >
        ${guard(inputs, () => this.#list())}
      </div>
      <p class="hint">
        <span>${this.#pointed?.help ?? "Drag a node onto the graph, or click to add it."}</span>
      </p>`;
  }

  #list(): unknown {
    const entries = nodeEntries(this.session.store);
    if (this.#query.trim() !== "") {
      const matches = rankEntries(entries, this.#query);
      const found = (matches.length > 0 ? matches : nearEntries(entries, this.#query)).slice(0, MOST_RESULTS);
      if (found.length === 0)
        return emptyState(SearchX, "No node matches. Try another word for what it does.");
      return found.map((entry) => this.#row(entry, true));
    }
    return [...new Set(entries.map(({ category }) => category))].map((category) => {
      const isOpen = this.#open.has(category);
      const members = entries.filter((entry) => entry.category === category);
      const toggle = (): void => {
        this.#open = new Set(
          isOpen ? [...this.#open].filter((each) => each !== category) : [...this.#open, category],
        );
        this.requestUpdate();
      };
      return html`<button type="button" class="row group" aria-expanded=${isOpen} @click=${toggle}>
          ${icon(ChevronRight, 14)}<span class="clipped">${category}</span
          ><span class="aside">${members.length}</span>
        </button>
        ${isOpen ? members.map((entry) => this.#row(entry, false)) : undefined}`;
    });
  }

  #row(entry: NodeEntry, isResult: boolean): TemplateResult {
    const { canvas, tabs, store } = this.session;
    const add = (at?: { x: number; y: number }): void => {
      tabs.open(store.graph);
      canvas.addNode(entry.seed, at);
    };
    return html`<button
      type="button"
      class="row draggable ${isResult ? "" : "nested"}"
      @click=${() => add()}
      @pointerdown=${(event: PointerEvent) => dragToCanvas(event, entry.title, add)}
      @pointerenter=${() => this.#point(entry)}
      @focus=${() => this.#point(entry)}
    >
      ${swatch(`--kind-${entry.kind}`, "square")}<span class="clipped">${entry.title}</span>
      ${isResult ? html`<span class="aside" aria-hidden="true">${entry.category}</span>` : undefined}
    </button>`;
  }

  #point(entry: NodeEntry | undefined): void {
    this.#pointed = entry;
    this.requestUpdate();
  }
}

customElements.define("tw-palette", PalettePanel);
