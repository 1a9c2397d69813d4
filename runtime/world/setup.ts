// What an object type says in the file beside its fields and graph. The checker, the editor's form
// and the spawner all read these tables.
import type { AssetFamily } from "../core/program.ts";

export interface SetupField {
  readonly type: "number" | "boolean" | "string" | "Vector2" | "Rect" | "Color" | "List<string>";
  /** A literal, written as on a pin. */
  readonly default: number | boolean | string | readonly number[] | readonly string[];
  readonly help: string;
  readonly choices?: readonly string[];
  readonly asset?: AssetFamily;
  /** The least that a number, or each number of a vector, may be. */
  readonly min?: number;
  readonly required?: boolean;
  /** Rarely used. */
  readonly folded?: boolean;
}

export type SetupFields = Readonly<Record<string, SetupField>>;

export const COLLIDERS = ["box", "circle", "none"] as const;
export const SOLIDITIES = ["no", "yes", "oneWay"] as const;

/** The type's own keys. It may also have the lists `parts` and `clips`. */
export const OBJECT_FIELDS = {
  tags: { type: "List<string>", default: [], help: "Words that queries and On Overlap find it by." },
  layer: { type: "number", default: 0, help: "Higher layers are drawn in front." },
  collider: { type: "string", default: "box", choices: COLLIDERS, help: "The shape that it collides as." },
  colliderArea: {
    type: "Rect",
    default: [0, 0, 0, 0],
    help: "What the collider fills. Empty means all of its parts.",
  },
  solid: {
    type: "string",
    default: "no",
    choices: SOLIDITIES,
    help: "Whether it stops Move And Slide. A one-way solid does so only from above.",
  },
  visible: { type: "boolean", default: true, folded: true, help: "Whether it is drawn." },
  pausable: {
    type: "boolean",
    default: true,
    folded: true,
    help: "Turn it off for a menu that works while the world is paused.",
  },
} as const satisfies SetupFields;

const PLACEMENT = {
  color: { type: "Color", default: "#ffffff", help: "A sprite's tint, or the fill." },
  position: { type: "Vector2", default: [0, 0], help: "Where it sits in the object." },
  anchor: {
    type: "Vector2",
    default: [0.5, 0.5],
    folded: true,
    help: "Its origin: [0, 0] is its top left, [1, 1] its bottom right.",
  },
  rotation: { type: "number", default: 0, folded: true, help: "Degrees, clockwise." },
  scale: { type: "Vector2", default: [1, 1], folded: true, help: "A negative factor flips it." },
  name: { type: "string", default: "", folded: true, help: "What Get Part finds it by." },
} as const satisfies SetupFields;

const OUTLINE = {
  outline: { type: "number", default: 0, folded: true, help: "The thickness of its outline." },
  outlineColor: { type: "Color", default: "#000000", folded: true, help: "The colour of its outline." },
} as const satisfies SetupFields;

/** The keys of an item of `parts`, by its `kind`. */
export const PART_FIELDS = {
  sprite: {
    texture: {
      type: "string",
      default: "",
      asset: "image",
      required: true,
      help: "An image, or a sprite sheet.",
    },
    frameSize: {
      type: "Vector2",
      default: [0, 0],
      min: 0,
      help: "The size of one frame of a sheet. Zero means the whole image.",
    },
    frame: {
      type: "number",
      default: 0,
      min: 0,
      folded: true,
      help: "The frame that it starts on, counted in rows from 0.",
    },
    smooth: {
      type: "boolean",
      default: false,
      folded: true,
      help: "Smooths its texture when it is scaled or turned.",
    },
    ...PLACEMENT,
  },
  rectangle: {
    size: { type: "Vector2", default: [32, 32], min: 0, help: "Its width and height." },
    ...PLACEMENT,
    ...OUTLINE,
  },
  circle: {
    radius: { type: "number", default: 16, min: 0, help: "Half its width." },
    ...PLACEMENT,
    ...OUTLINE,
  },
  text: {
    string: { type: "string", default: "Text", help: "What it says." },
    size: { type: "number", default: 30, min: 1, help: "The character size in pixels." },
    font: { type: "string", default: "", asset: "font", help: "Empty means the built-in font." },
    ...PLACEMENT,
    ...OUTLINE,
  },
} as const satisfies Readonly<Record<string, SetupFields>>;

/** The keys of an item of `clips`. A clip plays on the first sprite that has a `frameSize`. */
export const CLIP_FIELDS = {
  name: { type: "string", default: "", required: true, help: "What Play Clip calls it." },
  first: { type: "number", default: 0, min: 0, help: "Its first frame, counted in rows from 0." },
  count: { type: "number", default: 1, min: 1, help: "How many frames it has." },
  fps: { type: "number", default: 10, min: 0, help: "Frames per second." },
  loop: { type: "boolean", default: true, help: "Whether it starts again at its end." },
  autoplay: { type: "boolean", default: false, help: "Plays from the moment of spawning." },
} as const satisfies SetupFields;

export type PartKind = keyof typeof PART_FIELDS;

interface LiteralTypes {
  number: number;
  boolean: boolean;
  string: string;
  Vector2: readonly [number, number];
  Rect: readonly [number, number, number, number];
  Color: string | readonly [number, number, number, number?];
  "List<string>": readonly string[];
}

/** The values of a table's keys, with none left out. */
export type Filled<Fields extends SetupFields> = {
  readonly [Key in keyof Fields]: Fields[Key] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : LiteralTypes[Fields[Key]["type"]];
};

export type PartSetup<Kind extends PartKind = PartKind> = Filled<(typeof PART_FIELDS)[Kind]>;
export type Clip = Filled<typeof CLIP_FIELDS>;

/** Adds the defaults to values that the checker has passed. */
export function withDefaults<Fields extends SetupFields>(fields: Fields, given: object = {}): Filled<Fields> {
  const defaults = Object.entries(fields).map(([key, field]) => [key, field.default]);
  return { ...Object.fromEntries(defaults), ...given } as Filled<Fields>;
}
