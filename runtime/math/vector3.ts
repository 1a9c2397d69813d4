/** A point or a direction in space. Immutable. */
export class Vector3 {
  declare readonly x: number;
  declare readonly y: number;
  declare readonly z: number;

  constructor(x: number, y: number, z: number) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  toJSON(): number[] {
    return [this.x, this.y, this.z];
  }
}
