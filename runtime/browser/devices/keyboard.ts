import type { Game } from "../../core/game.ts";
import { EventList } from "../../input/event-list.ts";
import { keyOfCode } from "../../input/keys.ts";
import { GameWindow } from "../../window/game-window.ts";
import type { Device, DeviceHost } from "./device.ts";
import { isCharacter, TextField } from "./text-field.ts";

const NO_MODIFIERS = { alt: false, control: false, shift: false, system: false };
const MODIFIER = /^[LR](Shift|Control|Alt|System)$/;
const SCROLLS = /^(Arrow|Space$)/;

function modifiersOf(event: KeyboardEvent): typeof NO_MODIFIERS {
  return { alt: event.altKey, control: event.ctrlKey, shift: event.shiftKey, system: event.metaKey };
}

/** The browser keeps its shortcuts, its function keys, and Shift+Tab as the way out of the game. */
function isForBrowser({ code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  if (metaKey || altKey) return !code.startsWith("Alt");
  if (ctrlKey) return !SCROLLS.test(code);
  return /^F\d/.test(code) || (code === "Tab" && shiftKey);
}

export class Keyboard implements Device {
  readonly #host: DeviceHost;
  readonly #held = new Set<string>();
  #field: TextField | undefined;

  constructor(host: DeviceHost) {
    this.#host = host;
    const { signal, stage, ownsPage } = host;
    const target: GlobalEventHandlers = ownsPage ? window : stage.root;
    target.addEventListener("keydown", (event) => this.#press(event), { signal });
    target.addEventListener("keyup", (event) => this.#release(event), { signal });
  }

  poll(game: Game): void {
    const { wantsKeyboard } = game.use(GameWindow);
    // Only for a game that reads text, since an input method would open its window over any other.
    if (!this.#field && (wantsKeyboard || game.listensTo("TextEntered") || game.find(EventList)))
      this.#field = new TextField(this.#host);
    this.#field?.showKeyboard(wantsKeyboard);
  }

  releaseAll(): void {
    for (const key of this.#held) this.#sendRelease(key, NO_MODIFIERS);
  }

  #press(event: KeyboardEvent): void {
    const { game } = this.#host;
    if (game?.ending) return;
    const isInField = this.#field?.hasFocus === true;
    const isTyping = isInField && (event.isComposing || /^(.|Dead|Process|Unidentified)$/u.test(event.key));
    if (!isTyping && !isForBrowser(event)) event.preventDefault();
    // A touch screen's keyboard has no places, and names only a few keys, such as Backspace.
    const key = keyOfCode(event.code || event.key);
    const repeat = event.repeat && this.#held.has(key);
    const editsComposition =
      event.isComposing && !this.#held.has(key) && /^(Enter|Backspace|Escape)$/.test(key);
    if (!editsComposition && (!repeat || game?.use(GameWindow).isKeyRepeatEnabled)) {
      this.#held.add(key);
      this.#host.send({ type: "KeyPressed", key, ...modifiersOf(event), repeat });
    }
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if (!isInField && !isShortcut && isCharacter(event.key))
      this.#host.send({ type: "TextEntered", text: event.key });
  }

  #release(event: KeyboardEvent): void {
    const key = keyOfCode(event.code || event.key);
    if (this.#held.has(key)) this.#sendRelease(key, modifiersOf(event));
    // macOS sends no release for a key that came up while Command was down.
    if (event.key !== "Meta") return;
    for (const other of this.#held) if (!MODIFIER.test(other)) this.#sendRelease(other, modifiersOf(event));
  }

  #sendRelease(key: string, modifiers: typeof NO_MODIFIERS): void {
    this.#held.delete(key);
    this.#host.send({ type: "KeyReleased", key, ...modifiers });
  }
}
