import { type Hull, skinOf } from "./hull.ts";

/** Two meetings closer than this along a path are at the same moment. */
export const SAME_PLACE = 1e-6;

/** Finds where a hull that moves in a straight line first meets one that stands still. */
export class Sweep {
  /** The fraction of the move at which they meet. */
  time = 0;
  /** The unit direction from the surface that was hit towards the mover. */
  normalX = 0;
  normalY = 0;
  /** It met only a corner. On a wall made of many pieces, a face of the next piece is the true hit. */
  isCorner = false;
  #exit = 0;
  #skin = 0;
  #sameTime = 0;

  /** Whether they meet. Hulls that overlap from the start, or that only graze, do not. */
  test(mover: Hull, dx: number, dy: number, other: Hull): boolean {
    if (dx === 0 && dy === 0) return false;
    this.time = -1;
    this.isCorner = false;
    this.#exit = Infinity;
    this.#skin = skinOf(mover);
    this.#sameTime = SAME_PLACE / Math.sqrt(dx * dx + dy * dy);
    if (mover.isRound) return this.#circleAtBox(mover, dx, dy, other);
    if (!other.isRound) return this.#boxAtBox(mover, dx, dy, other);
    const meets = this.#circleAtBox(other, -dx, -dy, mover);
    this.normalX = 0 - this.normalX;
    this.normalY = 0 - this.normalY;
    return meets;
  }

  #boxAtBox(a: Hull, dx: number, dy: number, b: Hull): boolean {
    const axes = a.sine * b.cosine === a.cosine * b.sine ? 2 : 4;
    for (let axis = 0; axis < axes; axis++) {
      const { cosine, sine } = axis < 2 ? b : a;
      const x = axis & 1 ? cosine : 0 - sine;
      const y = axis & 1 ? sine : cosine;
      const offset = (a.x - b.x) * x + (a.y - b.y) * y;
      if (!this.#crosses(x, y, offset, dx * x + dy * y, a.reachAlong(x, y) + b.reachAlong(x, y)))
        return false;
    }
    return this.time >= 0;
  }

  /** Sweeps the circle's centre at the box grown by its radius, and then rounds that box's corners. */
  #circleAtBox(circle: Hull, dx: number, dy: number, box: Hull): boolean {
    const { cosine, sine, halfWidth, halfHeight } = box;
    const radius = circle.radius + box.radius;
    const x = (circle.x - box.x) * cosine + (circle.y - box.y) * sine;
    const y = (circle.y - box.y) * cosine - (circle.x - box.x) * sine;
    const across = dx * cosine + dy * sine;
    const down = dy * cosine - dx * sine;
    if (!this.#crosses(0 - sine, cosine, y, down, halfHeight + radius)) return false;
    if (!this.#crosses(cosine, sine, x, across, halfWidth + radius)) return false;

    const entryX = x + across * Math.max(this.time, 0);
    const entryY = y + down * Math.max(this.time, 0);
    if (radius === 0 || Math.abs(entryX) <= halfWidth || Math.abs(entryY) <= halfHeight)
      return this.time >= 0;
    const fromX = x - Math.sign(entryX) * halfWidth;
    const fromY = y - Math.sign(entryY) * halfHeight;
    if (!this.#meetsCircle(fromX, fromY, across, down, radius)) return false;
    const { normalX, normalY } = this;
    this.normalX = normalX * cosine - normalY * sine;
    this.normalY = normalX * sine + normalY * cosine;
    this.isCorner = !box.isRound;
    return true;
  }

  /** A point against a circle at the origin. */
  #meetsCircle(x: number, y: number, dx: number, dy: number, radius: number): boolean {
    const inner = (radius - this.#skin) * (radius - this.#skin);
    const length = dx * dx + dy * dy;
    const nearest = -(x * dx + y * dy) / length;
    if (!(nearest > 0) || x * x + y * y < inner) return false;
    const squareAt = (time: number): number =>
      (x + dx * time) * (x + dx * time) + (y + dy * time) * (y + dy * time);
    if (squareAt(Math.min(nearest, 1)) >= inner) return false;
    this.time = Math.max(0, nearest - Math.sqrt(Math.max(0, radius * radius - squareAt(nearest)) / length));
    const distance = Math.sqrt(squareAt(this.time));
    this.normalX = (x + dx * this.time) / distance;
    this.normalY = (y + dy * this.time) / distance;
    return true;
  }

  /** Narrows the span of time in which the shadows on an axis overlap. False once nothing is left of it. */
  #crosses(x: number, y: number, offset: number, speed: number, reach: number): boolean {
    const gap = Math.abs(offset) - reach;
    if (gap >= -this.#skin) {
      const closing = offset > 0 ? -speed : speed;
      if (!(gap - closing < -this.#skin)) return false;
      const time = Math.max(gap, 0) / closing;
      const isTie = this.time >= 0 && Math.abs(time - this.time) <= this.#sameTime;
      if (isTie) this.isCorner = true;
      else if (time > this.time) {
        this.time = time;
        this.normalX = offset > 0 ? x : 0 - x;
        this.normalY = offset > 0 ? y : 0 - y;
        this.isCorner = false;
      }
    }
    if (speed !== 0) {
      this.#exit = Math.min(
        this.#exit,
        (reach - this.#skin - (speed > 0 ? offset : -offset)) / Math.abs(speed),
      );
    }
    return this.time < this.#exit;
  }
}
