import { Fault } from "../../core/fault.ts";
import type { Sprite } from "../../graphics/sprite.ts";
import { Rect } from "../../math/rect.ts";
import type { GameObject } from "../game-object.ts";

export type FrameSize = readonly [width: number, height: number];

/** Where a frame lies in a sprite's texture. Frames count along its rows from 0. */
export function frameRect(sprite: Sprite, [width, height]: FrameSize, frame: number): Rect {
  const texture = sprite.getTexture();
  if (!texture) throw new Fault("the sprite has no texture");
  if (!(width >= 1 && height >= 1))
    throw new Fault(`a frame must be at least 1 x 1, but is ${width} x ${height}`);
  const columns = Math.floor(texture.width / width);
  const count = columns * Math.floor(texture.height / height);
  if (!(frame >= 0 && frame < count)) {
    throw new Fault(
      `frame ${frame} is outside the sheet: ${texture.width} x ${texture.height} pixels hold ${count} frames of ${width} x ${height}, counted from 0`,
    );
  }
  return new Rect((Math.floor(frame) % columns) * width, Math.floor(frame / columns) * height, width, height);
}

/** The starting part that an object's clips play on. */
export function sheetOf(object: GameObject): { readonly sprite: Sprite; readonly size: FrameSize } {
  const { sheet } = object.blueprint;
  if (!sheet) throw new Fault(`${object.type.name} has no sprite with a frame size among its starting parts`);
  return { sprite: object.startingParts[sheet.index] as Sprite, size: sheet.size };
}

export function showFrame(object: GameObject, frame: number): void {
  const { sprite, size } = sheetOf(object);
  sprite.setTextureRect(frameRect(sprite, size, frame));
}
