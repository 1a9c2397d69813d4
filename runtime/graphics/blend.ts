import { Fault } from "../core/fault.ts";

export const BLEND_FACTORS = [
  "zero",
  "one",
  "srcColor",
  "oneMinusSrcColor",
  "dstColor",
  "oneMinusDstColor",
  "srcAlpha",
  "oneMinusSrcAlpha",
  "dstAlpha",
  "oneMinusDstAlpha",
] as const;
export const BLEND_EQUATIONS = ["add", "subtract", "reverseSubtract", "min", "max"] as const;

export type BlendFactor = (typeof BLEND_FACTORS)[number];
export type BlendEquation = (typeof BLEND_EQUATIONS)[number];

/** In the order of SFML's constructor. */
export type BlendMode = readonly [
  colorSource: BlendFactor,
  colorDestination: BlendFactor,
  colorEquation: BlendEquation,
  alphaSource: BlendFactor,
  alphaDestination: BlendFactor,
  alphaEquation: BlendEquation,
];

export const BLEND_MODES = {
  alpha: ["srcAlpha", "oneMinusSrcAlpha", "add", "one", "oneMinusSrcAlpha", "add"],
  add: ["srcAlpha", "one", "add", "one", "one", "add"],
  multiply: ["dstColor", "zero", "add", "dstColor", "zero", "add"],
  none: ["one", "zero", "add", "one", "zero", "add"],
  min: ["one", "one", "min", "one", "one", "min"],
  max: ["one", "one", "max", "one", "one", "max"],
  premultiplied: ["one", "oneMinusSrcAlpha", "add", "one", "oneMinusSrcAlpha", "add"],
  subtract: ["srcAlpha", "one", "reverseSubtract", "zero", "one", "add"],
  erase: ["zero", "one", "add", "zero", "oneMinusSrcAlpha", "add"],
} as const satisfies Record<string, BlendMode>;

/** A mode by its name, or from the six words of a `BlendMode` with spaces between them. */
export function blendMode(text: string): BlendMode {
  if (Object.hasOwn(BLEND_MODES, text)) return BLEND_MODES[text as keyof typeof BLEND_MODES];
  const words = text.split(" ");
  const allowed = (index: number): readonly string[] => (index % 3 === 2 ? BLEND_EQUATIONS : BLEND_FACTORS);
  if (words.length === 6 && words.every((word, index) => allowed(index).includes(word))) {
    return words as unknown as BlendMode;
  }
  throw new Fault(
    `${JSON.stringify(text)} is no blend mode. Use ${Object.keys(BLEND_MODES).join(", ")}, or Make Blend Mode`,
  );
}

export function sameBlend(a: BlendMode, b: BlendMode): boolean {
  return a === b || a.every((word, index) => word === b[index]);
}
