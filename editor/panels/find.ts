import { html, type TemplateResult } from "lit";
import { Search, SearchX, StickyNote } from "lucide";
import { graphAt, graphKey } from "../../nodes/graph/document.ts";
import { showJson } from "../../nodes/graph/json.ts";
import { usesOfAsset } from "../document/asset-uses.ts";
import { KIND_WORDS } from "../document/definitions.ts";
import { findText, type Match } from "../document/find.ts";
import { titleOf } from "../document/graph-edits/titles.ts";
import { usesOf } from "../document/uses.ts";
import { icon } from "../theme/icon.ts";
import { emptyState, searchField, swatch } from "../ui/controls.ts";
import { View } from "../ui/view.ts";
import { counted, graphTitle } from "../ui/words.ts";
import { goToDefinition } from "../workbench/definition-actions.ts";
import { KIND_ICONS } from "./kind-icons.ts";
import { PagedList } from "./paged-list.ts";

function row(mark: unknown, title: string, detail: string, place: string, go: () => void): TemplateResult {
  return html`<button type="button" class="row" @click=${go}>
    ${mark}<span class="clipped">${title} <span class="muted">${detail}</span></span
    ><span class="aside">${place}</span>
  </button>`;
}

/** Search in every graph of the file, and the uses of one thing. The list stays current while the user edits. */
export class FindPanel extends View {
  readonly #list = new PagedList(this);

  protected override render(): TemplateResult {
    const { search } = this.session;
    const matches = this.#matches();
    const isText = typeof search === "string";
    const summary = isText
      ? counted(matches.length, "result")
      : `${counted(matches.length, "use")} of ${search.name}`;
    const nothing =
      search === ""
        ? emptyState(Search, "Type a name, a node's title, a value or words from a note.")
        : emptyState(SearchX, isText ? "Nothing matches." : "No node uses it.");
    return html`<div class="toolbar">
        ${searchField("Find in project", isText ? search : "", (text) => this.session.find(text))}
        <span class="muted" role="status">${search === "" ? "" : summary}</span>
      </div>
      ${matches.length === 0 ? nothing : this.#list.render(matches, (match) => this.#row(match))}`;
  }

  #matches(): Match[] {
    const { search, store } = this.session;
    if (typeof search === "string") return findText(store.analysis, search);
    const uses =
      search.kind === "asset"
        ? usesOfAsset(store.document, store.files, search.name)
        : usesOf(store.document, store.library, search);
    return uses.map(({ graph, id }) => ({ graph, node: id }));
  }

  #row(match: Match): TemplateResult {
    const { store } = this.session;
    if ("definition" in match) {
      const { kind, name, owner } = match.definition;
      return row(icon(KIND_ICONS[kind], 15), name, KIND_WORDS[kind], owner, () =>
        goToDefinition(this.session, match.definition),
      );
    }
    const { graph } = match;
    if ("note" in match) {
      const { text, kind } = graphAt(store.document, graph)!.notes.get(match.note)!;
      return row(icon(StickyNote, 15), text, kind, graphTitle(graph), () =>
        store.revealNote(graph, match.note),
      );
    }
    const node = store.analysis.graphs.get(graphKey(graph))!.nodes.get(match.node)!;
    const values = [...node.node.values].map(([pin, value]) => `${pin}: ${showJson(value)}`).join(", ");
    return row(swatch(`--kind-${node.kind}`, "square"), titleOf(node), values, graphTitle(graph), () =>
      store.reveal(graph, match.node, match.pin),
    );
  }
}

customElements.define("tw-find", FindPanel);
