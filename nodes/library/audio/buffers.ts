import type { PartName } from "../../../runtime/assets/parts.ts";
import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { buffer, mixer, SOUND, soundPath } from "./pins.ts";

const target = handle({ name: "sound", kinds: [...SOUND.kinds, "sound buffer"] });
const readsSamples = (): PartName[] => ["sound samples"];

export const BUFFER_NODES = family("Sound buffers", [
  definePure({
    type: "LoadSoundBuffer",
    help: "The sound in a file, which any number of sounds can play at once. The same path gives the same buffer.",
    keywords: ["audio", "wav", "ogg", "mp3", "flac"],
    inputs: { path: soundPath },
    outputs: { buffer },
    emit: ({ path }) => js`${mixer}.loadSoundBuffer(${path})`,
  }),
  defineAction({
    type: "CreateSoundBuffer",
    help: "Makes a buffer from a list of samples, to play sound that the graph computed.",
    keywords: ["synthesise", "generate", "procedural", "from samples"],
    inputs: {
      samples: { type: "List<number>", help: "-32768 to 32767, the channels interleaved" },
      channels: { type: "number", default: 1 },
      rate: { type: "number", default: 44100, help: "samples a second in each channel" },
    },
    outputs: { buffer },
    emit: ({ samples, channels, rate }) =>
      js`${rt.SoundBuffer}.fromSamples(${samples}, ${channels}, ${rate})`,
  }),
  definePure({
    type: "GetDuration",
    help: "How long a sound, a music or a buffer is, at a pitch of 1.",
    keywords: ["length", "time"],
    inputs: { target },
    outputs: { seconds: "number" },
    emit: ({ target }) => js`${target}.getDuration()`,
  }),
  definePure({
    type: "GetChannelCount",
    help: "How many channels a sound, a music or a buffer has: 1 is mono and 2 is stereo.",
    inputs: { target },
    outputs: { count: "number" },
    emit: ({ target }) => js`${target}.getChannelCount()`,
  }),
  definePure({
    type: "GetSampleRate",
    help: "How many samples a second each channel of a sound, a music or a buffer has.",
    inputs: { target },
    outputs: { rate: "number" },
    emit: ({ target }) => js`${target}.getSampleRate()`,
  }),
  definePure({
    type: "GetSampleCount",
    help: "How many samples a buffer has, in all of its channels together.",
    inputs: { buffer },
    outputs: { count: "number" },
    emit: ({ buffer }) => js`${buffer}.getSampleCount()`,
  }),
  definePure({
    type: "GetSample",
    help: "One sample of a buffer, from -32768 to 32767. The channels are interleaved.",
    keywords: ["waveform"],
    inputs: { buffer, index: "number" },
    outputs: { sample: "number" },
    parts: readsSamples,
    emit: ({ buffer, index }) => js`${buffer}.getSample(${index})`,
  }),
  definePure({
    type: "GetSamples",
    help: "A new list of all of a buffer's samples, from -32768 to 32767. The channels are interleaved.",
    keywords: ["waveform", "pcm"],
    inputs: { buffer },
    outputs: { samples: "List<number>" },
    parts: readsSamples,
    emit: ({ buffer }) => js`${buffer}.getSamples()`,
  }),
]);
