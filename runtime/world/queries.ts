import type { ObjectType } from "../core/population.ts";
import type { Transformable } from "../graphics/transformable.ts";
import type { Vector2 } from "../math/vector2.ts";
import { isOfType } from "./game-object.ts";
import type { Resident } from "./resident.ts";
import type { World } from "./world.ts";

export function inSpawningOrder<Kind extends Resident>(residents: Iterable<Kind>): Kind[] {
  return [...residents].sort((a, b) => a.serial - b.serial);
}

export function allOfType(world: World, type: ObjectType): Resident[] {
  return inSpawningOrder(world.labelled(type.name)).filter((resident) => isOfType(resident, type));
}

export function allLabelled(world: World, label: string): Resident[] {
  return inSpawningOrder(world.labelled(label));
}

export interface Nearest {
  readonly found: boolean;
  readonly object: Resident | null;
  /** The starting point, if nothing was found. */
  readonly position: Vector2;
  readonly distance: number;
}

/** Measured between positions. Of two that are equally near, the older wins. A range of 0 is endless. */
export function findNearest(
  world: World,
  label: string,
  from: Vector2,
  range: number,
  except: Transformable | null,
): Nearest {
  const { x, y } = from;
  let object: Resident | null = null;
  let least = range > 0 ? range * range : Infinity;
  for (const resident of world.labelled(label)) {
    const at = resident.owner ? world.positionOf(resident) : resident;
    const square = (at.x - x) * (at.x - x) + (at.y - y) * (at.y - y);
    const isNearer = square < least || (square === least && resident.serial < (object?.serial ?? Infinity));
    if (!isNearer || resident === except) continue;
    object = resident;
    least = square;
  }
  return {
    found: object !== null,
    object,
    position: object ? world.positionOf(object) : from,
    distance: object ? Math.sqrt(least) : 0,
  };
}

export function setTagged(resident: Resident, tag: string, isTagged: boolean): void {
  const others = resident.traits.tags.filter((each) => each !== tag);
  resident.change({ tags: isTagged ? [...others, tag] : others });
}
