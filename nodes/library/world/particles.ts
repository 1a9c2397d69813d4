import { BLEND_MODES } from "../../../runtime/graphics/blend.ts";
import { type Code, js, type Operand, rt, system } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle, type PinSpecs } from "../../declaration/pin.ts";
import { PIXELS_PER_SECOND, record } from "./pins.ts";

const PARTICLES = system(rt.Particles);
const EMITTER = handle("particle emitter");
const RATE = { type: "number", default: 30, help: "Particles per second." } as const;
const COUNT = { type: "number", default: 20 } as const;

const STYLE = {
  color: { type: "Color", default: "#ffffff" },
  size: { type: "number", default: 6, help: "A particle's width in pixels." },
  speed: { type: "number", default: 120, help: PIXELS_PER_SECOND },
  life: { type: "number", default: 0.6, help: "In seconds." },
  direction: { type: "number", folded: true, help: "In degrees: 0 is right, and -90 is up." },
  spread: { type: "number", default: 360, folded: true, help: "The width of the fan, in degrees." },
  endColor: { type: "Color", folded: true, mayBeUnset: true, help: "Unset, a particle fades out." },
  endScale: { type: "number", default: 0.5, folded: true, help: "Its last size, as a share of its first." },
  gravity: { type: "Vector2", folded: true, help: "Added to its velocity in each second." },
  drag: { type: "number", folded: true, help: "How fast it slows: 0 is never, and 5 is soon." },
  radius: { type: "number", folded: true, help: "It starts anywhere within this of the emitter." },
  variety: {
    type: "number",
    default: 0.5,
    folded: true,
    help: "The most that chance takes off its speed and life, from 0 to 1.",
  },
  texture: handle("texture", { optional: true, folded: true, help: "Unwired, a particle is a square." }),
  blend: { type: "string", default: "alpha", choices: Object.keys(BLEND_MODES), folded: true },
  layer: { type: "number", folded: true },
} as const satisfies PinSpecs;

function styleOf(inputs: Readonly<Record<keyof typeof STYLE, Operand>>): Code {
  const hasNoDefault = (name: string): boolean => name === "endColor" || name === "texture";
  return record(Object.entries(inputs).filter(([name, input]) => input.given || !hasNoDefault(name)));
}

export const PARTICLE_NODES = family("Particles", [
  defineAction({
    type: "BurstParticles",
    help: "Throws out some particles once. Draw World draws them, and they clear themselves away.",
    keywords: ["explosion", "sparks", "effect", "blood", "confetti"],
    inputs: { position: "Vector2", count: COUNT, ...STYLE },
    emit: ({ position, count, ...style }) =>
      js`${PARTICLES}.burst(${position.x}, ${position.y}, ${count}, ${styleOf(style)})`,
  }),
  defineAction({
    type: "CreateEmitter",
    help: "A steady source of particles, which Draw World draws. Move it, or attach it to an object to leave a trail.",
    keywords: ["particles", "smoke", "fire", "trail", "rain", "effect"],
    inputs: { position: "Vector2", rate: RATE, ...STYLE },
    outputs: { emitter: EMITTER },
    emit: ({ position, rate, ...style }) =>
      js`${PARTICLES}.createEmitter(${position.x}, ${position.y}, ${rate}, ${styleOf(style)})`,
  }),
  defineAction({
    type: "EmitParticles",
    help: "Makes an emitter throw out some particles at once.",
    keywords: ["burst", "puff"],
    inputs: { emitter: EMITTER, count: COUNT },
    emit: ({ emitter, count }) => js`${emitter}.emit(${count})`,
  }),
  defineAction({
    type: "SetEmitterRate",
    help: "Changes how many particles an emitter makes. At 0 it rests.",
    keywords: ["particles", "stop", "start"],
    inputs: { emitter: EMITTER, rate: RATE },
    emit: ({ emitter, rate }) => js`${emitter}.setRate(${rate})`,
  }),
  definePure({
    type: "CountParticles",
    help: "How many of an emitter's particles are alive.",
    inputs: { emitter: EMITTER },
    outputs: { count: "number" },
    emit: ({ emitter }) => js`${emitter}.count`,
  }),
]);
