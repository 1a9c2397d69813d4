import { Fault } from "../core/fault.ts";
import { pow } from "./powers.ts";
import { cos, sin } from "./trigonometry.ts";

/** Maps progress from 0 to 1 onto a curve that is exactly 0 at the start and exactly 1 at the end. */
export type Easing = (progress: number) => number;

/** How far the back curve pulls away: by a tenth of the whole. */
const OVERSHOOT = 1.70158;

/** Four arcs of a ball that keeps a quarter of its height at each bounce, played backwards. */
function bounce(t: number): number {
  const time = (1 - t) * 2.75;
  const [peak, height] =
    time < 1 ? [0, 1] : time < 2 ? [1.5, 1 / 4] : time < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64];
  return height - (time - peak) * (time - peak);
}

/** Each curve as it eases in. The other two directions are its mirror images. */
const CURVES = {
  Sine: (t) => 1 - cos(t * 90),
  Quad: (t) => t * t,
  Cubic: (t) => t * t * t,
  Quart: (t) => t * t * t * t,
  Quint: (t) => t * t * t * t * t,
  Expo: (t) => pow(2, 10 * t - 10),
  Circ: (t) => 1 - Math.sqrt(1 - t * t),
  Back: (t) => t * t * ((OVERSHOOT + 1) * t - OVERSHOOT),
  Elastic: (t) => -pow(2, 10 * t - 10) * sin((10 * t - 10.75) * 120),
  Bounce: bounce,
} satisfies Record<string, Easing>;

function pinned(curve: Easing): Easing {
  return (t) => (t <= 0 ? 0 : t >= 1 ? 1 : curve(t));
}

function allEasings(): Map<string, Easing> {
  const easings = new Map([["linear", pinned((t) => t)]]);
  for (const [name, curve] of Object.entries<Easing>(CURVES)) {
    const easeOut: Easing = (t) => 1 - curve(1 - t);
    const easeInOut: Easing = (t) => (t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2);
    easings.set(`in${name}`, pinned(curve));
    easings.set(`out${name}`, pinned(easeOut));
    easings.set(`inOut${name}`, pinned(easeInOut));
  }
  return easings;
}

/** By name: "linear", "inQuad", "outBounce", "inOutSine" and so on. */
export const EASINGS: ReadonlyMap<string, Easing> = /* @__PURE__ */ allEasings();

export function easingNamed(name: string): Easing {
  const easing = EASINGS.get(name);
  if (easing) return easing;
  throw new Fault(
    `there is no easing ${JSON.stringify(name.slice(0, 60))}. Use "linear", or in, out or inOut followed by ` +
      `one of ${Object.keys(CURVES).join(", ")}, as in "outQuad"`,
  );
}

export function ease(progress: number, name: string): number {
  return easingNamed(name)(progress);
}
