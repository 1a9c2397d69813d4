import type { Color } from "../../math/color.ts";
import type { Font } from "./font.ts";
import { Text } from "./text.ts";

/** In characters, where each label counts as a few more than it has. */
const ROOM = 100_000;
const OVERHEAD = 32;

/** The texts behind DrawText, kept so that a string which is drawn every frame is laid out once. */
export class Labels {
  readonly #texts = new Map<string, Text>();
  #used = 0;

  /** A text to draw at once. The next call may change it. */
  get(string: string, font: Font, size: number, alignment: string, color: Color, x: number, y: number): Text {
    const key = `${size} ${alignment} ${font.getFamily()} ${string}`;
    let text = this.#texts.get(key);
    if (!text) {
      if (this.#used > ROOM) {
        this.#texts.clear();
        this.#used = 0;
      }
      this.#used += string.length + OVERHEAD;
      text = new Text(string, font, size);
      text.setAlignment(alignment);
      this.#texts.set(key, text);
    }
    text.setFont(font);
    text.setColor(color);
    text.setPosition(x, y);
    return text;
  }
}
