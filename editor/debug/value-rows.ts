import { html, nothing, type TemplateResult } from "lit";
import { ChevronRight, Crosshair } from "lucide";
import type { Named, Shown } from "../../runtime/debug/seeing/shown.ts";
import { icon } from "../theme/icon.ts";
import { iconButton } from "../ui/controls.ts";

/** The game's frame made the address, and that is not trusted to name anything but a picture. */
export function pictureOf({ picture }: Shown): string | undefined {
  return picture?.startsWith("data:image/png;base64,") ? picture : undefined;
}

export function cssColor([r = 0, g = 0, b = 0, a = 255]: readonly number[]): string {
  return `rgb(${Number(r)} ${Number(g)} ${Number(b)} / ${a / 255})`;
}

/** A value's text, with its thumbnail or its colour. */
export function valueCell(shown: Shown): TemplateResult {
  const picture = pictureOf(shown);
  return html`${picture ? html`<img class="sample checkered pixelated" alt="" src=${picture} />` : nothing}
    ${shown.color ? html`<i class="sample" .style=${`background: ${cssColor(shown.color)}`}></i>` : nothing}
    <span class="value clipped" title=${shown.whole ?? shown.text}>${shown.text}</span>`;
}

export interface RowsHost {
  requestUpdate(): void;
}

/** Named values as rows that open. It remembers which are open while the values change. */
export class ValueRows {
  readonly #host: RowsHost;
  readonly #select: (serial: number) => void;
  readonly #open = new Set<string>();

  constructor(host: RowsHost, select: (serial: number) => void) {
    this.#host = host;
    this.#select = select;
  }

  /** @param path Tells these rows from others of the same names. */
  render(entries: readonly Named[], path: string, depth = 0): TemplateResult[] {
    return entries.flatMap(([name, shown]) => {
      const own = `${path}\0${name}`;
      const { items = [], more = 0 } = shown;
      const isOpen = this.#open.has(own) && items.length > 0;
      const rest = html`<p class="note" .style=${`--depth: ${depth + 1}`}>
        and ${more.toLocaleString("en")} more
      </p>`;
      return [
        this.#row(name, shown, own, depth),
        ...(isOpen ? [...this.render(items, own, depth + 1), ...(more > 0 ? [rest] : [])] : []),
      ];
    });
  }

  #row(name: string, shown: Shown, path: string, depth: number): TemplateResult {
    const { items, serial } = shown;
    const toggle = (): void => {
      if (!this.#open.delete(path)) this.#open.add(path);
      this.#host.requestUpdate();
    };
    const cells = html`<span class="name clipped" title=${name}>${name}</span>${valueCell(shown)}`;
    return html`<div class="value-row" .style=${`--depth: ${depth}`}>
      ${
        items
          ? html`<button type="button" class="row" aria-expanded=${this.#open.has(path)} @click=${toggle}>
              ${icon(ChevronRight, 12)}${cells}
            </button>`
          : html`<div class="leaf">${cells}</div>`
      }
      ${serial === undefined ? nothing : iconButton(Crosshair, `Select ${shown.text}`, () => this.#select(serial))}
    </div>`;
  }
}
