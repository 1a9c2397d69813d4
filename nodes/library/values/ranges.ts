import { EASINGS } from "../../../runtime/math/easing.ts";
import { game, js, rt } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import { componentwise, difference } from "./componentwise.ts";

const BOUND = { type: "N", orNumber: true } as const;
const ONE = { type: "number", default: 1 } as const;

export const RANGES = family("Ranges and blending", [
  definePure({
    type: "Clamp",
    help: "Keeps a number, or each component of a vector, from min to max.",
    keywords: ["limit", "constrain", "bound", "saturate"],
    inputs: { value: "N", min: BOUND, max: { ...BOUND, default: 1 } },
    outputs: { result: "N" },
    emit: ({ value, min, max }) => componentwise([value, min, max], (...parts) => js`${rt.clamp}(${parts})`),
  }),
  definePure({
    type: "Wrap",
    help: "Brings a number or a vector into the range from min up to max, coming back in at the other end. Max itself becomes min.",
    keywords: ["loop", "repeat", "cycle", "screen wrap", "angle"],
    inputs: { value: "N", min: BOUND, max: { ...BOUND, default: 1 } },
    outputs: { result: "N" },
    emit: ({ value, min, max }) => componentwise([value, min, max], (...parts) => js`${rt.wrap}(${parts})`),
  }),
  definePure({
    type: "PingPong",
    help: "Goes from 0 to the length and back, again and again, as the value grows.",
    keywords: ["triangle wave", "patrol", "oscillate", "back and forth"],
    inputs: { value: "number", length: ONE },
    outputs: { result: "number" },
    emit: ({ value, length }) => js`${rt.pingPong}(${value}, ${length})`,
  }),
  definePure({
    type: "Lerp",
    help: "Blends two numbers or vectors: a where t is 0, and b where it is 1. Outside that range it carries on.",
    keywords: ["mix", "interpolate", "blend", "between"],
    inputs: { a: "N", b: "N", t: { type: "number", default: 0.5 } },
    outputs: { result: "N" },
    emit: ({ a, b, t }) => componentwise([a, b], (p, q) => js`${rt.lerp}(${p}, ${q}, ${t})`),
  }),
  definePure({
    type: "InverseLerp",
    help: "How far a value is on the way from a to b: 0 at a, and 1 at b. If they are the same it gives 0.",
    keywords: ["unlerp", "progress", "fraction", "percent"],
    inputs: { a: "number", b: ONE, value: "number" },
    outputs: { t: "number" },
    emit: ({ a, b, value }) => js`${rt.inverseLerp}(${a}, ${b}, ${value})`,
  }),
  definePure({
    type: "Remap",
    help: "Carries a number from one range over to another. Outside the first range it goes outside the second, so Clamp it if it should not.",
    keywords: ["map range", "rescale", "convert"],
    inputs: { value: "number", fromMin: "number", fromMax: ONE, toMin: "number", toMax: ONE },
    outputs: { result: "number" },
    emit: ({ value, fromMin, fromMax, toMin, toMax }) =>
      js`${rt.lerp}(${toMin}, ${toMax}, ${rt.inverseLerp}(${fromMin}, ${fromMax}, ${value}))`,
  }),
  definePure({
    type: "SmoothStep",
    help: "Rises gently from 0 to 1 as a value goes from one edge to the other.",
    keywords: ["hermite", "fade", "threshold"],
    inputs: { from: "number", to: ONE, value: "number" },
    outputs: { result: "number" },
    emit: ({ from, to, value }) => js`${rt.smoothStep}(${from}, ${to}, ${value})`,
  }),
  definePure({
    type: "Ease",
    help: "Bends progress from 0 to 1 along a curve, to feed to Lerp. An in curve starts slowly, and an out curve ends slowly.",
    keywords: ["easing", "curve", "tween", "bounce", "elastic"],
    inputs: { t: "number", easing: { type: "string", default: "inOutQuad", choices: [...EASINGS.keys()] } },
    outputs: { result: "number" },
    emit: ({ t, easing }) => js`${rt.ease}(${t}, ${easing})`,
  }),
  definePure({
    type: "MoveTowards",
    help: "Moves a number or a point straight towards another by at most a step. It arrives exactly, and never goes past.",
    keywords: ["approach", "chase", "follow", "seek"],
    inputs: { from: "N", to: "N", step: ONE },
    outputs: { result: "N" },
    emit({ from, to, step }, emitter) {
      const distance = emitter.bind(js`${rt.lengthOf}(${difference(from, to)})`, "distance");
      return componentwise([from, to], (p, q) => js`${rt.stepAlong}(${p}, ${q}, ${distance}, ${step})`);
    },
  }),
  definePure({
    type: "Damp",
    help: "One frame of gliding from a number or a point towards another. Used every frame, it halves the gap in each half-life, at any tick rate.",
    keywords: ["smooth", "follow", "decay", "lerp", "camera"],
    inputs: { from: "N", to: "N", halfLife: { type: "number", default: 0.1, help: "in seconds" } },
    outputs: { result: "N" },
    emit({ from, to, halfLife }, emitter) {
      const share = emitter.bind(js`1 - ${rt.pow}(0.5, ${game}.dt / Math.max(${halfLife}, 0))`, "share");
      return componentwise([from, to], (p, q) => js`${rt.lerp}(${p}, ${q}, ${share})`);
    },
  }),
]);
