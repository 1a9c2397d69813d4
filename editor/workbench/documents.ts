import { html, type TemplateResult } from "lit";
import { assetKindOf } from "../canvas/asset-kinds.ts";
import { DebugBar } from "../debug/debug-bar.ts";
import { KIND_ICONS } from "../panels/kind-icons.ts";
import { nameOf } from "../project/api.ts";
import type { SavedFile } from "../project/saved-file.ts";
import type { CodeView } from "../ui/code-view.ts";
import { tabStrip } from "../ui/tab-strip.ts";
import { toastArea } from "../ui/toast.ts";
import { View } from "../ui/view.ts";
import { graphTitle } from "../ui/words.ts";
import { type Tab, tabKey } from "./tabs.ts";

function titleOf(tab: Tab): string {
  return tab.kind === "text" ? nameOf(tab.name) : graphTitle(tab);
}

/** The middle of the workbench: tabs over the canvas, or over the code editor of a text file. */
export class Documents extends View {
  readonly #debugBar = new DebugBar(this.session);
  readonly #editors = new WeakMap<SavedFile<string>, CodeView | undefined>();

  protected override render(): TemplateResult {
    const { tabs, texts, canvas, attempt } = this.session;
    const { current } = tabs;
    const items = tabs.all.map((tab) => ({
      title: titleOf(tab),
      icon: KIND_ICONS[tab.kind],
      isCurrent: tabKey(tab) === tabKey(current),
      select: () => tabs.open(tab),
      close:
        tab.kind === "main"
          ? undefined
          : () => (tab.kind === "text" ? attempt(this.session.closeText(tab.name)) : tabs.close(tab)),
    }));
    const text = current.kind === "text" ? texts.get(current.name) : undefined;
    canvas.inert = text !== undefined;
    return html`<div class="strip">${tabStrip("Open graphs and files", "document", items)}</div>
      <div id="document" class="tab-panel" role="tabpanel" aria-label=${titleOf(current)}>
        ${canvas}${text && this.#editorOf(text)}${this.#debugBar}${toastArea()}
      </div>`;
  }

  #editorOf(text: SavedFile<string>): CodeView | undefined {
    if (!this.#editors.has(text)) this.session.attempt(this.#makeEditor(text));
    const editor = this.#editors.get(text);
    editor?.setText(text.content!);
    return editor;
  }

  async #makeEditor(text: SavedFile<string>): Promise<void> {
    this.#editors.set(text, undefined);
    const { CodeView } = await import("../ui/code-view.ts");
    const language =
      assetKindOf(text.path) === "shader"
        ? "shader"
        : /\.(json|t[ms]j)$/i.test(text.path)
          ? "json"
          : undefined;
    this.#editors.set(
      text,
      new CodeView({ label: nameOf(text.path), language, onEdit: (content) => text.edit(content) }),
    );
    this.requestUpdate();
  }
}

customElements.define("tw-documents", Documents);
