import { html, nothing, type TemplateResult } from "lit";
import { keyCaps } from "../../commands/shortcut.ts";
import type { ClientPoint } from "../controls/place-popup.ts";
import type { Workbench } from "../workbench.ts";

export interface MenuItem {
  readonly title: string;
  readonly shortcut?: string | undefined;
  /** The design token of a swatch. */
  readonly color?: string;
  run(): void;
}

function onKey(event: KeyboardEvent): void {
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll("button")];
  const at = items.indexOf(event.target as HTMLButtonElement);
  const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)!.focus();
}

/** Opens a menu, with a line between its sections. */
export function showMenu(
  { popup }: Workbench,
  label: string,
  sections: readonly (readonly MenuItem[])[],
  at: ClientPoint,
): void {
  const button = (item: MenuItem): TemplateResult =>
    html`<button
      role="menuitem"
      tabindex="-1"
      @pointermove=${(event: Event) => (event.currentTarget as HTMLElement).focus()}
      @click=${() => {
        popup.close();
        item.run();
      }}
    >
      ${item.color ? html`<i .style=${`background: var(${item.color})`}></i>` : nothing}
      <span class="clipped">${item.title}</span>
      ${item.shortcut ? html`<kbd class="muted" aria-hidden="true">${keyCaps(item.shortcut).join(" ")}</kbd>` : nothing}
    </button>`;
  const filled = sections.filter((items) => items.length > 0);
  if (filled.length === 0) return;
  const content = html`<div
    role="menu"
    aria-label=${label}
    @keydown=${onKey}
    @contextmenu=${(event: Event) => event.preventDefault()}
  >
    ${filled.map((items, index) => html`${index > 0 ? html`<hr />` : nothing}${items.map(button)}`)}
  </div>`;
  popup.open({ label, at, content: () => content, begin: (menu) => menu.querySelector("button")!.focus() });
}
