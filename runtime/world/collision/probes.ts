// Questions about what is where.
import { Fault } from "../../core/fault.ts";
import type { Transformable } from "../../graphics/transformable.ts";
import type { Rect } from "../../math/rect.ts";
import { Vector2 } from "../../math/vector2.ts";
import { inSpawningOrder } from "../queries.ts";
import { Resident } from "../resident.ts";
import type { Body } from "./body.ts";
import { FirstHit, tidy } from "./first-hit.ts";
import { Hull } from "./hull.ts";
import { Overlap } from "./overlap.ts";
import type { Space } from "./space.ts";

export interface Found {
  readonly found: boolean;
  readonly first: Resident | null;
  readonly objects: Resident[];
}

function touches(hull: Hull, body: Body): boolean {
  const overlap = new Overlap();
  let isTouching = false;
  body.eachHull(hull, 0, 0, (piece) => (isTouching ||= overlap.test(hull, piece)));
  return isTouching;
}

function findIn(space: Space, hull: Hull | null, label: string, except?: Resident): Found {
  const counts = (body: Body): boolean =>
    body.resident.is(label) && body.resident.root !== except?.root && touches(hull!, body);
  const objects = hull
    ? inSpawningOrder(
        space
          .near(hull)
          .filter(counts)
          .map((body) => body.resident),
      )
    : [];
  return { found: objects.length > 0, first: objects[0] ?? null, objects };
}

/** A radius of 0 is a point. */
export function findInCircle(space: Space, x: number, y: number, radius: number, label: string): Found {
  return findIn(space, new Hull().setCircle(x, y, Math.abs(radius)), label);
}

export function findInRect(space: Space, rect: Rect, label: string): Found {
  return findIn(space, new Hull().setRect(rect), label);
}

export function findOverlapping(space: Space, resident: Resident, label: string): Found {
  return findIn(space, hullOf(space, resident), label, resident);
}

/** A resident's collider, or the box of anything else. */
function hullOf(space: Space, target: Transformable): Hull | null {
  if (target instanceof Resident) {
    const body = space.bodyOf(target);
    return body.hasHull ? body.readHull(new Hull()) : null;
  }
  const own = target.getTransform();
  const hull = new Hull().setRect(target.getLocalBounds());
  hull.transform(space.world.ownerOf(target)?.getWorldTransform().combine(own) ?? own);
  return target.kind === "circle" ? hull.round() : hull;
}

export function overlaps(space: Space, a: Transformable, b: Transformable): boolean {
  const [first, second] = [hullOf(space, a), hullOf(space, b)];
  if (!first || !second) return false;
  if (b instanceof Resident && b.body!.terrain) return touches(first, b.body!);
  if (a instanceof Resident && a.body!.terrain) return touches(second, a.body!);
  return new Overlap().test(first, second);
}

export interface RayHit {
  readonly hit: boolean;
  readonly point: Vector2;
  readonly normal: Vector2;
  readonly object: Resident | null;
  readonly distance: number;
}

/** A ray passes out of whatever it starts inside, and through `except` with all of its parts. */
export function raycast(
  space: Space,
  from: Vector2,
  to: Vector2,
  label: string,
  except: Resident | null,
): RayHit {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (!Number.isFinite(dx + dy)) {
    throw new Fault(`a ray's ends must be finite, but are [${from.x},${from.y}] and [${to.x},${to.y}]`);
  }
  const point = new Hull().setCircle(from.x, from.y, 0);
  const first = new FirstHit();
  for (const body of space.near(point, dx, dy)) {
    const { resident } = body;
    if (!resident.is(label) || resident.root === except?.root) continue;
    body.eachHull(point, dx, dy, (hull, isOneWay) => first.try(point, dx, dy, hull, resident, isOneWay));
  }
  return {
    hit: first.isHit,
    point: first.isHit ? new Vector2(tidy(from.x + dx * first.time), tidy(from.y + dy * first.time)) : to,
    normal: new Vector2(first.normalX, first.normalY),
    object: first.other,
    distance: tidy(Math.sqrt(dx * dx + dy * dy) * first.time),
  };
}
