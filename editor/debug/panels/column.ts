import { html, type TemplateResult } from "lit";
import { moveAmongRows } from "../../ui/focus.ts";

/** One of the lists that stand side by side in a wide panel. `empty` stands in for it while it has nothing. */
export function column(
  title: string,
  rows: readonly unknown[],
  empty: string,
  tools?: unknown,
): TemplateResult {
  return html`<section class="column">
    <header>
      <h3 class="clipped">${title}</h3>
      ${tools}
    </header>
    <div class="rows" role="group" aria-label=${title} tabindex="0" @keydown=${moveAmongRows}>
      ${rows.length > 0 ? rows : html`<p class="note">${empty}</p>`}
    </div>
  </section>`;
}
