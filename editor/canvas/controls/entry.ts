import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Json } from "../../../nodes/graph/json.ts";
import type { Completer, Completion, Suggestion } from "./completion.ts";
import { DRAG_THRESHOLD, scrubbed, stepped } from "./scrub.ts";
import { CONTROL_STYLES } from "./styles.ts";
import { SUGGESTION_STYLES, suggestionList } from "./suggestion-list.ts";
import { sendDone, sendValue } from "./value-change.ts";

/** A value that is typed. Enter or leaving the field sends it, and Escape takes it back. A number also scrubs. */
export class Entry extends LitElement {
  static override properties = {
    text: {},
    label: {},
    form: {},
    placeholder: {},
    parse: { attribute: false },
    kind: { reflect: true },
    completer: { attribute: false },
    isWrong: { state: true },
    completion: { state: true },
    active: { state: true },
  };

  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override styles = [
    CONTROL_STYLES,
    SUGGESTION_STYLES,
    css`
      :host {
        display: block;
        position: relative;
        flex: 1;
        min-width: 0;
      }
      :host([kind="number"]) input:not(:focus) {
        cursor: ew-resize;
        touch-action: pan-y;
      }
      :host([kind="code"]) input {
        font-family: var(--font-mono);
      }
      input::placeholder {
        color: var(--text-muted);
      }
      textarea.field {
        display: block;
        padding-block: 5px;
        resize: vertical;
      }
      p {
        position: absolute;
        z-index: 1;
        width: max-content;
        max-width: 240px;
        margin: 4px 0 0;
        padding: 3px 8px;
        border-radius: var(--radius);
        background: var(--error-soft);
        color: var(--error);
        font-size: 12px;
      }
    `,
  ];

  declare text: string;
  declare label: string;
  declare placeholder: string | undefined;
  /** What to type, said when `parse` gives nothing. */
  declare form: string;
  declare parse: (text: string) => Json | undefined;
  declare kind: "text" | "number" | "code" | "lines";
  declare completer: Completer | undefined;
  declare isWrong: boolean | undefined;
  /** Only while it has suggestions. */
  declare completion: Completion | undefined;
  /** The suggestion that the arrows have chosen, or -1. */
  declare active: number;
  #isTyping = false;

  get #field(): HTMLInputElement | HTMLTextAreaElement {
    return this.renderRoot.querySelector<HTMLInputElement>(".field")!;
  }

  /** Takes the focus, with all the text selected or else the caret at a column, counted from 1. */
  begin(column?: number): void {
    this.#field.focus({ preventScroll: true });
    if (column === undefined) this.#field.select();
    else this.#field.setSelectionRange(column - 1, column - 1);
  }

  override render(): TemplateResult {
    const { label, isWrong = false } = this;
    const field =
      this.kind === "lines"
        ? html`<textarea class="field" rows="3" aria-label=${label} spellcheck="false"></textarea>`
        : html`<input
            class="field"
            aria-label=${label}
            placeholder=${this.placeholder || nothing}
            aria-invalid=${isWrong}
            role=${this.completer ? "combobox" : nothing}
            aria-expanded=${this.completer ? this.completion !== undefined : nothing}
            aria-controls=${this.completion ? "suggestions" : nothing}
            aria-activedescendant=${this.completion && this.active >= 0 ? `suggestion${this.active}` : nothing}
            @focus=${() => this.#suggest("")}
            autocomplete="off"
            spellcheck="false"
            @pointerdown=${this.#scrub}
            @click=${() => this.completion?.isWhole || (this.completion = undefined)}
          />`;
    return html`<div @input=${this.#typed} @keydown=${this.#key} @focusout=${this.#leave}>
      ${field}${isWrong ? html`<p role="alert">${this.form}</p>` : nothing}
      ${suggestionList(this, this.completion, this.active, (suggestion) => this.#take(suggestion))}
    </div>`;
  }

  override updated(changed: PropertyValues): void {
    if (changed.has("text") || changed.has("kind")) this.#reset();
  }

  #typed(): void {
    this.#isTyping = true;
    this.isWrong = false;
    this.#suggest(this.#field.value);
  }

  #suggest(text: string): void {
    const completion = this.completer?.(text, this.#field.selectionStart ?? 0);
    this.completion = completion?.suggestions.length ? completion : undefined;
    this.active = -1;
  }

  #take({ text }: Suggestion): void {
    const { from, to, isWhole } = this.completion!;
    this.completion = undefined;
    this.#isTyping = true;
    if (!isWhole) return this.#field.setRangeText(text, from, to, "end");
    this.#field.value = text;
    if (this.#commit()) sendDone(this);
  }

  /** Enter takes a suggestion only once one is chosen, so that any name can still be typed. Returns whether the key was for the list. */
  #steer({ key, shiftKey }: KeyboardEvent): boolean {
    const { completion, active } = this;
    if (!completion) return false;
    const { suggestions } = completion;
    if (key === "ArrowDown") this.active = (active + 1) % suggestions.length;
    else if (key === "ArrowUp") this.active = (active <= 0 ? suggestions.length : active) - 1;
    else if (key === "Enter" && active >= 0) this.#take(suggestions[active]!);
    else if (key === "Tab" && !shiftKey && (this.#isTyping || active >= 0))
      this.#take(suggestions[Math.max(0, active)]!);
    else {
      if (["Enter", "Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(key))
        this.completion = undefined;
      if (key !== "Escape" || !this.#isTyping) return false;
    }
    return true;
  }

  #reset(): void {
    this.#isTyping = false;
    if (this.#field.value !== this.text) this.#field.value = this.text;
  }

  #commit(): boolean {
    if (!this.#isTyping) return true;
    const value = this.parse(this.#field.value);
    this.isWrong = value === undefined;
    if (value === undefined) return false;
    this.#isTyping = false;
    sendValue(this, value);
    return true;
  }

  #leave(): void {
    this.completion = undefined;
    if (!this.#commit()) this.#reset();
    this.isWrong = false;
  }

  #key(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (this.#steer(event)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (event.key === "Escape") {
      this.#reset();
      this.isWrong = false;
    } else if (event.key === "Enter" && !(this.kind === "lines" && event.shiftKey)) {
      const isKept = this.#commit();
      // With Ctrl or Command it goes on to the page, which runs the game with the new value.
      if (!isKept || !(event.ctrlKey || event.metaKey)) event.preventDefault();
      if (isKept) sendDone(this);
    } else if (this.kind === "number" && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      event.preventDefault();
      const number = this.parse(this.#field.value);
      if (typeof number === "number")
        sendValue(this, stepped(number, event.key === "ArrowUp" ? 1 : -1, event));
    }
  }

  #scrub(press: PointerEvent): void {
    const field = this.#field;
    const start = this.parse(this.text);
    if (this.kind !== "number" || typeof start !== "number" || field.matches(":focus") || press.button !== 0)
      return;
    press.preventDefault();
    field.setPointerCapture(press.pointerId);
    const gesture = new AbortController();
    const { signal } = gesture;
    let hasMoved = false;
    const move = (event: PointerEvent): void => {
      const pixels = event.clientX - press.clientX;
      hasMoved ||= Math.abs(pixels) > DRAG_THRESHOLD;
      if (hasMoved) sendValue(this, scrubbed(start, pixels, event), gesture);
    };
    this.addEventListener("pointermove", move, { signal });
    this.addEventListener("pointerup", () => hasMoved || this.begin(), { signal });
    this.addEventListener("lostpointercapture", () => gesture.abort(), { signal });
  }
}

customElements.define("tw-entry", Entry);
