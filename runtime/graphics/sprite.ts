import type { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { IDENTITY } from "../math/transform.ts";
import type { Drawable, RenderStates } from "./drawable.ts";
import { packColor, unpackColor, WHITE } from "./packed-color.ts";
import type { RenderTarget } from "./render-target.ts";
import { cosineOf, sineOf } from "./rotation.ts";
import { wholePixels } from "./surface.ts";
import type { Texture } from "./texture.ts";
import { Transformable } from "./transformable.ts";

/** A rectangle of a texture, with a tint and a transform. Without a texture it draws nothing. */
export class Sprite extends Transformable implements Drawable {
  declare private texture: Texture | null;
  declare private color: number;
  // The texture rect is kept inline, so that drawing a sprite reads one object.
  declare private left: number;
  declare private top: number;
  declare private width: number;
  declare private height: number;

  constructor(texture: Texture | null, kind = "sprite") {
    super(kind);
    this.texture = texture;
    this.color = WHITE;
    this.left = this.top = 0;
    this.width = texture?.width ?? 0;
    this.height = texture?.height ?? 0;
  }

  getTexture(): Texture | null {
    return this.texture;
  }

  /** The rect also follows the first texture of a sprite that has no rect yet. */
  setTexture(texture: Texture | null, resetRect = false): void {
    const isFirst = this.texture === null && this.width === 0 && this.height === 0;
    if (texture && (resetRect || isFirst)) this.setTextureRect(new Rect(0, 0, texture.width, texture.height));
    this.texture = texture;
  }

  getTextureRect(): Rect {
    return new Rect(this.left, this.top, this.width, this.height);
  }

  setTextureRect(rect: Rect): void {
    ({ left: this.left, top: this.top, width: this.width, height: this.height } = wholePixels(rect));
  }

  getColor(): Color {
    return unpackColor(this.color);
  }

  setColor(color: Color): void {
    this.color = packColor(color);
  }

  getLocalBounds(): Rect {
    return new Rect(0, 0, Math.abs(this.width), Math.abs(this.height));
  }

  draw(target: RenderTarget, states: RenderStates): void {
    if (this.texture === null) return;
    const at = target.reserve(1, this.texture, states);
    const { floats, ints } = target.list;
    const { slot } = target;
    const cosine = cosineOf(this.rotation);
    const sine = sineOf(this.rotation);
    const { scaleX, scaleY, originX, originY, left, top, width, height, color } = this;
    let a = scaleX * cosine;
    let b = -scaleY * sine;
    let c = scaleX * sine;
    let d = scaleY * cosine;
    let x = this.x - originX * a - originY * b;
    let y = this.y - originX * c - originY * d;
    if (states.transform !== IDENTITY) {
      const outer = states.transform;
      const innerA = a;
      const innerB = b;
      const innerX = x;
      a = outer.a * innerA + outer.b * c;
      c = outer.c * innerA + outer.d * c;
      b = outer.a * innerB + outer.b * d;
      d = outer.c * innerB + outer.d * d;
      x = outer.a * innerX + outer.b * y + outer.tx;
      y = outer.c * innerX + outer.d * y + outer.ty;
    }
    // The four corners are written out, since this is the hottest code of most games.
    const acrossX = a * Math.abs(width);
    const acrossY = c * Math.abs(width);
    const downX = b * Math.abs(height);
    const downY = d * Math.abs(height);
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 6] = x + downX;
    floats[at + 7] = y + downY;
    floats[at + 12] = x + acrossX;
    floats[at + 13] = y + acrossY;
    floats[at + 18] = x + acrossX + downX;
    floats[at + 19] = y + acrossY + downY;
    floats[at + 2] = floats[at + 8] = left;
    floats[at + 14] = floats[at + 20] = left + width;
    floats[at + 3] = floats[at + 15] = top;
    floats[at + 9] = floats[at + 21] = top + height;
    ints[at + 4] = ints[at + 10] = ints[at + 16] = ints[at + 22] = color;
    floats[at + 5] = floats[at + 11] = floats[at + 17] = floats[at + 23] = slot;
  }
}
