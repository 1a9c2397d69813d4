import { lengthOf } from "../../math/geometry.ts";
import type { Rect } from "../../math/rect.ts";
import type { Transform } from "../../math/transform.ts";

/** Shapes that sink into each other by no more than this only touch. It absorbs rounding. */
export const SKIN = 1e-7;

/** A shape in the world: a box at any angle, a circle, or a point. Mutable, so that tests allocate nothing. */
export class Hull {
  /** The centre. */
  x = 0;
  y = 0;
  /** Zero for a circle. */
  halfWidth = 0;
  halfHeight = 0;
  /** Zero for a box. */
  radius = 0;
  /** The direction of a box's width. */
  cosine = 1;
  sine = 0;

  get isRound(): boolean {
    return this.halfWidth === 0 && this.halfHeight === 0;
  }

  /** Half the width of the upright rectangle around it. */
  get reachX(): number {
    return Math.abs(this.cosine) * this.halfWidth + Math.abs(this.sine) * this.halfHeight + this.radius;
  }

  get reachY(): number {
    return Math.abs(this.sine) * this.halfWidth + Math.abs(this.cosine) * this.halfHeight + this.radius;
  }

  /** Half the length of a box's shadow on a unit axis. */
  reachAlong(x: number, y: number): number {
    const { cosine, sine } = this;
    return (
      Math.abs(x * cosine + y * sine) * this.halfWidth + Math.abs(y * cosine - x * sine) * this.halfHeight
    );
  }

  setCircle(x: number, y: number, radius: number): this {
    this.setBox(x, y, 0, 0);
    this.radius = radius;
    return this;
  }

  setBox(x: number, y: number, halfWidth: number, halfHeight: number): this {
    this.x = x;
    this.y = y;
    this.halfWidth = halfWidth;
    this.halfHeight = halfHeight;
    this.radius = this.sine = 0;
    this.cosine = 1;
    return this;
  }

  setRect({ left, top, width, height }: Rect): this {
    return this.setBox(left + width / 2, top + height / 2, Math.abs(width) / 2, Math.abs(height) / 2);
  }

  /** A box of no thickness. */
  setSegment(fromX: number, fromY: number, toX: number, toY: number): this {
    const length = lengthOf(toX - fromX, toY - fromY);
    this.setBox((fromX + toX) / 2, (fromY + toY) / 2, length / 2, 0);
    this.cosine = (toX - fromX) / length;
    this.sine = (toY - fromY) / length;
    return this;
  }

  /** It keeps its right angles, and a circle stays round. */
  transform({ a, b, tx, c, d, ty }: Transform): this {
    const { x, y, cosine, sine } = this;
    const alongX = a * cosine + b * sine;
    const alongY = c * cosine + d * sine;
    const acrossX = b * cosine - a * sine;
    const acrossY = d * cosine - c * sine;
    const along = Math.sqrt(alongX * alongX + alongY * alongY);
    const across = Math.sqrt(acrossX * acrossX + acrossY * acrossY);
    this.x = a * x + b * y + tx;
    this.y = c * x + d * y + ty;
    this.halfWidth *= along;
    this.halfHeight *= across;
    this.radius *= Math.min(along, across);
    this.cosine = along > 0 ? alongX / along : 1;
    this.sine = along > 0 ? alongY / along : 0;
    return this;
  }

  /** Turns a box into the largest circle inside it. */
  round(): this {
    return this.setCircle(this.x, this.y, Math.min(this.halfWidth, this.halfHeight));
  }

  /** Moves its outline outwards. */
  grow(distance: number): this {
    if (this.isRound) this.radius += distance;
    else {
      this.halfWidth += distance;
      this.halfHeight += distance;
    }
    return this;
  }

  copy(from: Hull): this {
    this.setBox(from.x, from.y, from.halfWidth, from.halfHeight);
    this.radius = from.radius;
    this.cosine = from.cosine;
    this.sine = from.sine;
    return this;
  }
}

/** A point has no skin: it meets whatever it touches, or a ray could slip along the seam between two tiles. */
export function skinOf(hull: Hull): number {
  return hull.radius === 0 && hull.isRound ? -SKIN : SKIN;
}
