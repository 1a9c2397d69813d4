// The small pieces that every panel is made of.
import { html, nothing, type TemplateResult } from "lit";
import { Search } from "lucide";
import { keyCaps } from "../commands/shortcut.ts";
import { icon, type IconNode } from "../theme/icon.ts";

export interface ButtonOptions {
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly shortcut?: string | undefined;
}

export function tooltip(label: string, shortcut?: string): string {
  return shortcut ? `${label} (${keyCaps(shortcut).join("+")})` : label;
}

/** It keeps the focus while disabled, so that a keyboard user who has just pressed it is not thrown out. */
export function iconButton(
  shape: IconNode,
  label: string,
  run: (event: MouseEvent) => void,
  { disabled = false, pressed, shortcut }: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type="button"
    class="icon-button"
    aria-label=${label}
    title=${tooltip(label, shortcut)}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${disabled}
    @click=${(event: MouseEvent) => disabled || run(event)}
  >
    ${icon(shape)}
  </button>`;
}

export function button(
  label: string,
  run: (event: MouseEvent) => void,
  shape?: IconNode,
  style = "",
): TemplateResult {
  return html`<button type="button" class="button ${style}" @click=${run}>
    ${shape && icon(shape, 14)}${label}
  </button>`;
}

export function keys(shortcut: string | undefined): TemplateResult | undefined {
  return shortcut
    ? html`<span class="keys">${keyCaps(shortcut).map((cap) => html`<kbd>${cap}</kbd>`)}</span>`
    : undefined;
}

/** What an empty panel shows: what it is for, and what to do next. */
export function emptyState(shape: IconNode, text: string, action?: TemplateResult): TemplateResult {
  return html`<div class="empty">
    ${icon(shape, 20)}
    <p>${text}</p>
    ${action}
  </div>`;
}

/** A search field. Down goes to the first row of its panel, and Enter presses it. */
export function searchField(label: string, value: string, onInput: (text: string) => void): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const row = (event.target as Element).closest(".panel")?.querySelector<HTMLElement>(".row");
    row?.[event.key === "Enter" ? "click" : "focus"]();
  };
  return html`<label class="search">
    ${icon(Search, 14)}
    <input
      type="search"
      aria-label=${label}
      placeholder=${label}
      spellcheck="false"
      autocomplete="off"
      .value=${value}
      @input=${(event: Event) => onInput((event.target as HTMLInputElement).value)}
      @keydown=${onKey}
    />
  </label>`;
}

/** A coloured mark. `token` is a design token, such as "--pin-number". */
export function swatch(token: string, style = ""): TemplateResult {
  return html`<span class="swatch ${style}" .style=${`color: var(${token})`}></span>`;
}
