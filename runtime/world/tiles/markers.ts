import { Fault } from "../../core/fault.ts";
import { entriesOfRecord } from "../../core/record.ts";
import { toText, type Value } from "../../core/value.ts";
import { Color, parseColor } from "../../math/color.ts";
import { Rect } from "../../math/rect.ts";
import { Vector2 } from "../../math/vector2.ts";
import type { GameObject } from "../game-object.ts";
import type { Spawner } from "../spawner.ts";
import type { Marker, PropertyValue } from "./plan.ts";
import type { TileMap } from "./tile-map.ts";

export interface Marks {
  readonly found: boolean;
  readonly point: Vector2;
  readonly points: Vector2[];
  readonly area: Rect;
}

/** By name or class, in the world's coordinates. The empty name finds all. */
export function findMarkers(map: TileMap, name: string): Marks {
  const toWorld = map.getWorldTransform();
  const markers = map.plan.markers.filter((each) => name === "" || each.name === name || each.type === name);
  const points = markers.flatMap((marker) => marker.points.map(({ x, y }) => toWorld.transformPoint(x, y)));
  const area = markers[0] ? toWorld.transformRect(markers[0].area) : new Rect(0, 0, 0, 0);
  return { found: markers.length > 0, point: points[0] ?? new Vector2(0, 0), points, area };
}

/** A property as the same type as a field's starting value. */
function asField(property: PropertyValue, start: Value): Value | undefined {
  if (typeof property === typeof start) return property;
  if (typeof property !== "string") return typeof start === "string" ? String(property) : undefined;
  if (start instanceof Color) return parseColor(property);
  const numbers = property
    .replace(/[[\]]/g, "")
    .split(",")
    .map((text) => (text.trim() === "" ? NaN : Number(text)));
  if (!numbers.every(Number.isFinite)) return undefined;
  if (start instanceof Vector2 && numbers.length === 2) return new Vector2(numbers[0]!, numbers[1]!);
  return typeof start === "number" && numbers.length === 1 ? numbers[0] : undefined;
}

function fieldsFor({ type, name, properties }: Marker, starts: Readonly<Record<string, Value>>): object {
  const entries = [...properties].filter(([field]) => Object.hasOwn(starts, field));
  return Object.fromEntries(
    entries.map(([field, property]) => {
      const value = asField(property, starts[field]!);
      if (value !== undefined) return [field, value];
      throw new Fault(
        `the property ${JSON.stringify(field)} of the map's ${type || name} is ${JSON.stringify(property)}, ` +
          `but its field needs a value like ${toText(starts[field]!)}`,
      );
    }),
  );
}

/** Spawns an object at the centre of each marker whose class, or else whose name, is an object type. */
export function spawnMarkers(map: TileMap, spawner: Spawner): GameObject[] {
  const { types } = map.world.game.population;
  const toWorld = map.getWorldTransform();
  const spawned = map.plan.markers.flatMap((marker) => {
    const type = types.get(marker.type) ?? types.get(marker.name);
    if (!type) return [];
    const { left, top, width, height } = marker.area;
    const { x, y } = toWorld.transformPoint(left + width / 2, top + height / 2);
    const fields = fieldsFor(marker, Object.fromEntries(entriesOfRecord(new type.definition.fields())));
    // A type with nothing to measure, such as a trigger or an unseen wall, collides as the area drawn in the map.
    const area = width > 0 && height > 0 ? new Rect(-width / 2, -height / 2, width, height) : undefined;
    return spawner.spawn(type, x, y, fields, marker.rotation, area);
  });
  return spawned.filter((object) => object.alive);
}
