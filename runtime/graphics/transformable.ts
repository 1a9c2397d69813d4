import { Handle } from "../core/handle.ts";
import type { Rect } from "../math/rect.ts";
import { Transform } from "../math/transform.ts";
import { Vector2 } from "../math/vector2.ts";
import { cosineOf, sineOf, wrapAngle } from "./rotation.ts";

/**
 * Something with a position, a rotation, a scale and an origin. Compiled code reads the fields
 * directly, and changes them only through the methods.
 */
export abstract class Transformable extends Handle {
  declare x: number;
  declare y: number;
  declare rotation: number;
  declare scaleX: number;
  declare scaleY: number;
  declare originX: number;
  declare originY: number;

  constructor(kind: string) {
    super(kind);
    this.x = this.y = this.rotation = this.originX = this.originY = 0;
    this.scaleX = this.scaleY = 1;
  }

  abstract getLocalBounds(): Rect;

  getGlobalBounds(): Rect {
    return this.getTransform().transformRect(this.getLocalBounds());
  }

  getPosition(): Vector2 {
    return new Vector2(this.x, this.y);
  }

  setPosition(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  move(x: number, y: number): void {
    this.x += x;
    this.y += y;
  }

  setRotation(angle: number): void {
    this.rotation = wrapAngle(angle);
  }

  rotate(angle: number): void {
    this.rotation = wrapAngle(this.rotation + angle);
  }

  setScale(x: number, y: number): void {
    this.scaleX = x;
    this.scaleY = y;
  }

  scale(x: number, y: number): void {
    this.scaleX *= x;
    this.scaleY *= y;
  }

  setOrigin(x: number, y: number): void {
    this.originX = x;
    this.originY = y;
  }

  centerOrigin(): void {
    const { left, top, width, height } = this.getLocalBounds();
    this.setOrigin(left + width / 2, top + height / 2);
  }

  getTransform(): Transform {
    const cosine = cosineOf(this.rotation);
    const sine = sineOf(this.rotation);
    const { scaleX, scaleY, originX, originY } = this;
    const a = scaleX * cosine;
    const b = 0 - scaleY * sine;
    const c = scaleX * sine;
    const d = scaleY * cosine;
    return new Transform(a, b, this.x - originX * a - originY * b, c, d, this.y - originX * c - originY * d);
  }

  getInverseTransform(): Transform {
    return this.getTransform().invert();
  }
}
