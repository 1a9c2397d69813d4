import { MAX_ECHO_DELAY } from "../../../runtime/audio/effects.ts";
import { js } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { PinOptions } from "../../declaration/pin.ts";
import { target, volume } from "./pins.ts";

const resonance: PinOptions = {
  type: "number",
  folded: true,
  help: "a peak at the frequency, 0 to 30 decibels",
};

export const SETTING_NODES = family("Sound", [
  defineAction({
    type: "SetVolume",
    help: "Sets how loud a sound or a music is. It ends any fade.",
    keywords: ["gain", "loudness"],
    inputs: { target, volume },
    emit: ({ target, volume }) => js`${target}.setVolume(${volume})`,
  }),
  definePure({
    type: "GetVolume",
    help: "The volume of a sound or a music, 0 to 100, as far as any fade has got.",
    inputs: { target },
    outputs: { volume: "number" },
    emit: ({ target }) => js`${target}.volume`,
  }),
  defineAction({
    type: "FadeVolume",
    help: "Moves the volume evenly to a new one while the sound plays. The run does not wait for it.",
    keywords: ["fade in", "fade out", "crossfade", "sound", "music"],
    inputs: {
      target,
      volume: { ...volume, default: 0 },
      seconds: { type: "number", default: 1 },
      stop: { type: "boolean", help: "then stop it, and put its volume back" },
    },
    emit: ({ target, volume, seconds, stop }) => js`${target}.fadeVolume(${volume}, ${seconds}, ${stop})`,
  }),
  defineAction({
    type: "SetPitch",
    help: "Plays a sound or a music higher and faster, or lower and slower. 2 is an octave up, and 0 holds it still.",
    keywords: ["speed", "rate"],
    inputs: { target, pitch: { type: "number", default: 1 } },
    emit: ({ target, pitch }) => js`${target}.setPitch(${pitch})`,
  }),
  definePure({
    type: "GetPitch",
    help: "The pitch of a sound or a music, without any Doppler effect.",
    inputs: { target },
    outputs: { pitch: "number" },
    emit: ({ target }) => js`${target}.pitch`,
  }),
  defineAction({
    type: "SetPan",
    help: "Moves a sound or a music to one side, by turning the other side down.",
    keywords: ["stereo", "balance", "left", "right"],
    inputs: { target, pan: { type: "number", help: "-1 is left, 1 is right" } },
    emit: ({ target, pan }) => js`${target}.setPan(${pan})`,
  }),
  definePure({
    type: "GetPan",
    help: "The pan of a sound or a music, from -1 to 1, without that of its position.",
    inputs: { target },
    outputs: { pan: "number" },
    emit: ({ target }) => js`${target}.pan`,
  }),
  defineAction({
    type: "SetLoop",
    help: "Sets whether a sound or a music starts again at its end, with no gap.",
    keywords: ["repeat", "looping"],
    inputs: { target, loop: "boolean" },
    emit: ({ target, loop }) => js`${target}.setLoop(${loop})`,
  }),
  definePure({
    type: "IsLooping",
    help: "Whether a sound or a music loops.",
    inputs: { target },
    outputs: { loop: "boolean" },
    emit: ({ target }) => js`${target}.playhead.looping`,
  }),
  defineAction({
    type: "SetLoopPoints",
    help: "Chooses the stretch that a loop repeats, so that an introduction plays once. It works while playing. A stretch with no length, or outside the file, is ignored.",
    keywords: ["intro", "repeat", "music"],
    inputs: {
      target,
      offset: { type: "number", help: "seconds" },
      length: { type: "number", help: "seconds" },
    },
    emit: ({ target, offset, length }) => js`${target}.setLoopPoints(${offset}, ${length})`,
  }),
  definePure({
    type: "GetLoopPoints",
    help: "The stretch that a loop repeats, in seconds. At first it is the whole file.",
    inputs: { target },
    outputs: { offset: "number", length: "number" },
    emit: ({ target }) => js`${target}.getLoopPoints()`,
  }),
  defineAction({
    type: "SetPlayingOffset",
    help: "Jumps to a time in a sound or a music. One that is paused or stopped will play from there.",
    keywords: ["seek", "skip", "rewind"],
    inputs: { target, seconds: "number" },
    emit: ({ target, seconds }) => js`${target}.setPlayingOffset(${seconds})`,
  }),
  definePure({
    type: "GetPlayingOffset",
    help: "How far into its file a sound or a music is.",
    keywords: ["time", "position", "progress"],
    inputs: { target },
    outputs: { seconds: "number" },
    emit: ({ target }) => js`${target}.getPlayingOffset()`,
  }),
  defineAction({
    type: "SetLowPass",
    title: "Set Low-Pass",
    help: "Muffles a sound or a music, as behind a wall, by cutting what is above a frequency.",
    keywords: ["filter", "effect", "muffle", "underwater"],
    inputs: { target, frequency: { type: "number", default: 800, help: "hertz; 0 turns it off" }, resonance },
    emit: ({ target, frequency, resonance }) => js`${target}.effects.setLowPass(${frequency}, ${resonance})`,
  }),
  defineAction({
    type: "SetHighPass",
    title: "Set High-Pass",
    help: "Thins a sound or a music, as on a radio, by cutting what is below a frequency.",
    keywords: ["filter", "effect", "radio", "telephone"],
    inputs: {
      target,
      frequency: { type: "number", default: 1500, help: "hertz; 0 turns it off" },
      resonance,
    },
    emit: ({ target, frequency, resonance }) => js`${target}.effects.setHighPass(${frequency}, ${resonance})`,
  }),
  defineAction({
    type: "SetEcho",
    help: "Repeats a sound or a music ever more quietly. The echo rings on after the sound has finished.",
    keywords: ["delay", "effect", "cave", "reverb"],
    inputs: {
      target,
      delay: { type: "number", default: 0.25, help: `seconds, up to ${MAX_ECHO_DELAY}; 0 turns it off` },
      feedback: { type: "number", default: 0.4, help: "each repeat's share of the one before, 0 to 0.95" },
      volume: { ...volume, default: 50, help: "of the first repeat, 0 to 100" },
    },
    emit: ({ target, delay, feedback, volume }) =>
      js`${target}.effects.setEcho(${delay}, ${feedback}, ${volume})`,
  }),
]);
