// The roles that span families. Handles in one role answer to the same methods, whatever their class.
import type { Role } from "../declaration/pin.ts";

export const SHAPE: Role = { name: "shape", kinds: ["rectangle", "circle", "convex shape", "line"] };

/** Has the methods of `Transformable`, and local and global bounds. */
export const TRANSFORMABLE: Role = {
  name: "transformable",
  kinds: ["sprite", ...SHAPE.kinds, "text", "pickup", "object", "tile map", "particle emitter"],
};

/** What Move, Rotate, SetRotation and GetRotation take. */
export const MOVABLE: Role = { name: "transformable", kinds: [...TRANSFORMABLE.kinds, "view"] };

/** Implements `Drawable`. */
export const DRAWABLE: Role = {
  name: "drawable",
  kinds: [...TRANSFORMABLE.kinds, "vertex array"],
};

/** Has `setColor` and `getColor`. */
export const COLORED: Role = {
  name: "drawable",
  kinds: ["sprite", ...SHAPE.kinds, "text", "pickup", "object"],
};

/** Has `setOutline`. */
export const OUTLINED: Role = { name: "shape", kinds: [...SHAPE.kinds, "text"] };

/** Has `getSize`. */
export const SIZED: Role = {
  name: "sized",
  kinds: ["texture", "image", "view", "rectangle", "render texture", "tile map"],
};

/** Has `setSmooth` and `isSmooth`. */
export const SMOOTHABLE: Role = { name: "texture", kinds: ["texture", "render texture", "font"] };
