/** A point or a direction. Immutable, so sharing one is as good as copying it. */
export class Vector2 {
  // `declare` keeps the fields from starting as undefined, which would stop engines storing them as numbers.
  declare readonly x: number;
  declare readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  toJSON(): number[] {
    return [this.x, this.y];
  }
}
