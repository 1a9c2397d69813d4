import { DEFAULT_STATES } from "../../graphics/drawable.ts";
import { Mesh, type Vertex } from "../../graphics/mesh.ts";
import { packColor } from "../../graphics/packed-color.ts";
import type { RenderTarget } from "../../graphics/render-target.ts";
import type { Color } from "../../math/color.ts";
import { IDENTITY } from "../../math/transform.ts";
import { cos, sin } from "../../math/trigonometry.ts";
import { Hull } from "./hull.ts";
import type { Space } from "./space.ts";

const CIRCLE_SIDES = 32;

function addOutline(mesh: Mesh, hull: Hull, thickness: number, color: number): void {
  const sides = hull.isRound ? CIRCLE_SIDES : 4;
  const corner = (index: number, inset: number): Vertex => {
    const angle = ((index + 0.5) * 360) / sides;
    const across = hull.isRound
      ? cos(angle) * (hull.radius - inset)
      : Math.sign(cos(angle)) * (hull.halfWidth - inset);
    const down = hull.isRound
      ? sin(angle) * (hull.radius - inset)
      : Math.sign(sin(angle)) * (hull.halfHeight - inset);
    const { x, y, cosine, sine } = hull;
    return { x: x + across * cosine - down * sine, y: y + across * sine + down * cosine, u: 0, v: 0, color };
  };
  for (let side = 0; side < sides; side++) {
    mesh.addQuad(corner(side, 0), corner(side, thickness), corner(side + 1, 0), corner(side + 1, thickness));
  }
}

/** Outlines every collider in view, one pixel thick. */
export function drawColliders(space: Space, target: RenderTarget, color: Color): void {
  const view = new Hull().setRect(target.getVisibleBounds());
  const thickness = target.pixelRatio / target.pixelsPerUnit(IDENTITY);
  const mesh = new Mesh(64);
  for (const body of space.near(view)) {
    body.eachHull(view, 0, 0, (hull) => addOutline(mesh, hull, thickness, packColor(color)));
  }
  target.drawMesh(mesh, null, IDENTITY, DEFAULT_STATES);
}
