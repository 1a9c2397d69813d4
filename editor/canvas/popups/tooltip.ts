import { render, type TemplateResult } from "lit";
import { type ClientPoint, showPopupAt } from "../controls/place-popup.ts";

/** A few words beside the pointer. */
export class Tooltip {
  readonly #element: HTMLElement;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  show(content: TemplateResult, { x, y }: ClientPoint): void {
    clearTimeout(this.#timer);
    render(content, this.#element);
    showPopupAt(this.#element, { x: x + 14, y: y + 18 });
  }

  /** Shows it once the pointer has rested. */
  showSoon(content: () => TemplateResult | undefined, at: ClientPoint): void {
    this.hide();
    this.#timer = setTimeout(() => {
      const shown = content();
      if (shown) this.show(shown, at);
    }, 450);
  }

  hide(): void {
    clearTimeout(this.#timer);
    if (this.#element.matches(":popover-open")) this.#element.hidePopover();
  }
}
