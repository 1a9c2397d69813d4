import { Fault } from "../core/fault.ts";
import type { Color } from "../math/color.ts";
import { Rect } from "../math/rect.ts";
import { Vector2 } from "../math/vector2.ts";
import type { Drawable, RenderStates } from "./drawable.ts";
import { Mesh, type Vertex } from "./mesh.ts";
import { packColor, unpackColor, WHITE } from "./packed-color.ts";
import { boundsOf, centroidOf, outlineOf } from "./polygon.ts";
import type { RenderTarget } from "./render-target.ts";
import { wholePixels } from "./surface.ts";
import type { Texture } from "./texture.ts";
import { Transformable } from "./transformable.ts";

const EMPTY_RECT = /* @__PURE__ */ new Rect(0, 0, 0, 0);

/** An index from a graph as a whole number, if something with `count` items has it. */
export function checkedIndex(index: number, count: number, owner: string, items: string): number {
  if (index >= 0 && index < count) return Math.floor(index);
  throw new Fault(`index ${index} is outside the ${owner}, which has ${count} ${items}`);
}

/** A filled polygon with an outline. With fewer than three points it is empty. */
export abstract class Shape extends Transformable implements Drawable {
  #texture: Texture | null = null;
  #textureRect = EMPTY_RECT;
  #color = WHITE;
  #outlineColor = WHITE;
  #thickness = 0;
  // Each of these is made when it is first needed after a change.
  #points: readonly Vector2[] | undefined;
  #bounds: Rect | undefined;
  #fill: Mesh | undefined;
  #outline: Mesh | undefined;

  protected abstract makePoints(): readonly Vector2[];

  /** Subclasses call this when `makePoints` would answer differently. */
  protected reshape(): void {
    this.#points = this.#bounds = this.#fill = this.#outline = undefined;
  }

  /** In local units. Not to be changed. */
  getPoints(): readonly Vector2[] {
    return (this.#points ??= this.makePoints());
  }

  getPointCount(): number {
    return this.getPoints().length;
  }

  getPoint(index: number): Vector2 {
    return this.getPoints()[checkedIndex(index, this.getPointCount(), "shape", "points")]!;
  }

  getGeometricCenter(): Vector2 {
    return centroidOf(this.getPoints());
  }

  getTexture(): Texture | null {
    return this.#texture;
  }

  setTexture(texture: Texture | null, resetRect = false): void {
    const isFirst = this.#texture === null && this.#textureRect.toJSON().every((number) => number === 0);
    if (texture && (resetRect || isFirst)) this.setTextureRect(new Rect(0, 0, texture.width, texture.height));
    this.#texture = texture;
  }

  getTextureRect(): Rect {
    return this.#textureRect;
  }

  setTextureRect(rect: Rect): void {
    this.#textureRect = wholePixels(rect);
    this.#fill = undefined;
  }

  getColor(): Color {
    return unpackColor(this.#color);
  }

  setColor(color: Color): void {
    this.#color = packColor(color);
    this.#fill?.paint(this.#color);
  }

  getOutlineThickness(): number {
    return this.#thickness;
  }

  getOutlineColor(): Color {
    return unpackColor(this.#outlineColor);
  }

  /** A negative thickness grows inwards. */
  setOutline(thickness: number, color: Color): void {
    if (thickness !== this.#thickness) this.#bounds = this.#outline = undefined;
    this.#thickness = thickness;
    this.#outlineColor = packColor(color);
    this.#outline?.paint(this.#outlineColor);
  }

  getLocalBounds(): Rect {
    const points = this.getPoints();
    if (points.length < 3) return EMPTY_RECT;
    this.#bounds ??= boundsOf(
      this.#thickness === 0 ? points : points.concat(outlineOf(points, this.#thickness)),
    );
    return this.#bounds;
  }

  draw(target: RenderTarget, states: RenderStates): void {
    if (target.isUnseen || this.getPointCount() < 3) return;
    const transform = this.getTransform();
    target.drawMesh((this.#fill ??= this.#makeFill()), this.#texture, transform, states);
    if (this.#thickness !== 0)
      target.drawMesh((this.#outline ??= this.#makeOutline()), null, transform, states);
  }

  /** A fan around the middle of the bounds, as in SFML, so that stars can be drawn too. */
  #makeFill(): Mesh {
    const points = this.getPoints();
    const { left, top, width, height } = boundsOf(points);
    const area = this.#textureRect;
    const vertex = ({ x, y }: Vector2): Vertex => ({
      x,
      y,
      u: area.left + (width > 0 ? (area.width * (x - left)) / width : 0),
      v: area.top + (height > 0 ? (area.height * (y - top)) / height : 0),
      color: this.#color,
    });
    const middle = vertex(new Vector2(left + width / 2, top + height / 2));
    const rim = points.map(vertex);
    const at = (index: number): Vertex => rim[index] ?? rim[0]!;
    const mesh = new Mesh(Math.ceil(rim.length / 2));
    for (let index = 0; index < rim.length; index += 2) {
      mesh.addQuad(at(index), middle, at(index + 1), at(index + 2));
    }
    return mesh;
  }

  #makeOutline(): Mesh {
    const points = this.getPoints();
    const vertex = ({ x, y }: Vector2): Vertex => ({ x, y, u: 0, v: 0, color: this.#outlineColor });
    const inner = points.map(vertex);
    const outer = outlineOf(points, this.#thickness).map(vertex);
    const mesh = new Mesh(points.length);
    for (let index = 0; index < points.length; index++) {
      const next = (index + 1) % points.length;
      mesh.addQuad(inner[index]!, outer[index]!, inner[next]!, outer[next]!);
    }
    return mesh;
  }
}
