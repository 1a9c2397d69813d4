import { Sound } from "../../audio/sound.ts";
import { SoundBuffer } from "../../audio/sound-buffer.ts";
import { Handle } from "../../core/handle.ts";
import { toText, type Value } from "../../core/value.ts";
import { Image, type Pixels } from "../../graphics/image.ts";
import { RenderTexture } from "../../graphics/render-texture.ts";
import { Sprite } from "../../graphics/sprite.ts";
import { Text } from "../../graphics/text/text.ts";
import { Texture } from "../../graphics/texture.ts";
import { Transformable } from "../../graphics/transformable.ts";
import { VertexArray } from "../../graphics/vertex-array.ts";
import { View } from "../../graphics/view.ts";
import { Color } from "../../math/color.ts";
import type { Rect } from "../../math/rect.ts";
import { Vector2 } from "../../math/vector2.ts";
import { GameObject } from "../../world/game-object.ts";
import { Pickup } from "../../world/pickup.ts";
import { Resident } from "../../world/resident.ts";
import { declaredIn } from "../records.ts";

/** A value as the editor shows it. Plain data, which later changes to the value do not reach. */
export interface Shown {
  readonly text: string;
  /** The exact text, where `text` is rounded or cut short. */
  readonly whole?: string;
  readonly color?: readonly number[];
  /** The address of a thumbnail. */
  readonly picture?: string | undefined;
  /** The serial of a living object, pickup, tile map or emitter, by which it can be selected. */
  readonly serial?: number;
  readonly items?: readonly Named[];
  /** How many more items it has. */
  readonly more?: number;
}

export type Named = readonly [name: string, shown: Shown];

export type Thumbnailer = (source: Texture | Pixels, area?: Rect) => string | undefined;

export const SHOWN_ITEMS = 100;
const SHOWN_CHARACTERS = 200;
const WHOLE_CHARACTERS = 2000;
const PREVIEWED_ITEMS = 4;
/** Of all that one value opens to. */
const MAX_INNER_VALUES = 1500;

function rounded(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(6)));
}

function sizeOf({ width, height }: { width: number; height: number }): string {
  return `${width} × ${height}`;
}

export function nameOf(handle: Handle): string {
  const name =
    handle instanceof Resident ? `${handle.traits.name || handle.kind} #${handle.serial}` : handle.kind;
  if (!handle.alive) return `${name} (destroyed)`;
  if (handle instanceof Texture || handle instanceof Image) return `${name} ${sizeOf(handle)}`;
  if (handle instanceof RenderTexture) return `${name} ${sizeOf(handle.surface)}`;
  if (handle instanceof Text) return `${name} ${briefly(handle.settings.string)}`;
  if (handle instanceof Sound) return `${name} ${handle.buffer.path}, ${handle.status}`;
  return handle instanceof SoundBuffer ? `${name} ${handle.path}` : name;
}

function briefly(value: Value, isInner = false): string {
  if (typeof value === "number") return rounded(value);
  if (typeof value === "string")
    return JSON.stringify(value.slice(0, SHOWN_CHARACTERS)) + (value.length > SHOWN_CHARACTERS ? "…" : "");
  if (typeof value === "boolean" || value === null) return String(value ?? "none");
  if (value instanceof Handle) return nameOf(value);
  if (value instanceof Map) return `map of ${value.size}`;
  if (!Array.isArray(value)) return `[${value.toJSON().map(rounded).join(", ")}]`;
  if (isInner || value.length === 0) return `list of ${value.length}`;
  const first = value.slice(0, PREVIEWED_ITEMS).map((item) => briefly(item, true));
  return `list of ${value.length}: ${first.join(", ")}${value.length > PREVIEWED_ITEMS ? ", …" : ""}`;
}

function propertiesOf(handle: Handle): [string, Value][] {
  const properties = handle instanceof GameObject ? declaredIn(handle.fields) : [];
  const add = (more: Record<string, Value>): unknown => properties.push(...Object.entries(more));
  if (handle instanceof Transformable) {
    const { x, y, rotation, scaleX, scaleY } = handle;
    add({ position: new Vector2(x, y), rotation, scale: new Vector2(scaleX, scaleY) });
  }
  if (handle instanceof Resident) add({ layer: handle.traits.layer, visible: handle.traits.visible });
  if (handle instanceof GameObject) add({ tags: [...handle.traits.tags], parts: [...handle.parts] });
  if (handle instanceof Pickup) add({ spawned: handle.isSpawned });
  if (handle instanceof Sprite)
    add({ texture: handle.getTexture(), "texture rect": handle.getTextureRect(), color: handle.getColor() });
  if (handle instanceof Texture) add({ smooth: handle.isSmooth(), repeated: handle.isRepeated() });
  if (handle instanceof VertexArray) add({ vertices: handle.getVertexCount() });
  if (handle instanceof View)
    add({ center: new Vector2(handle.x, handle.y), size: handle.getSize(), rotation: handle.rotation });
  if (handle instanceof Sound)
    add({ volume: handle.volume, pitch: handle.pitch, offset: handle.getPlayingOffset() });
  if (handle instanceof Sound || handle instanceof SoundBuffer) add({ duration: handle.getDuration() });
  return properties;
}

function contentsOf(value: Value): { entries: [string, Value][]; count: number } {
  if (Array.isArray(value))
    return {
      entries: value.slice(0, SHOWN_ITEMS).map((item, index) => [`${index}`, item]),
      count: value.length,
    };
  const entries = value instanceof Handle && value.alive ? propertiesOf(value) : [];
  if (!(value instanceof Map)) return { entries, count: entries.length };
  for (const entry of value) if (entries.push(entry) === SHOWN_ITEMS) break;
  return { entries, count: value.size };
}

/** Describes values, and only ever reads them. */
export class Describer {
  /** Counts the values described, as a measure of time and memory spent. */
  work = 0;
  readonly #thumbnail: Thumbnailer;

  constructor(thumbnail: Thumbnailer = () => undefined) {
    this.#thumbnail = thumbnail;
  }

  /** @param depth How many levels of items and properties to open. Nearer ones come first. */
  show(value: Value, depth = 3): Shown {
    const limit = this.work + MAX_INNER_VALUES;
    const root = this.#alone(value);
    const queue: [Value, Shown, number][] = [[value, root, depth]];
    for (const [each, shown, left] of queue) {
      if (left === 0 || this.work >= limit) break;
      const { entries, count } = contentsOf(each);
      if (count === 0) continue;
      const items = entries.map(([name, item]): Named => {
        const inner = this.#alone(item);
        if (typeof item === "object") queue.push([item, inner, left - 1]);
        return [name, inner];
      });
      Object.assign(shown, { items, more: count - items.length });
    }
    return root;
  }

  showAll(entries: readonly (readonly [string, Value])[], depth?: number): Named[] {
    return entries.map(([name, value]) => [name, this.show(value, depth)]);
  }

  #alone(value: Value): Shown {
    this.work++;
    const text = briefly(value);
    if (value instanceof Color) return { text, color: value.toJSON() };
    if (value instanceof Handle)
      return {
        text,
        picture: this.#pictureOf(value),
        ...(value instanceof Resident && value.alive && { serial: value.serial }),
      };
    if (typeof value === "string")
      return value.length > SHOWN_CHARACTERS ? { text, whole: value.slice(0, WHOLE_CHARACTERS) } : { text };
    return Array.isArray(value) || value instanceof Map ? { text } : { text, whole: toText(value) };
  }

  #pictureOf(handle: Handle): string | undefined {
    if (handle instanceof Texture || handle instanceof Image) return this.#thumbnail(handle);
    if (handle instanceof RenderTexture) return this.#thumbnail(handle.getTexture());
    const sprite =
      handle instanceof GameObject ? handle.parts.find((part) => part instanceof Sprite) : handle;
    if (!(sprite instanceof Sprite || sprite instanceof Pickup)) return undefined;
    const texture = sprite.getTexture();
    return texture ? this.#thumbnail(texture, sprite.getTextureRect()) : undefined;
  }
}
