import { css, html, LitElement, type TemplateResult } from "lit";
import { Keyboard } from "lucide";
import { GamepadPorts } from "../../../runtime/browser/devices/gamepad-ports.ts";
import { CONTROLS, pushOf } from "../../../runtime/input/controls.ts";
import { keyOfCode, MOUSE_BUTTONS } from "../../../runtime/input/keys.ts";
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

/** A stick counts once it is pushed this far, so that a drifting one is not taken. */
const FIRM_PUSH = 0.7;

/** Tells of each gamepad control that is pressed from now on, for as long as `goesOn` holds. */
function watchGamepads(goesOn: () => boolean, onPress: (control: string | undefined) => void): void {
  let hasBegun = false;
  const ports = new GamepadPorts({
    send(event) {
      if (!hasBegun) return;
      if (event.type === "GamepadButtonPressed") onPress(`Gamepad${event.button}`);
      if (event.type === "GamepadMoved" && Math.abs(event.value) >= FIRM_PUSH)
        onPress(pushOf(event.axis, event.value));
    },
  });
  const poll = (): void => {
    if (!goesOn()) return;
    ports.poll();
    hasBegun = true;
    requestAnimationFrame(poll);
  };
  poll();
}

/**
 * A button that listens for one key, gamepad control, or mouse button pressed on it, and sends its name.
 * While it listens it covers its positioned parent.
 */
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
  /** The mouse button that went down while it listened. What the browser makes of that press is ignored. */
  #pressed: string | undefined;

  override render(): TemplateResult {
    const { isListening = false } = this;
    const name = `Add to ${this.label} by pressing a key or button`;
    return html`<button
      class="field"
      title=${name}
      aria-label=${name}
      aria-pressed=${isListening}
      @click=${this.#toggle}
      @blur=${() => (this.isListening = false)}
      @keydown=${this.#key}
      @pointerdown=${this.#press}
      @pointerup=${this.#release}
      @contextmenu=${(event: Event) => this.#pressed && event.preventDefault()}
    >
      ${isListening ? "Press a key or button" : icon(Keyboard, 14)}
    </button>`;
  }

  #toggle({ currentTarget, detail: clicks }: MouseEvent): void {
    if (this.#pressed && clicks > 0) return;
    // Safari does not focus a button that is clicked.
    (currentTarget as HTMLElement).focus();
    this.isListening = !this.isListening;
    watchGamepads(
      () => this.isListening === true && this.isConnected,
      (control) => this.#take(control),
    );
  }

  #press(event: PointerEvent): void {
    this.#pressed =
      this.isListening && event.pointerType === "mouse" ? MOUSE_BUTTONS[event.button] : undefined;
    if (this.#pressed) event.preventDefault();
  }

  /** On release, or the button would shrink and leave the click to what is under it. */
  #release(event: PointerEvent): void {
    if (!this.#pressed) return;
    event.preventDefault();
    this.#take(`Mouse${this.#pressed}`);
  }

  #key(event: KeyboardEvent): void {
    if (!this.isListening) return;
    if (event.key === "Escape") this.isListening = false;
    this.#take(takeKey(event));
  }

  #take(control: string | undefined): void {
    if (!this.isListening || control === undefined || !CONTROLS.has(control)) return;
    this.isListening = false;
    sendValue(this, control);
    sendDone(this);
  }
}

customElements.define("tw-key-capture", KeyCapture);
