import { css, html, LitElement, type TemplateResult } from "lit";
import { Keyboard } from "lucide";
import { CONTROLS } from "../../../runtime/input/controls.ts";
import { keyOfCode } from "../../../runtime/input/keys.ts";
import { icon } from "../../theme/icon.ts";
import { CONTROL_STYLES } from "./styles.ts";
import { sendDone, sendValue } from "./value-change.ts";

/** Takes a key from the page, and names it. Tab and Escape keep their meaning, so that the keyboard is never trapped. */
export function takeKey(event: KeyboardEvent): string | undefined {
  if (event.key === "Tab" || event.key === "Escape") return undefined;
  event.preventDefault();
  event.stopPropagation();
  return event.repeat ? undefined : keyOfCode(event.code);
}

/** A button that listens for one key, and sends its name. While it listens it covers its positioned parent. */
export class KeyCapture extends LitElement {
  static override properties = { label: {}, isListening: { state: true } };

  static override styles = [
    CONTROL_STYLES,
    css`
      :host {
        display: flex;
        flex: none;
        width: 26px;
      }
      button.field {
        display: grid;
        place-items: center;
        padding: 0;
        color: var(--text-muted);
      }
      button.field[aria-pressed="true"] {
        position: absolute;
        inset: 0;
        color: var(--text);
      }
    `,
  ];

  /** The name of the list that the key is for. */
  declare label: string;
  declare isListening: boolean | undefined;

  override render(): TemplateResult {
    const { isListening = false } = this;
    const name = `Add to ${this.label} by pressing a key`;
    return html`<button
      class="field"
      title=${name}
      aria-label=${name}
      aria-pressed=${isListening}
      @click=${this.#toggle}
      @blur=${() => (this.isListening = false)}
      @keydown=${this.#key}
    >
      ${isListening ? "Press a key" : icon(Keyboard, 14)}
    </button>`;
  }

  #toggle({ currentTarget }: Event): void {
    // Safari does not focus a button that is clicked.
    (currentTarget as HTMLElement).focus();
    this.isListening = !this.isListening;
  }

  #key(event: KeyboardEvent): void {
    if (!this.isListening) return;
    if (event.key === "Escape") this.isListening = false;
    const key = takeKey(event);
    if (key === undefined || !CONTROLS.has(key)) return;
    this.isListening = false;
    sendValue(this, key);
    sendDone(this);
  }
}

customElements.define("tw-key-capture", KeyCapture);
