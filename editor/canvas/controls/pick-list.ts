import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { Search } from "lucide";
import { icon } from "../../theme/icon.ts";
import { nearEntries, rankEntries, type Searchable } from "../search/rank.ts";
import { CONTROL_STYLES } from "./styles.ts";
import { sendDone } from "./value-change.ts";

export interface PickItem extends Searchable {
  /** The design token that colours its mark. */
  readonly color?: string;
  readonly thumbnail?: string | undefined;
  /** The list opens on it. */
  readonly isCurrent?: boolean;
  pick(): void;
}

const MAX_SHOWN = 120;

/** A list that is searched by typing, and picked from with the arrows and Enter or by pointer. */
export class PickList extends LitElement {
  static override properties = {
    items: { attribute: false },
    others: { attribute: false },
    label: {},
    emptyText: {},
    query: { state: true },
    active: { state: true },
  };

  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override styles = [
    CONTROL_STYLES,
    css`
      :host {
        display: block;
        width: var(--list-width, 260px);
      }
      label {
        display: flex;
        align-items: center;
        gap: 8px;
        padding: 0 12px;
        border-bottom: 1px solid var(--border);
      }
      input,
      input:focus-visible {
        flex: 1;
        min-width: 0;
        height: 38px;
        border: 0;
        outline: 0;
        background: none;
        color: var(--text);
        font: inherit;
      }
      input::placeholder {
        color: var(--text-muted);
      }
      [role="listbox"] {
        max-height: 260px;
        padding: 4px;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      [role="option"] {
        display: flex;
        align-items: center;
        gap: 9px;
        min-height: 28px;
        padding: 2px 8px;
        border-radius: var(--radius);
        cursor: pointer;
        scroll-margin: 4px;
      }
      [aria-selected="true"] {
        background: var(--accent-soft);
      }
      small {
        flex: none;
        max-width: 45%;
        margin-left: auto;
        font-size: 11.5px;
      }
      i {
        flex: none;
        width: 10px;
        height: 10px;
        border-radius: 3px;
      }
      img {
        flex: none;
        width: 32px;
        height: 32px;
        border-radius: 4px;
        object-fit: contain;
      }
      p {
        margin: 0;
        padding: 8px 12px;
        font-size: 12px;
      }
      #help {
        height: 60px;
        padding-bottom: 0;
        margin-bottom: 6px;
        overflow: hidden;
        border-top: 1px solid var(--border);
      }
    `,
  ];

  declare items: readonly PickItem[];
  /** Searched only if no item matches. */
  declare others: readonly PickItem[] | undefined;
  declare label: string;
  /** Said when there are no items at all. */
  declare emptyText: string | undefined;
  declare query: string | undefined;
  declare active: number;
  #shown: readonly PickItem[] = [];

  override willUpdate(changed: PropertyValues): void {
    if (!changed.has("items") && !changed.has("query")) return;
    const { items, others = [], query = "" } = this;
    let found = rankEntries(items, query);
    if (found.length === 0) found = rankEntries(others, query);
    if (found.length === 0) found = nearEntries(items, query);
    this.#shown = found.slice(0, MAX_SHOWN);
    this.active = this.query
      ? 0
      : Math.max(
          0,
          this.#shown.findIndex(({ isCurrent }) => isCurrent),
        );
  }

  override render(): TemplateResult {
    const active = this.#shown[this.active];
    const hasHelp = this.items.some(({ help }) => help);
    const nothingFound = this.query ? `Nothing matches “${this.query}”.` : this.emptyText;
    return html`
      <label class="muted">
        ${icon(Search, 15)}
        <input
          role="combobox"
          aria-expanded=${active !== undefined}
          aria-controls="list"
          aria-activedescendant=${active ? `item${this.active}` : nothing}
          aria-describedby=${hasHelp ? "help" : nothing}
          aria-label=${this.label}
          placeholder=${this.label}
          autocomplete="off"
          spellcheck="false"
          @input=${(event: InputEvent) => (this.query = (event.target as HTMLInputElement).value)}
          @keydown=${this.#key}
        />
      </label>
      <div
        id="list"
        role="listbox"
        aria-label="Results"
        tabindex="-1"
        ?hidden=${!active}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${this.#shown.map((item, index) => this.#option(item, index))}
      </div>
      ${active ? nothing : html`<p class="muted" role="status">${nothingFound}</p>`}
      ${hasHelp && active ? html`<p id="help" class="muted">${active.help}</p>` : nothing}
    `;
  }

  override updated(): void {
    this.renderRoot.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
  }

  #option(item: PickItem, index: number): TemplateResult {
    const { title, category, color, thumbnail } = item;
    return html`<div
      id="item${index}"
      role="option"
      aria-selected=${index === this.active}
      @pointermove=${() => (this.active = index)}
      @click=${() => this.#pick(item)}
    >
      ${thumbnail ? html`<img class="checkered" alt="" loading="lazy" src=${thumbnail} />` : nothing}
      ${color ? html`<i .style=${`background: var(${color})`}></i>` : nothing}
      <span class="clipped">${title}</span>
      ${category ? html`<small class="clipped muted">${category}</small>` : nothing}
    </div>`;
  }

  #pick(item: PickItem): void {
    sendDone(this);
    item.pick();
  }

  #key(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
    const active = this.#shown[this.active];
    if (!active || event.isComposing || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) this.active = Math.max(0, Math.min(this.#shown.length - 1, this.active + step));
    else this.#pick(active);
  }
}

customElements.define("tw-pick-list", PickList);
