import { js } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { Traits } from "../../declaration/node.ts";
import type { PinOptions } from "../../declaration/pin.ts";
import { mixer, target, xyz } from "./pins.ts";

const point: PinOptions = { type: "N", default: [0, 0], help: "a Vector2 or a Vector3" };
const heading: PinOptions = { ...point, default: [0, 0, -1] };
const velocity: PinOptions = { ...point, help: "units a second, as a Vector2 or a Vector3" };
const cone = {
  innerAngle: { type: "number", default: 90, help: "the width within which it is at full volume" },
  outerAngle: { type: "number", default: 180, help: "the width beyond which it has the outer gain" },
  outerGain: { type: "number", default: 0.25, help: "0 to 1" },
} as const;

/** `N` lets both kinds of vector in, and a plain number too, which is refused here. */
function needsVector(pin: string): Required<Traits>["validate"] {
  return (site, inputs) => {
    if (inputs.get(pin) !== "number") return;
    site.report({
      code: "type-mismatch",
      pin,
      message: `${pin} takes a Vector2 or a Vector3, but got a number`,
      remedy: "Make one with MakeVector2",
    });
  };
}

export const SPACE_NODES = family("Sound in space", [
  defineAction({
    type: "SetSoundPosition",
    help: "Places a sound or a music, so that it comes from one side and fades with distance. In a world of pixels, set its minimum distance too.",
    keywords: ["spatial", "positional", "3d", "source"],
    inputs: { target, position: point },
    validate: needsVector("position"),
    emit: ({ target, position }) => js`${target}.source.setPosition(${xyz(position)})`,
  }),
  defineAction({
    type: "SetSoundVelocity",
    help: "Tells how fast a sound moves, for the Doppler effect. It does not move it.",
    inputs: { target, velocity },
    validate: needsVector("velocity"),
    emit: ({ target, velocity }) => js`${target}.source.setVelocity(${xyz(velocity)})`,
  }),
  defineAction({
    type: "SetSoundDirection",
    help: "Points a sound's cone.",
    inputs: { target, direction: heading },
    validate: needsVector("direction"),
    emit: ({ target, direction }) => js`${target}.source.setDirection(${xyz(direction)})`,
  }),
  defineAction({
    type: "SetSoundCone",
    help: "Makes a sound loudest in its direction, like a loudspeaker. An inner angle of 360 takes the cone away.",
    inputs: { target, ...cone },
    emit: ({ target, innerAngle, outerAngle, outerGain }) =>
      js`${target}.source.setCone(${innerAngle}, ${outerAngle}, ${outerGain})`,
  }),
  defineAction({
    type: "SetMinDistance",
    help: "Sets how near the listener must be to hear a sound at its full volume.",
    keywords: ["sound", "range", "radius"],
    inputs: { target, distance: { type: "number", default: 1 } },
    emit: ({ target, distance }) => js`${target}.source.setMinDistance(${distance})`,
  }),
  defineAction({
    type: "SetMaxDistance",
    help: "Sets the distance beyond which a sound gets no quieter. At first there is none.",
    keywords: ["sound", "range"],
    inputs: { target, distance: { type: "number", default: 1000 } },
    emit: ({ target, distance }) => js`${target}.source.setMaxDistance(${distance})`,
  }),
  defineAction({
    type: "SetAttenuation",
    help: "Sets how fast a sound fades beyond its minimum distance. At 1 twice as far is half the volume, and at 0 it never fades.",
    keywords: ["sound", "rolloff", "falloff"],
    inputs: { target, attenuation: { type: "number", default: 1 } },
    emit: ({ target, attenuation }) => js`${target}.source.setAttenuation(${attenuation})`,
  }),
  defineAction({
    type: "SetGainRange",
    help: "Limits what distance and cones can do to a sound's volume, as shares from 0 to 1.",
    keywords: ["sound", "min gain", "max gain"],
    inputs: { target, min: "number", max: { type: "number", default: 1 } },
    emit: ({ target, min, max }) => js`${target}.source.setGainRange(${min}, ${max})`,
  }),
  defineAction({
    type: "SetDopplerFactor",
    help: "Scales a sound's Doppler effect. Sound travels 343.3 units a second, so a world of pixels wants about 0.1.",
    inputs: { target, factor: { type: "number", default: 1 } },
    emit: ({ target, factor }) => js`${target}.source.setDopplerFactor(${factor})`,
  }),
  defineAction({
    type: "SetRelativeToListener",
    help: "Makes a sound move and turn with the listener: x is then to the listener's right.",
    inputs: { target, relative: { type: "boolean", default: true } },
    emit: ({ target, relative }) => js`${target}.source.setRelativeToListener(${relative})`,
  }),
  defineAction({
    type: "SetSpatialization",
    help: "Switches distance, direction and the Doppler effect off or on for a sound, and keeps their settings.",
    keywords: ["spatialisation", "3d"],
    inputs: { target, enabled: "boolean" },
    emit: ({ target, enabled }) => js`${target}.source.setSpatialization(${enabled})`,
  }),
  definePure({
    type: "GetSoundSource",
    help: "A sound's settings in space.",
    keywords: ["position", "velocity", "direction", "distance", "attenuation"],
    inputs: { target },
    outputs: {
      position: "Vector3",
      velocity: "Vector3",
      direction: "Vector3",
      minDistance: { type: "number", folded: true },
      maxDistance: { type: "number", folded: true },
      attenuation: { type: "number", folded: true },
      minGain: { type: "number", folded: true },
      maxGain: { type: "number", folded: true },
      dopplerFactor: { type: "number", folded: true },
      relativeToListener: { type: "boolean", folded: true },
      enabled: { type: "boolean", folded: true },
    },
    emit: ({ target }) => js`${target}.placement`,
  }),
  definePure({
    type: "GetSoundHearing",
    help: "What its place does to a sound for the listener, on top of its own volume, pan and pitch.",
    keywords: ["spatial", "gain", "loudness", "doppler"],
    inputs: { target },
    outputs: {
      gain: { type: "number", help: "0 to 1" },
      pan: { type: "number", help: "-1 is left, 1 is right" },
      doppler: { type: "number", help: "multiplies the pitch" },
    },
    emit: ({ target }) => js`${target}.hearing`,
  }),
  defineAction({
    type: "SetListenerPosition",
    help: "Places the ears that hear the game: usually at the player, or at the centre of the view.",
    keywords: ["sound", "spatial", "microphone"],
    inputs: { position: point },
    validate: needsVector("position"),
    emit: ({ position }) => js`${mixer}.listener.setPosition(${xyz(position)})`,
  }),
  defineAction({
    type: "SetListenerVelocity",
    help: "Tells how fast the listener moves, for the Doppler effect. It does not move it.",
    inputs: { velocity },
    validate: needsVector("velocity"),
    emit: ({ velocity }) => js`${mixer}.listener.setVelocity(${xyz(velocity)})`,
  }),
  defineAction({
    type: "SetListenerDirection",
    help: "Turns the listener. A Vector2 is the way that someone seen from above faces, and sets the up vector to match.",
    inputs: { direction: heading },
    validate: needsVector("direction"),
    emit: ({ direction }) =>
      direction.type === "Vector2"
        ? js`${mixer}.listener.face(${direction.x}, ${direction.y})`
        : js`${mixer}.listener.setDirection(${xyz(direction)})`,
  }),
  defineAction({
    type: "SetListenerUpVector",
    help: "Sets which way the top of the listener's head points. With the direction, it decides left and right.",
    inputs: { up: { type: "Vector3", default: [0, 1, 0] } },
    emit: ({ up }) => js`${mixer}.listener.setUpVector(${xyz(up)})`,
  }),
  defineAction({
    type: "SetListenerCone",
    help: "Makes the listener hear best in its direction. An inner angle of 360 takes the cone away.",
    inputs: cone,
    emit: ({ innerAngle, outerAngle, outerGain }) =>
      js`${mixer}.listener.setCone(${innerAngle}, ${outerAngle}, ${outerGain})`,
  }),
  definePure({
    type: "GetListener",
    help: "Where the listener is, how it moves and how it is turned.",
    outputs: { position: "Vector3", velocity: "Vector3", direction: "Vector3", up: "Vector3" },
    emit: () => js`${mixer}.listener`,
  }),
]);
