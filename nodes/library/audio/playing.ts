import { MAX_VOICES } from "../../../runtime/audio/mixer.ts";
import { type Code, js, type Operand } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { makesSound, mixer, soundPath, target, volume } from "./pins.ts";

const musicPath = { ...soundPath, asset: "music" } as const;
const pathOrBuffer = {
  path: { ...soundPath, optional: true },
  buffer: handle("sound buffer", { optional: true, folded: true, help: "played if there is no path" }),
};

/** Leaves out the last arguments where the node has nothing on them: the runtime has the same defaults. */
function given(first: Operand, ...rest: Operand[]): Code[] {
  return [first, ...rest.slice(0, rest.findLastIndex((operand) => operand.given) + 1)];
}

export const PLAYING_NODES = family("Sound", [
  defineAction({
    type: "PlaySound",
    help: "Plays a sound. It plays on by itself, over any others, so keep the handle only to change it.",
    keywords: ["audio", "effect", "sfx", "noise"],
    inputs: {
      ...pathOrBuffer,
      volume,
      pitch: { type: "number", default: 1, help: "2 is an octave up and twice as fast" },
      loop: { type: "boolean", folded: true },
    },
    outputs: { sound: handle("sound") },
    capabilities: makesSound,
    emit: ({ path, buffer, volume, pitch, loop }) =>
      js`${mixer}.playSound(${given(path, buffer, volume, pitch, loop)})`,
  }),
  defineAction({
    type: "PlayMusic",
    help: "Plays a music, looping unless told not to. A long one is streamed. Earlier music plays on until it is stopped.",
    keywords: ["audio", "song", "soundtrack", "background", "stream"],
    inputs: { path: musicPath, volume, loop: { type: "boolean", default: true } },
    outputs: { music: handle("music") },
    capabilities: makesSound,
    emit: ({ path, volume, loop }) => js`${mixer}.playMusic(${given(path, volume, loop)})`,
  }),
  defineAction({
    type: "CreateSound",
    help: "Makes a sound that is stopped, to set up and Play later.",
    inputs: pathOrBuffer,
    outputs: { sound: handle("sound") },
    capabilities: makesSound,
    emit: ({ path, buffer }) => js`${mixer}.createSound(${given(path, buffer)})`,
  }),
  defineAction({
    type: "OpenMusic",
    help: "Makes a music that is stopped and does not loop, to set up and Play later.",
    keywords: ["load", "create"],
    inputs: { path: musicPath },
    outputs: { music: handle("music") },
    capabilities: makesSound,
    emit: ({ path }) => js`${mixer}.openMusic(${path})`,
  }),
  defineAction({
    type: "Play",
    help: "Starts a sound or a music. It resumes one that is paused, and restarts one that is playing.",
    keywords: ["resume", "restart", "sound", "music"],
    inputs: { target },
    emit: ({ target }) => js`${target}.play()`,
  }),
  defineAction({
    type: "Pause",
    help: "Holds a sound or a music where it is. It does nothing to one that is not playing.",
    keywords: ["sound", "music"],
    inputs: { target },
    emit: ({ target }) => js`${target}.pause()`,
  }),
  defineAction({
    type: "Stop",
    help: "Silences a sound or a music, echo and all, and winds it back to its beginning.",
    keywords: ["sound", "music"],
    inputs: { target },
    emit: ({ target }) => js`${target}.stop()`,
  }),
  defineAction({
    type: "StopAllSounds",
    help: "Stops every sound that is playing, with or without the music.",
    keywords: ["silence"],
    inputs: { music: { type: "boolean", default: true, help: "stop the music too" } },
    emit: ({ music }) => js`${mixer}.stopAll(${music})`,
  }),
  definePure({
    type: "GetStatus",
    help: 'Whether a sound or a music is "playing", "paused" or "stopped".',
    keywords: ["is playing", "sound", "music"],
    inputs: { target },
    outputs: { status: "string" },
    emit: ({ target }) => js`${target}.status`,
  }),
  defineEvent({
    type: "OnSoundFinished",
    help: "A sound or a music played to its end, or a fade stopped it. Stop does not fire this, and a loop never ends.",
    keywords: ["ended", "music", "done"],
    outputs: { sound: target, path: { type: "string", help: "empty if it was made from samples" } },
  }),
  defineAction({
    type: "WaitForSound",
    help: "Waits until a sound or a music has stopped, for whatever reason.",
    keywords: ["until", "finished", "music"],
    inputs: { target },
    waits: true,
    emit: ({ target }) => js`yield ${target}.untilStopped()`,
  }),
  defineAction({
    type: "SetMasterVolume",
    help: "Sets the volume of the whole game.",
    keywords: ["global", "mute", "listener"],
    inputs: { volume },
    emit: ({ volume }) => js`${mixer}.setMasterVolume(${volume})`,
  }),
  definePure({
    type: "GetMasterVolume",
    help: "The volume of the whole game, 0 to 100.",
    outputs: { volume: "number" },
    emit: () => js`${mixer}.masterVolume`,
  }),
  defineAction({
    type: "SetVoiceLimit",
    help: "Sets how many sounds can play at once. One more stops the oldest. Music is not counted.",
    keywords: ["polyphony", "cap", "channels"],
    inputs: { count: { type: "number", default: MAX_VOICES, help: `1 to ${MAX_VOICES}` } },
    emit: ({ count }) => js`${mixer}.setVoiceLimit(${count})`,
  }),
]);
