import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import type { Color } from "../math/color.ts";
import type { Rect } from "../math/rect.ts";
import { IDENTITY } from "../math/transform.ts";
import { Vector2 } from "../math/vector2.ts";
import type { Drawable, RenderStates } from "./drawable.ts";
import { Hairlines, MovingHairlines } from "./hairlines.ts";
import { Mesh, type Vertex } from "./mesh.ts";
import { packColor, unpackColor, WHITE } from "./packed-color.ts";
import { boundsOf } from "./polygon.ts";
import type { RenderTarget } from "./render-target.ts";
import { checkedIndex } from "./shape.ts";

export const PRIMITIVES = [
  "points",
  "lines",
  "lineStrip",
  "triangles",
  "triangleStrip",
  "triangleFan",
] as const;
export type Primitive = (typeof PRIMITIVES)[number];

export const MAX_VERTICES = 2_000_000;

/** Vertices and the way to join them. Those left over at the end are not drawn. */
export class VertexArray extends Handle implements Drawable {
  primitive: Primitive = "points";
  readonly #vertices: Vertex[] = [];
  readonly #mesh = new Mesh();
  /** What the mesh was built for: points and lines depend on where the pixels are. Empty after a change. */
  #builtFor = "";

  constructor(primitive: string) {
    super("vertex array");
    this.setPrimitive(primitive);
  }

  setPrimitive(name: string): void {
    const primitive = PRIMITIVES.find((each) => each === name);
    if (!primitive) throw new Fault(`${JSON.stringify(name)} is no primitive. Use ${PRIMITIVES.join(", ")}`);
    this.primitive = primitive;
    this.#builtFor = "";
  }

  getVertexCount(): number {
    return this.#vertices.length;
  }

  append(x: number, y: number, color: Color, u: number, v: number): void {
    this.#checkCount(this.#vertices.length + 1);
    this.#vertices.push({ x, y, u, v, color: packColor(color) });
    this.#builtFor = "";
  }

  getVertex(index: number): { position: Vector2; color: Color; texCoords: Vector2 } {
    const { x, y, u, v, color } = this.#vertices[this.#checked(index)]!;
    return { position: new Vector2(x, y), color: unpackColor(color), texCoords: new Vector2(u, v) };
  }

  setVertex(index: number, x: number, y: number, color: Color, u: number, v: number): void {
    this.#vertices[this.#checked(index)] = { x, y, u, v, color: packColor(color) };
    this.#builtFor = "";
  }

  /** New vertices are white and at zero. */
  resize(count: number): void {
    this.#checkCount(count);
    const vertices = this.#vertices;
    const blank = { x: 0, y: 0, u: 0, v: 0, color: WHITE };
    while (vertices.length < count) vertices.push(blank);
    vertices.length = Math.floor(count);
    this.#builtFor = "";
  }

  getLocalBounds(): Rect {
    return boundsOf(this.#vertices);
  }

  /** It has no transform of its own. */
  getGlobalBounds(): Rect {
    return this.getLocalBounds();
  }

  draw(target: RenderTarget, states: RenderStates): void {
    const isSolid = this.primitive.startsWith("triangle");
    const toPixels = isSolid ? IDENTITY : target.getPixelTransform().combine(states.transform);
    const snaps = !target.surface.antialias;
    const moves = states.shader?.movesVertices === true;
    const key = isSolid ? "any target" : `${snaps} ${moves} ${toPixels.toJSON().join()}`;
    if (key !== this.#builtFor) {
      this.#builtFor = key;
      this.#mesh.clear();
      if (isSolid) this.#addTriangles();
      else if (moves) this.#addHairlines(new MovingHairlines(this.#mesh, toPixels));
      else this.#addHairlines(new Hairlines(this.#mesh, toPixels, snaps));
    }
    target.drawMesh(this.#mesh, states.texture, IDENTITY, states, this.#vertices.length);
  }

  #addTriangles(): void {
    const vertices = this.#vertices;
    const step = this.primitive === "triangles" ? 3 : 1;
    const isFan = this.primitive === "triangleFan";
    for (let last = 2; last < vertices.length; last += step) {
      this.#mesh.addTriangle(vertices[isFan ? 0 : last - 2]!, vertices[last - 1]!, vertices[last]!);
    }
  }

  #addHairlines(lines: Hairlines | MovingHairlines): void {
    const vertices = this.#vertices;
    if (this.primitive === "points") return vertices.forEach((vertex) => lines.addPoint(vertex));
    const step = this.primitive === "lines" ? 2 : 1;
    for (let last = 1; last < vertices.length; last += step)
      lines.addLine(vertices[last - 1]!, vertices[last]!);
  }

  #checked(index: number): number {
    return checkedIndex(index, this.#vertices.length, "vertex array", "vertices");
  }

  #checkCount(count: number): void {
    if (count >= 0 && count <= MAX_VERTICES) return;
    throw new Fault(
      `a vertex array cannot have ${count} vertices: the count must be from 0 to ${MAX_VERTICES}`,
    );
  }
}
