/** An axis-aligned rectangle. Immutable. Its width and height may be negative. */
export class Rect {
  declare readonly left: number;
  declare readonly top: number;
  declare readonly width: number;
  declare readonly height: number;

  constructor(left: number, top: number, width: number, height: number) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  get minX(): number {
    return this.width < 0 ? this.left + this.width : this.left;
  }

  get maxX(): number {
    return this.width < 0 ? this.left : this.left + this.width;
  }

  get minY(): number {
    return this.height < 0 ? this.top + this.height : this.top;
  }

  get maxY(): number {
    return this.height < 0 ? this.top : this.top + this.height;
  }

  /** The left and top edges are inside, and the right and bottom ones are not. */
  contains(x: number, y: number): boolean {
    return x >= this.minX && x < this.maxX && y >= this.minY && y < this.maxY;
  }

  /** Whether the two share some area. Touching is not enough. */
  intersects(other: Rect): boolean {
    return (
      Math.max(this.minX, other.minX) < Math.min(this.maxX, other.maxX) &&
      Math.max(this.minY, other.minY) < Math.min(this.maxY, other.maxY)
    );
  }

  /** The area that the two share, or all zeros. */
  intersection(other: Rect): Rect {
    if (!this.intersects(other)) return new Rect(0, 0, 0, 0);
    const left = Math.max(this.minX, other.minX);
    const top = Math.max(this.minY, other.minY);
    return new Rect(left, top, Math.min(this.maxX, other.maxX) - left, Math.min(this.maxY, other.maxY) - top);
  }

  /** The smallest rectangle around both. */
  union(other: Rect): Rect {
    const left = Math.min(this.minX, other.minX);
    const top = Math.min(this.minY, other.minY);
    return new Rect(left, top, Math.max(this.maxX, other.maxX) - left, Math.max(this.maxY, other.maxY) - top);
  }

  moved(x: number, y: number): Rect {
    return new Rect(this.left + x, this.top + y, this.width, this.height);
  }

  /** With every edge moved outwards. It shrinks no further than to its centre. */
  grown(amount: number): Rect {
    const width = Math.abs(this.width);
    const height = Math.abs(this.height);
    const x = Math.max(amount, -width / 2);
    const y = Math.max(amount, -height / 2);
    return new Rect(this.minX - x, this.minY - y, width + 2 * x, height + 2 * y);
  }

  toJSON(): number[] {
    return [this.left, this.top, this.width, this.height];
  }
}
