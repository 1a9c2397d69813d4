import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { ChevronDown } from "lucide";
import type { PinOptions } from "../../../nodes/declaration/pin.ts";
import type { Diagnostic } from "../../../nodes/graph/diagnostic.ts";
import { isJsonArray, type Json } from "../../../nodes/graph/json.ts";
import { literalForm, zeroOf } from "../../../nodes/graph/literal.ts";
import type { PinType } from "../../../nodes/graph/types.ts";
import { writeJson } from "../../../nodes/graph/write.ts";
import {
  colorOf,
  type ControlKind,
  controlKind,
  hexOf,
  numbersOf,
  parseLiteral,
  parseNumber,
  partsOf,
  showLiteral,
  withPart,
} from "../../document/graph-edits/value-text.ts";
import { icon } from "../../theme/icon.ts";
import { capitalised } from "../../ui/words.ts";
import { suitsPin } from "../asset-kinds.ts";
import { ColorPicker } from "./color-picker.ts";
import type { Completer } from "./completion.ts";
import { Entry } from "./entry.ts";
import { takeKey } from "./key-capture.ts";
import { type PickItem, PickList } from "./pick-list.ts";
import { showPopupAt } from "./place-popup.ts";
import { CONTROL_STYLES } from "./styles.ts";
import { sendDone, sendValue, type ValueChangeEvent } from "./value-change.ts";

/** The controls that are a picker, behind a button unless `expanded`. */
export const PICKED: ReadonlySet<ControlKind | undefined> = new Set([
  "color",
  "choice",
  "key",
  "asset",
] as const);

const UNSET = "Unset";

function formOf(type: PinType): string {
  return `Type a ${type}, written like ${literalForm(type) ?? writeJson(zeroOf(type))}.`;
}

/** The right control for a literal of any type. It sends `value-change`, and its owner sets `value`. */
export class ValueControl extends LitElement {
  static override properties = {
    pin: { attribute: false },
    value: { attribute: false },
    label: {},
    files: { attribute: false },
    assetUrl: { attribute: false },
    problem: { attribute: false },
    completer: { attribute: false },
    isUnset: { attribute: false },
    expanded: { type: Boolean },
    isOpen: { state: true },
  };

  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override styles = [
    CONTROL_STYLES,
    css`
      :host {
        display: block;
        min-width: 0;
      }
      .row {
        position: relative;
        display: flex;
        gap: 3px;
      }
      button.field {
        display: flex;
        align-items: center;
        gap: 8px;
      }
      button .icon {
        margin-left: auto;
      }
      input {
        display: block;
        width: 16px;
        height: 16px;
        margin: 6px 0;
        accent-color: var(--accent-fill);
      }
      .swatch,
      .swatch i {
        display: block;
        flex: none;
        width: 18px;
        height: 18px;
        border-radius: 4px;
        object-fit: contain;
      }
      .keys {
        padding: 8px 8px 0;
      }
      .keys button {
        justify-content: center;
        height: 44px;
        border-style: dashed;
      }
      .problem {
        margin-top: 4px;
        padding: 4px 9px;
        overflow-x: auto;
        border-radius: var(--radius);
        background: var(--error-soft);
        color: var(--error);
      }
      pre {
        margin: 0;
        font-family: var(--font-mono);
        font-variant-ligatures: none;
      }
    `,
  ];

  /** With its type settled. A type of `any` takes whatever is typed. */
  declare pin: PinOptions;
  declare value: Json | undefined;
  /** Its accessible name. */
  declare label: string;
  /** The files that an asset can be picked from. */
  declare files: readonly string[] | undefined;
  declare assetUrl: ((path: string) => string) | undefined;
  /** Shown under a formula, with a mark at its column. */
  declare problem: Diagnostic | undefined;
  declare completer: Completer | undefined;
  /** `value` only stands in for having none, so it is not shown. */
  declare isUnset: boolean | undefined;
  declare expanded: boolean;
  declare isOpen: boolean;

  get #value(): Json {
    return this.value ?? this.pin.default ?? zeroOf(this.pin.type);
  }

  /** Takes the focus, in one of the numbers of a vector. */
  async begin(part = 0): Promise<void> {
    await this.updateComplete;
    const root = this.isOpen ? this.renderRoot.querySelector(".popup")! : this.renderRoot;
    const controls = [
      ...root.querySelectorAll<HTMLElement>("tw-entry, input, button, tw-color-picker, tw-pick-list"),
    ];
    for (const each of controls) if (each instanceof LitElement) await each.updateComplete;
    const control = controls[part];
    if (control instanceof Entry || control instanceof ColorPicker) control.begin(this.problem?.column);
    else control?.focus({ preventScroll: true });
    if (control instanceof PickList) control.requestUpdate();
  }

  override render(): TemplateResult {
    const { pin, label } = this;
    const value = this.#value;
    const kind = controlKind(pin, value);
    if (kind === undefined) return html`<span class="muted">Set by a wire</span>`;
    if (PICKED.has(kind)) return this.expanded ? this.#picker(kind) : this.#button(kind);
    if (kind === "numbers") return this.#numbers();
    if (kind === "checkbox") {
      return html`<input
        type="checkbox"
        aria-label=${label}
        .checked=${value === true}
        @change=${() => sendValue(this, !value)}
      />`;
    }
    const isLiteral = kind === "literal";
    const entry = html`
      <tw-entry
        .kind=${kind === "formula" ? "code" : isLiteral ? "text" : kind}
        .label=${label}
        .form=${formOf(pin.type)}
        .completer=${this.completer}
        .text=${isLiteral ? showLiteral(value, pin.type) : value}
        .parse=${(text: string) => (isLiteral ? parseLiteral(text, pin.type) : text)}
        @value-change=${this.#forward}
      ></tw-entry>
      ${kind === "formula" ? this.#problem(value as string) : nothing}
    `;
    if (!pin.listsControls) return entry;
    return html`<div class="row">
      ${entry}<tw-key-capture .label=${label} @value-change=${this.#addKey}></tw-key-capture>
    </div>`;
  }

  /** At the front, where a narrow field shows it. */
  #addKey({ detail }: ValueChangeEvent): void {
    const names = isJsonArray(this.#value) ? this.#value : [];
    if (!names.includes(detail.value)) sendValue(this, [detail.value, ...names]);
  }

  #forward({ detail }: ValueChangeEvent): void {
    sendValue(this, detail.value, detail.gesture);
  }

  #problem(text: string): TemplateResult | typeof nothing {
    if (!this.problem) return nothing;
    const { column, message, remedy } = this.problem;
    const marked = column
      ? html`<pre aria-hidden="true">${`${text}\n${"^".padStart(column)}`}</pre>`
      : nothing;
    return html`<div class="problem" role="status">${marked}${capitalised(message)}. ${remedy}</div>`;
  }

  #numbers(): TemplateResult {
    const numbers = numbersOf(this.#value);
    const part = (name: string, index: number): TemplateResult =>
      html`<tw-entry
        kind="number"
        form="Type a number, such as 12 or 0.5."
        title=${name || nothing}
        .label=${`${this.label} ${name}`.trim()}
        .text=${this.isUnset ? "" : `${numbers[index]}`}
        .placeholder=${this.isUnset ? UNSET : ""}
        .parse=${parseNumber}
        @value-change=${({ detail }: ValueChangeEvent) => sendValue(this, withPart(this.#value, index, detail.value as number), detail.gesture)}
      ></tw-entry>`;
    return html`<div class="row">${partsOf(this.pin.type).map(part)}</div>`;
  }

  #thumbnail(path: string): string | undefined {
    return this.pin.asset === "image" && this.files?.includes(path) ? this.assetUrl?.(path) : undefined;
  }

  #button(kind: ControlKind): TemplateResult {
    const text = kind === "color" ? hexOf(colorOf(this.#value)) : (this.#value as string);
    const shown = this.isUnset ? UNSET : text || (kind === "asset" ? "None" : "Any");
    const thumbnail = kind === "asset" && this.#thumbnail(text);
    return html`
      <button
        class="field"
        popovertarget="picker"
        aria-haspopup="dialog"
        aria-label="${this.label}: ${shown}"
      >
        ${kind === "color" && !this.isUnset ? html`<span class="swatch checkered"><i .style=${`background: ${text}`}></i></span>` : nothing}
        ${thumbnail ? html`<img class="swatch checkered" alt="" src=${thumbnail} />` : nothing}
        <span class="clipped">${shown}</span>${icon(ChevronDown, 14)}
      </button>
      <div
        id="picker"
        class="popup"
        popover
        role="dialog"
        aria-label=${this.label}
        @toggle=${(event: ToggleEvent) => void this.#toggled(event.currentTarget as HTMLElement, event.newState === "open")}
        @control-done=${(event: Event) => (event.currentTarget as HTMLElement).hidePopover()}
      >
        ${this.isOpen ? this.#picker(kind) : nothing}
      </div>
    `;
  }

  async #toggled(popup: HTMLElement, isOpen: boolean): Promise<void> {
    this.isOpen = isOpen;
    if (!isOpen) return;
    await this.begin();
    const { left, bottom } = this.getBoundingClientRect();
    showPopupAt(popup, { x: left, y: bottom + 4 });
  }

  #picker(kind: ControlKind): TemplateResult {
    const { pin, files = [] } = this;
    if (kind === "color") {
      return html`<tw-color-picker
        .hex=${hexOf(colorOf(this.#value))}
        @value-change=${this.#forward}
      ></tw-color-picker>`;
    }
    const isAsset = kind === "asset";
    const names = isAsset
      ? [...(pin.optional ? [""] : []), ...files.filter((path) => suitsPin(path, pin))]
      : (pin.choices ?? []);
    const items = names.map((name): PickItem => ({
      title: name || (isAsset ? "None" : "Any"),
      thumbnail: this.#thumbnail(name),
      isCurrent: name === this.#value,
      pick: () => sendValue(this, name),
    }));
    return html`
      ${kind === "key" ? html`<div class="keys"><button class="field" @keydown=${this.#capture}>Press a key</button></div>` : nothing}
      <tw-pick-list
        .label=${isAsset ? "Search files" : kind === "key" ? "Or search by name" : "Search choices"}
        .emptyText=${isAsset ? "The project has no such file yet. Drop one on the editor." : ""}
        .items=${items}
      ></tw-pick-list>
    `;
  }

  /** Tab and Escape are picked from the list. */
  #capture(event: KeyboardEvent): void {
    const key = takeKey(event);
    if (key === undefined) return;
    sendValue(this, key);
    sendDone(event.target as HTMLElement);
  }
}

customElements.define("tw-value", ValueControl);
