import { Rect } from "./rect.ts";
import { cos, sin } from "./trigonometry.ts";
import { Vector2 } from "./vector2.ts";

/** An affine map: x' = a x + b y + tx and y' = c x + d y + ty. Immutable. */
export class Transform {
  declare readonly a: number;
  declare readonly b: number;
  declare readonly tx: number;
  declare readonly c: number;
  declare readonly d: number;
  declare readonly ty: number;

  constructor(a: number, b: number, tx: number, c: number, d: number, ty: number) {
    this.a = a;
    this.b = b;
    this.tx = tx;
    this.c = c;
    this.d = d;
    this.ty = ty;
  }

  /** The map that applies `inner` first and this one second. */
  combine(inner: Transform): Transform {
    const { a, b, tx, c, d, ty } = this;
    return new Transform(
      a * inner.a + b * inner.c,
      a * inner.b + b * inner.d,
      a * inner.tx + b * inner.ty + tx,
      c * inner.a + d * inner.c,
      c * inner.b + d * inner.d,
      c * inner.tx + d * inner.ty + ty,
    );
  }

  /** The inverse, or the identity where there is none, as in SFML. */
  invert(): Transform {
    const { a, b, tx, c, d, ty } = this;
    const det = a * d - b * c;
    if (det === 0) return IDENTITY;
    return new Transform(
      d / det,
      -b / det,
      (b * ty - d * tx) / det,
      -c / det,
      a / det,
      (c * tx - a * ty) / det,
    );
  }

  translate(x: number, y: number): Transform {
    return this.combine(new Transform(1, 0, x, 0, 1, y));
  }

  /** Combined with a turn about the point (x, y). */
  rotate(degrees: number, x = 0, y = 0): Transform {
    const [c, s] = [cos(degrees), sin(degrees)];
    return this.combine(new Transform(c, -s, x * (1 - c) + y * s, s, c, y * (1 - c) - x * s));
  }

  /** Combined with a scaling about the point (x, y). */
  scale(factorX: number, factorY: number, x = 0, y = 0): Transform {
    return this.combine(new Transform(factorX, 0, x * (1 - factorX), 0, factorY, y * (1 - factorY)));
  }

  transformPoint(x: number, y: number): Vector2 {
    return new Vector2(this.a * x + this.b * y + this.tx, this.c * x + this.d * y + this.ty);
  }

  /** The smallest axis-aligned rectangle around the mapped one. */
  transformRect({ left, top, width, height }: Rect): Rect {
    const { a, b, tx, c, d, ty } = this;
    return new Rect(
      a * left + b * top + tx + Math.min(a * width, 0) + Math.min(b * height, 0),
      c * left + d * top + ty + Math.min(c * width, 0) + Math.min(d * height, 0),
      Math.abs(a * width) + Math.abs(b * height),
      Math.abs(c * width) + Math.abs(d * height),
    );
  }

  toJSON(): number[] {
    return [this.a, this.b, this.tx, this.c, this.d, this.ty];
  }
}

export const IDENTITY = /* @__PURE__ */ new Transform(1, 0, 0, 0, 1, 0);
