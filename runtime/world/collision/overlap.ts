import { type Hull, skinOf } from "./hull.ts";

/** Measures how far one hull has sunk into another. */
export class Overlap {
  depth = 0;
  /** The unit direction in which the first hull gets out soonest. */
  normalX = 0;
  normalY = 0;

  /** Whether they overlap. Touching is not overlapping. */
  test(a: Hull, b: Hull): boolean {
    if (a.isRound) this.#circleInBox(a, b);
    else if (b.isRound) {
      this.#circleInBox(b, a);
      this.normalX = 0 - this.normalX;
      this.normalY = 0 - this.normalY;
    } else {
      this.depth = Infinity;
      this.#tryAxis(a, b, 0 - b.sine, b.cosine);
      this.#tryAxis(a, b, b.cosine, b.sine);
      if (a.sine !== b.sine || a.cosine !== b.cosine) {
        this.#tryAxis(a, b, 0 - a.sine, a.cosine);
        this.#tryAxis(a, b, a.cosine, a.sine);
      }
    }
    return this.depth > skinOf(a);
  }

  #tryAxis(a: Hull, b: Hull, x: number, y: number): void {
    const offset = (a.x - b.x) * x + (a.y - b.y) * y;
    const depth = a.reachAlong(x, y) + b.reachAlong(x, y) - Math.abs(offset);
    if (depth >= this.depth) return;
    this.depth = depth;
    this.normalX = offset > 0 ? x : 0 - x;
    this.normalY = offset > 0 ? y : 0 - y;
  }

  /** The box may be a circle too, which is a box of no size with a radius. */
  #circleInBox(circle: Hull, box: Hull): void {
    const { cosine, sine } = box;
    const across = (circle.x - box.x) * cosine + (circle.y - box.y) * sine;
    const down = (circle.y - box.y) * cosine - (circle.x - box.x) * sine;
    const gapX = Math.abs(across) - box.halfWidth;
    const gapY = Math.abs(down) - box.halfHeight;
    const isByCorner = gapX > 0 && gapY > 0;
    const gap = isByCorner ? Math.sqrt(gapX * gapX + gapY * gapY) : Math.max(gapX, gapY);
    const x = (isByCorner ? gapX / gap : gapX > gapY ? 1 : 0) * (across > 0 ? 1 : -1);
    const y = (isByCorner ? gapY / gap : gapX > gapY ? 0 : 1) * (down > 0 ? 1 : -1);
    this.depth = circle.radius + box.radius - gap;
    this.normalX = x * cosine - y * sine + 0;
    this.normalY = x * sine + y * cosine + 0;
  }
}
