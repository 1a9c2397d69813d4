import { Fault } from "../core/fault.ts";
import { cos, sin } from "../math/trigonometry.ts";
import { Vector2 } from "../math/vector2.ts";
import { checkedIndex, Shape } from "./shape.ts";

export const MAX_SHAPE_POINTS = 100_000;

function checkedCount(count: number): number {
  if (count >= 0 && count <= MAX_SHAPE_POINTS) return Math.floor(count);
  throw new Fault(`a shape cannot have ${count} points: the count must be from 0 to ${MAX_SHAPE_POINTS}`);
}

export class RectangleShape extends Shape {
  #size: Vector2;

  constructor(width: number, height: number) {
    super("rectangle");
    this.#size = new Vector2(width, height);
  }

  getSize(): Vector2 {
    return this.#size;
  }

  setSize(width: number, height: number): void {
    if (width === this.#size.x && height === this.#size.y) return;
    this.#size = new Vector2(width, height);
    this.reshape();
  }

  protected makePoints(): Vector2[] {
    const { x, y } = this.#size;
    return [new Vector2(0, 0), new Vector2(x, 0), this.#size, new Vector2(0, y)];
  }
}

/** A regular polygon, with its first point at the top. It fills the square from 0 to twice its radius. */
export class CircleShape extends Shape {
  #radius: number;
  #count: number;

  constructor(radius: number, points: number) {
    super("circle");
    this.#radius = radius;
    this.#count = checkedCount(points);
  }

  getRadius(): number {
    return this.#radius;
  }

  setRadius(radius: number): void {
    if (radius !== this.#radius) this.reshape();
    this.#radius = radius;
  }

  setPointCount(count: number): void {
    this.#count = checkedCount(count);
    this.reshape();
  }

  override getGeometricCenter(): Vector2 {
    return new Vector2(this.#radius, this.#radius);
  }

  protected makePoints(): Vector2[] {
    const radius = this.#radius;
    const points: Vector2[] = [];
    for (let index = 0; index < this.#count; index++) {
      const angle = (index * 360) / this.#count;
      points.push(new Vector2(radius + radius * sin(angle), radius - radius * cos(angle)));
    }
    return points;
  }
}

export class ConvexShape extends Shape {
  #corners: Vector2[] = [];

  constructor(points: readonly Vector2[]) {
    super("convex shape");
    this.setPoints(points);
  }

  setPoints(points: readonly Vector2[]): void {
    checkedCount(points.length);
    this.#corners = [...points];
    this.reshape();
  }

  setPoint(index: number, point: Vector2): void {
    this.#corners[checkedIndex(index, this.#corners.length, "shape", "points")] = point;
    this.reshape();
  }

  /** New points are at zero. */
  setPointCount(count: number): void {
    const zero = new Vector2(0, 0);
    this.setPoints(Array.from({ length: checkedCount(count) }, (_, index) => this.#corners[index] ?? zero));
  }

  protected makePoints(): readonly Vector2[] {
    return this.#corners;
  }
}

/** A thick line: the rectangle along a segment, with square ends that stop at its points. */
export class LineShape extends Shape {
  from: Vector2;
  to: Vector2;
  thickness: number;

  constructor(from: Vector2, to: Vector2, thickness: number) {
    super("line");
    this.from = from;
    this.to = to;
    this.thickness = thickness;
  }

  setEnds(from: Vector2, to: Vector2): void {
    this.from = from;
    this.to = to;
    this.reshape();
  }

  setThickness(thickness: number): void {
    this.thickness = thickness;
    this.reshape();
  }

  protected makePoints(): Vector2[] {
    const { from, to } = this;
    const across = to.x - from.x;
    const down = to.y - from.y;
    const length = Math.sqrt(across * across + down * down);
    const half = length === 0 ? 0 : this.thickness / 2 / length;
    const beside = ({ x, y }: Vector2, side: number): Vector2 =>
      new Vector2(x + down * half * side, y - across * half * side);
    return [beside(from, 1), beside(to, 1), beside(to, -1), beside(from, -1)];
  }
}
