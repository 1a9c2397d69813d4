import { styled } from "../stage.ts";
import type { DeviceHost } from "./device.ts";

/** At 16px, iOS does not zoom in on a field. */
const STYLE =
  "position:absolute;left:50%;top:50%;width:1px;height:1px;padding:0;border:0;opacity:0;font-size:16px;" +
  "resize:none;pointer-events:none";

/** Whether some text is one character that can be shown. */
export function isCharacter(text: string): boolean {
  return /^\P{Cc}$/u.test(text);
}

/** An unseen field that holds the focus, since only a field gets dead keys, input methods and pasted text. */
export class TextField {
  readonly #host: DeviceHost;
  readonly #element = styled("textarea", STYLE);

  constructor(host: DeviceHost) {
    this.#host = host;
    const { signal, stage } = host;
    const field = this.#element;
    Object.assign(field, { tabIndex: -1, inputMode: "none", autocapitalize: "off", spellcheck: false });
    field.autocomplete = "off";
    field.ariaLabel = stage.root.ariaLabel;
    field.addEventListener("input", (event) => !(event as InputEvent).isComposing && this.#flush(), {
      signal,
    });
    field.addEventListener("compositionend", () => this.#flush(), { signal });
    stage.root.addEventListener("focus", ({ relatedTarget }) => relatedTarget !== field && this.#focus(), {
      signal,
    });
    // Phones show their keyboard only for a focus that comes of a tap.
    stage.root.addEventListener("click", (event) => !stage.isOnAlert(event) && this.#focus(), { signal });
    stage.root.append(field);
    if (isFocused(stage.root)) this.#focus();
  }

  get hasFocus(): boolean {
    return isFocused(this.#element);
  }

  showKeyboard(visible: boolean): void {
    const mode = visible ? "text" : "none";
    if (this.#element.inputMode !== mode) this.#element.inputMode = mode;
  }

  #focus(): void {
    this.#element.focus({ preventScroll: true });
  }

  #flush(): void {
    const typed = this.#element.value;
    this.#element.value = "";
    for (const text of typed) if (isCharacter(text)) this.#host.send({ type: "TextEntered", text });
  }
}

function isFocused(element: Element): boolean {
  return (element.getRootNode() as Document | ShadowRoot).activeElement === element;
}
