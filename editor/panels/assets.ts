import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { FileQuestion, FolderDown, Pencil, Plus, Search, Trash2, Upload } from "lucide";
import { check } from "../../nodes/compiler/check.ts";
import { readGraph } from "../../nodes/graph/read.ts";
import { assetKindOf } from "../canvas/asset-kinds.ts";
import { nameOf } from "../project/api.ts";
import { surveyAssets, type SurveyedAsset } from "../project/asset-survey.ts";
import { icon } from "../theme/icon.ts";
import { button, emptyState, searchField } from "../ui/controls.ts";
import { dragToCanvas } from "../ui/drag-to-canvas.ts";
import { moveAmongRows } from "../ui/focus.ts";
import { type MenuItem, openMenu } from "../ui/menu.ts";
import { View } from "../ui/view.ts";
import { sizeInWords } from "../ui/words.ts";
import { beginAssetRename, deleteAsset, openAsset, placeAsset } from "../workbench/asset-actions.ts";
import { commandButton } from "../workbench/command-controls.ts";
import { imageOf } from "./asset-image.ts";
import { assetIcon } from "./kind-icons.ts";

const MOST_SHOWN = 500;

/** The project's files, with those that are missing or that nothing uses marked. */
export class AssetsPanel extends View {
  #query = "";
  #usedElsewhere: ReadonlySet<string> = new Set();
  #surveyed = "";

  protected override render(): TemplateResult {
    const { store, commands } = this.session;
    const all = surveyAssets(store.analysis, store.files, this.#usedElsewhere);
    const query = this.#query.trim().toLowerCase();
    const found = all.filter(({ path, state }) => state === query || path.toLowerCase().includes(query));
    const search = (text: string): void => {
      this.#query = text;
      this.requestUpdate();
    };
    const start = button("Import files", () => commands.run("import"), Upload);
    return html`<div class="toolbar">
        ${searchField("Filter assets", this.#query, search)}${commandButton(commands, "new-shader")}${commandButton(commands, "import")}
      </div>
      <div class="rows" data-tab="leaves" @keydown=${moveAmongRows}>
        ${all.length === 0 ? emptyState(FolderDown, "Drop images, sounds, fonts and shaders here, or straight onto the graph.", start) : undefined}
        ${repeat(
          found.slice(0, MOST_SHOWN),
          ({ path }) => path,
          (asset) => this.#row(asset),
        )}
        ${found.length > MOST_SHOWN ? html`<p class="note">Filter to see the other ${found.length - MOST_SHOWN}.</p>` : undefined}
      </div>`;
  }

  protected override updated(): void {
    const { files, store } = this.session;
    const state = JSON.stringify([files.entries, store.analysis.assets]);
    if (state === this.#surveyed) return;
    this.#surveyed = state;
    void this.#surveyOtherUses();
  }

  /** A file that a tile map or another graph of the project needs is not unused. A graph that cannot be read needs nothing. */
  async #surveyOtherUses(): Promise<void> {
    const { files, store } = this.session;
    const read = await Promise.allSettled(files.siblings.map(({ path }) => files.read(path)));
    const documents = read.flatMap(
      (result) => (result.status === "fulfilled" && readGraph(result.value).document) || [],
    );
    const assets = documents.flatMap((document) => check(document, store).assets);
    const linked = await files.linkedFrom([...assets, ...store.analysis.assets]);
    this.#usedElsewhere = new Set([...assets.map(({ path }) => path), ...linked]);
    this.requestUpdate();
  }

  #row({ path, state }: SurveyedAsset): TemplateResult {
    const { session } = this;
    const { store, files, attempt } = session;
    const isMissing = state === "missing";
    const rename = (): void => beginAssetRename(session, path);
    const remove = (): void => attempt(deleteAsset(session, path));
    const menu: MenuItem[] = [
      { title: "Add to graph", icon: Plus, run: () => placeAsset(session, path) },
      { title: "Find uses", icon: Search, run: () => session.find({ kind: "asset", name: path }) },
      { title: "Rename", icon: Pencil, shortcut: "F2", run: rename },
      ...(isMissing ? [] : [{ title: "Delete", icon: Trash2, shortcut: "Delete", run: remove }]),
    ];
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === "F2") rename();
      if (key === "Delete" && !isMissing) remove();
    };
    const picture =
      assetKindOf(path) === "image" && !isMissing
        ? imageOf(files, path, "")
        : icon(isMissing ? FileQuestion : assetIcon(path));
    const detail =
      state === "used"
        ? html`<span class="aside">${sizeInWords(files.entry(path)?.size ?? 0)}</span>`
        : html`<span class="badge ${isMissing ? "error" : ""}">${state}</span>`;
    return html`<button
      type="button"
      class="row tall draggable"
      title=${path}
      aria-current=${store.subject?.kind === "asset" && store.subject.name === path}
      @click=${() => attempt(openAsset(session, path))}
      @keydown=${onKey}
      @contextmenu=${(event: MouseEvent) => openMenu(event, path, menu)}
      @pointerdown=${(event: PointerEvent) => dragToCanvas(event, nameOf(path), (at) => placeAsset(session, path, at))}
    >
      <span class="thumbnail">${picture}</span
      ><span class="clipped">${path.replace(/^assets\//, "")}</span>${detail}
    </button>`;
  }
}

customElements.define("tw-assets", AssetsPanel);
