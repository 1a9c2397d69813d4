import { colord, type HsvaColor } from "colord";
import { css, html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { Color, parseColor } from "../../../runtime/math/color.ts";
import { hexOf } from "../../document/graph-edits/value-text.ts";
import { Entry } from "./entry.ts";
import { CONTROL_STYLES } from "./styles.ts";
import { sendValue, type ValueChangeEvent } from "./value-change.ts";

/** Reads 3, 4, 6 or 8 hex digits, with or without the `#`. */
function parseHex(text: string): string | undefined {
  const digits = text.trim().replace(/^#/, "");
  const color = parseColor(`#${digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits}`);
  return color && hexOf(color);
}

/** Picks a colour with its opacity, as `#rrggbb` or `#rrggbbaa`. */
export class ColorPicker extends LitElement {
  static override properties = { hex: {} };

  static override styles = [
    CONTROL_STYLES,
    css`
      :host {
        display: grid;
        gap: 10px;
        width: 200px;
        padding: 10px;
      }
      .shades {
        position: relative;
        height: 130px;
        border-radius: var(--radius);
        background: linear-gradient(transparent, #000), linear-gradient(90deg, #fff, var(--hue));
        cursor: crosshair;
        touch-action: none;
      }
      .shades i {
        position: absolute;
        width: 14px;
        height: 14px;
        margin: -7px;
        border: 2px solid #fff;
        border-radius: 50%;
        box-shadow: 0 0 2px #000;
      }
      input {
        display: block;
        width: 100%;
        height: 12px;
        margin: 0;
        border-radius: 6px;
        appearance: none;
      }
      input::-webkit-slider-thumb {
        width: 16px;
        height: 16px;
        border: 3px solid #fff;
        border-radius: 50%;
        box-shadow: 0 0 3px #000;
        appearance: none;
      }
      .hue {
        background: linear-gradient(90deg, #f00, #ff0, #0f0, #0ff, #00f, #f0f, #f00);
      }
      .checkered {
        border-radius: 6px;
      }
      .opacity {
        background: linear-gradient(90deg, transparent, var(--solid));
      }
    `,
  ];

  declare hex: string;
  /** Kept apart from `hex`, since a grey forgets its hue. */
  #hsva: HsvaColor = { h: 0, s: 0, v: 0, a: 1 };
  #sent = "";
  #gesture = {};

  begin(): void {
    const entry = this.renderRoot.querySelector("tw-entry");
    if (entry instanceof Entry) void entry.updateComplete.then(() => entry.begin());
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("hex") && this.hex !== this.#sent)
      this.#hsva = { ...colord(this.hex).toHsv(), a: parseColor(this.hex)!.a / 255 };
  }

  override render(): TemplateResult {
    const { h, s, v, a } = this.#hsva;
    const slider = (name: string, max: number, value: number, set: (to: number) => void): TemplateResult =>
      html`<input
        type="range"
        class=${name.toLowerCase()}
        aria-label=${name}
        max=${max}
        .valueAsNumber=${value}
        @input=${(event: Event) => set((event.target as HTMLInputElement).valueAsNumber)}
        @change=${() => (this.#gesture = {})}
      />`;
    return html`
      <div
        class="shades"
        .style=${`--hue: hsl(${h} 100% 50%)`}
        @pointerdown=${this.#press}
        @pointermove=${this.#shade}
        @pointerup=${() => (this.#gesture = {})}
      >
        <i .style=${`left: ${s}%; top: ${100 - v}%`}></i>
      </div>
      ${slider("Hue", 359, h, (hue) => this.#change({ h: hue }))}
      <div class="checkered" .style=${`--solid: ${this.hex.slice(0, 7)}`}>
        ${slider("Opacity", 255, Math.round(a * 255), (alpha) => this.#change({ a: alpha / 255 }))}
      </div>
      <tw-entry
        kind="code"
        label="Hex colour"
        form="Type #rrggbb or #rrggbbaa."
        .text=${this.hex}
        .parse=${parseHex}
        @value-change=${({ detail }: ValueChangeEvent) => sendValue(this, detail.value)}
      ></tw-entry>
    `;
  }

  #press(event: PointerEvent): void {
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    this.#shade(event);
  }

  #shade(event: PointerEvent): void {
    const shades = event.currentTarget as HTMLElement;
    if (!shades.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = shades.getBoundingClientRect();
    const percent = (fraction: number): number => Math.max(0, Math.min(100, fraction * 100));
    this.#change({
      s: percent((event.clientX - left) / width),
      v: 100 - percent((event.clientY - top) / height),
    });
  }

  #change(part: Partial<HsvaColor>): void {
    // Choosing a shade of something invisible would seem to do nothing.
    this.#hsva = { ...this.#hsva, a: this.#hsva.a || 1, ...part };
    const { r, g, b } = colord(this.#hsva).toRgb();
    this.#sent = hexOf(new Color(r, g, b, this.#hsva.a * 255));
    this.requestUpdate();
    sendValue(this, this.#sent, this.#gesture);
  }
}

customElements.define("tw-color-picker", ColorPicker);
