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

  toJSON(): number[] {
    return [this.left, this.top, this.width, this.height];
  }
}
