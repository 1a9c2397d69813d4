import { html, type TemplateResult } from "lit";
import { moveAmongRows } from "../ui/focus.ts";

const PAGE = 100;

/** A list of rows that shows its first hundred, and more on request, so that a huge one costs no more than a small one. */
export class PagedList {
  readonly #host: { requestUpdate(): void };
  #shown = PAGE;

  constructor(host: { requestUpdate(): void }) {
    this.#host = host;
  }

  render<Item>(items: readonly Item[], row: (item: Item) => TemplateResult): TemplateResult {
    const rest = items.length - this.#shown;
    const showMore = (): void => {
      this.#shown += PAGE;
      this.#host.requestUpdate();
    };
    return html`<div class="rows" data-tab="leaves" @keydown=${moveAmongRows}>
      ${items.slice(0, this.#shown).map(row)}
      ${rest > 0 ? html`<button type="button" class="row link" @click=${showMore}>Show more (${rest.toLocaleString("en")} left)</button>` : undefined}
    </div>`;
  }
}
