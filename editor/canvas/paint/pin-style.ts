import { itemType, isList, leafType, type PinType } from "../../../nodes/graph/types.ts";

/** Shapes tell types apart where colours cannot. */
export type PinGlyph =
  | "arrow"
  | "circle"
  | "square"
  | "diamond"
  | "triangle"
  | "hexagon"
  | "bar"
  | "drop"
  | "slant"
  | "star"
  | "list"
  | "map";

type PinToken = `--pin-${string}`;

const STYLES: Partial<Record<PinType, readonly [PinToken, PinGlyph]>> = {
  number: ["--pin-number", "circle"],
  boolean: ["--pin-boolean", "square"],
  string: ["--pin-string", "triangle"],
  Vector2: ["--pin-vector", "diamond"],
  Vector3: ["--pin-vector", "diamond"],
  Rect: ["--pin-rect", "bar"],
  Color: ["--pin-color", "drop"],
  Transform: ["--pin-transform", "slant"],
  handle: ["--pin-handle", "hexagon"],
};

/** The design token with the colour of a type. An exit or entrance has no type. */
export function pinToken(type: PinType | undefined): PinToken {
  return type === undefined ? "--pin-exec" : (STYLES[leafType(type)]?.[0] ?? "--pin-any");
}

export function pinGlyph(type: PinType | undefined): PinGlyph {
  if (type === undefined) return "arrow";
  if (itemType(type)) return isList(type) ? "list" : "map";
  return STYLES[type]?.[1] ?? "star";
}
