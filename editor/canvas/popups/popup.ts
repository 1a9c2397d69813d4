import { html, nothing, render, type TemplateResult } from "lit";
import { type ClientPoint, showPopupAt } from "../controls/place-popup.ts";

export interface PopupSpec {
  readonly label: string;
  readonly at: ClientPoint;
  /** Called again after each change of the document. Undefined closes the popup. */
  readonly content: () => TemplateResult | undefined;
  /** It lies over a field of the canvas, with no frame of its own. In CSS pixels. */
  readonly over?: { readonly width: number; readonly height: number; readonly fontSize: number };
  /** Gives the focus to the content, once that is shown. */
  readonly begin?: (content: HTMLElement) => void | Promise<void>;
  readonly onClose?: () => void;
}

/** The one popup of a canvas. Escape, a press elsewhere or a finished control closes it, and gives the focus back. */
export class Popup {
  readonly #element: HTMLElement;
  readonly #home: HTMLElement;
  #open: { readonly spec: PopupSpec; readonly listening: AbortController } | undefined;

  constructor(element: HTMLElement, home: HTMLElement) {
    this.#element = element;
    this.#home = home;
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  open(spec: PopupSpec): void {
    this.close();
    const element = this.#element;
    const listening = new AbortController();
    const { signal } = listening;
    this.#open = { spec, listening };
    const { over } = spec;
    element.className = over ? "popup bare" : "popup";
    element.style.cssText = over
      ? `width: ${over.width}px; --control-height: ${over.height}px; font-size: ${over.fontSize}px`
      : "";
    element.ariaLabel = spec.label;
    this.refresh();
    if (signal.aborted) return;
    showPopupAt(element, spec.at);

    const close = (): void => this.close();
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      close();
    };
    // The window losing the focus leaves it open, and so does a control that goes away as its kind changes.
    const onLeave = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget instanceof Node && !element.contains(relatedTarget)) this.close(false);
    };
    element.addEventListener("control-done", close, { signal });
    element.addEventListener("keydown", onKey, { signal });
    element.addEventListener("focusout", onLeave, { signal });
    document.addEventListener("pointerdown", (event) => event.composedPath().includes(element) || close(), {
      signal,
      capture: true,
    });
    void this.#begin(spec, signal);
  }

  refresh(): void {
    if (!this.#open) return;
    const content = this.#open.spec.content();
    if (content) render(html`${content}`, this.#element);
    else this.close();
  }

  close(refocuses = true): void {
    if (!this.#open) return;
    const { spec, listening } = this.#open;
    this.#open = undefined;
    listening.abort();
    // First, so that a field that is being typed in sends its value.
    if (refocuses) this.#home.focus({ preventScroll: true });
    this.#element.hidePopover();
    render(nothing, this.#element);
    spec.onClose?.();
  }

  async #begin({ begin, at }: PopupSpec, signal: AbortSignal): Promise<void> {
    const content = this.#element.firstElementChild as HTMLElement & { updateComplete?: Promise<boolean> };
    await content.updateComplete;
    if (signal.aborted) return;
    if (begin) await begin(content);
    else content.focus({ preventScroll: true });
    if (!signal.aborted) showPopupAt(this.#element, at);
  }
}
