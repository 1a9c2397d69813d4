import { Handle } from "../core/handle.ts";
import type { Rect } from "../math/rect.ts";
import { Transform } from "../math/transform.ts";
import { cos, sin } from "../math/trigonometry.ts";
import { Vector2 } from "../math/vector2.ts";

/** An angle from 0 up to 360, as SFML reports rotations. */
export function wrapAngle(degrees: number): number {
  if (degrees > 0 && degrees < 360) return degrees;
  const rest = degrees % 360;
  return rest < 0 ? (rest + 360) % 360 : rest + 0;
}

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
  /** Of the angle `resolved`, which `resolveRotation` brings up to date. */
  declare protected cosine: number;
  declare protected sine: number;
  declare private resolved: number;

  constructor(kind: string) {
    super(kind);
    this.x = this.y = this.rotation = this.originX = this.originY = this.sine = this.resolved = 0;
    this.scaleX = this.scaleY = this.cosine = 1;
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
    this.resolveRotation();
    const { cosine, sine, scaleX, scaleY, originX, originY } = this;
    const a = scaleX * cosine;
    const b = 0 - scaleY * sine;
    const c = scaleX * sine;
    const d = scaleY * cosine;
    return new Transform(a, b, this.x - originX * a - originY * b, c, d, this.y - originX * c - originY * d);
  }

  getInverseTransform(): Transform {
    return this.getTransform().invert();
  }

  protected resolveRotation(): void {
    if (this.resolved === this.rotation) return;
    this.resolved = this.rotation;
    this.cosine = cos(this.rotation);
    this.sine = sin(this.rotation);
  }
}
