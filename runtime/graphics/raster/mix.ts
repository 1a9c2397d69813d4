import { BLEND_MODES, type BlendEquation, type BlendFactor, type BlendMode, sameBlend } from "../blend.ts";

/** Blends `color`, whose channels run from 0 to 255, into the pixel at an offset. */
export type Mix = (color: Float64Array, bytes: Uint8Array, at: number) => void;

type Factor = (source: number, sourceAlpha: number, destination: number, destinationAlpha: number) => number;
type Equation = (
  source: number,
  sourceFactor: number,
  destination: number,
  destinationFactor: number,
) => number;

const FACTORS: Readonly<Record<BlendFactor, Factor>> = {
  zero: () => 0,
  one: () => 255,
  srcColor: (source) => source,
  oneMinusSrcColor: (source) => 255 - source,
  srcAlpha: (_, alpha) => alpha,
  oneMinusSrcAlpha: (_, alpha) => 255 - alpha,
  dstColor: (_, __, destination) => destination,
  oneMinusDstColor: (_, __, destination) => 255 - destination,
  dstAlpha: (_, __, ___, alpha) => alpha,
  oneMinusDstAlpha: (_, __, ___, alpha) => 255 - alpha,
};

const EQUATIONS: Readonly<Record<BlendEquation, Equation>> = {
  add: (source, f, destination, g) => (source * f + destination * g) / 255,
  subtract: (source, f, destination, g) => (source * f - destination * g) / 255,
  reverseSubtract: (source, f, destination, g) => (destination * g - source * f) / 255,
  min: (source, _, destination) => Math.min(source, destination),
  max: (source, _, destination) => Math.max(source, destination),
};

function toByte(value: number): number {
  return value > 0 ? (value < 255 ? value + 0.5 : 255) : 0;
}

function mixByAlpha(color: Float64Array, bytes: Uint8Array, at: number): void {
  const alpha = color[3]! / 255;
  if (alpha === 0) return;
  const rest = 1 - alpha;
  bytes[at] = color[0]! * alpha + bytes[at]! * rest + 0.5;
  bytes[at + 1] = color[1]! * alpha + bytes[at + 1]! * rest + 0.5;
  bytes[at + 2] = color[2]! * alpha + bytes[at + 2]! * rest + 0.5;
  bytes[at + 3] = color[3]! + bytes[at + 3]! * rest + 0.5;
}

/** @param isOpaque The target's alpha stays 255, as the window's does. */
export function mixFor(mode: BlendMode, isOpaque: boolean): Mix {
  if (sameBlend(mode, BLEND_MODES.alpha)) return mixByAlpha;
  const forColor = [FACTORS[mode[0]], FACTORS[mode[1]], EQUATIONS[mode[2]]] as const;
  const forAlpha = [FACTORS[mode[3]], FACTORS[mode[4]], EQUATIONS[mode[5]]] as const;
  return (color, bytes, at) => {
    const over = color[3]!;
    const under = bytes[at + 3]!;
    for (let channel = 0; channel < (isOpaque ? 3 : 4); channel++) {
      const parts = channel < 3 ? forColor : forAlpha;
      const source = color[channel]!;
      const destination = bytes[at + channel]!;
      const sourceFactor = parts[0](source, over, destination, under);
      const destinationFactor = parts[1](source, over, destination, under);
      bytes[at + channel] = toByte(parts[2](source, sourceFactor, destination, destinationFactor));
    }
  };
}
