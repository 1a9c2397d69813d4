import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";
import { knownOwn } from "./parts.ts";
import { OBJECT, record } from "./pins.ts";

const CLIPS = system(rt.Clips);
const ANIMATED = handle({ name: "sprite", kinds: ["sprite", "object", "pickup"] });
const RESTART: PinOptions = {
  type: "boolean",
  folded: true,
  help: "Starts again even if this clip is playing.",
};

export const CLIP_NODES = family("Animation", [
  defineAction({
    type: "PlayClip",
    help: "Plays one of the clips of an object's type. Asking again for the clip that is playing changes nothing, so it can go in On Tick.",
    keywords: ["animation", "animate", "sprite", "sheet", "flipbook", "walk"],
    inputs: { object: OBJECT, name: "string", restart: RESTART },
    validate: knownOwn("clip"),
    emit: ({ object, name, restart }) =>
      js`${CLIPS}.play(${restart.given ? [object, name, restart] : [object, name]})`,
  }),
  defineAction({
    type: "PlayFrames",
    help: "Plays a run of frames of any sprite's sheet, with no clip to set up first. Frames count along the rows from 0.",
    keywords: ["animation", "animate", "sprite", "sheet", "flipbook", "clip"],
    inputs: {
      target: ANIMATED,
      frameSize: { type: "Vector2", default: [32, 32] },
      first: "number",
      count: { type: "number", default: 4 },
      fps: { type: "number", default: 10, help: "Frames per second." },
      loop: { type: "boolean", default: true },
      name: { type: "string", folded: true, help: "What On Clip End and Get Clip call it." },
      restart: RESTART,
    },
    emit: ({ target, frameSize, restart, ...clip }) =>
      js`${CLIPS}.playFrames(${target}, [${frameSize.x}, ${frameSize.y}], ${record(Object.entries(clip))}, ${restart})`,
  }),
  defineAction({
    type: "StopClip",
    help: "Stops a clip on the frame that it is showing.",
    keywords: ["animation", "pause"],
    inputs: { target: ANIMATED },
    emit: ({ target }) => js`${CLIPS}.stop(${target})`,
  }),
  defineAction({
    type: "ShowFrame",
    help: "Shows one frame of an object's sprite sheet.",
    keywords: ["animation", "costume", "set", "variant"],
    inputs: { object: OBJECT, frame: { type: "number", help: "Counted along the rows from 0." } },
    emit: ({ object, frame }) => js`${rt.showFrame}(${object}, ${frame})`,
  }),
  defineAction({
    type: "WaitForClip",
    help: "Waits until the clip that is playing reaches its end, or is stopped or replaced.",
    keywords: ["animation", "finished", "await"],
    inputs: { target: ANIMATED },
    waits: true,
    emit: ({ target }) => js`yield ${CLIPS}.end(${target})`,
  }),
  definePure({
    type: "GetClip",
    help: "The clip that was played last, and how far it has come.",
    keywords: ["animation", "current", "playing"],
    inputs: { target: ANIMATED },
    outputs: {
      name: "string",
      frame: { type: "number", help: "From 0 at the clip's start." },
      playing: "boolean",
    },
    emit: ({ target }) => js`${CLIPS}.stateOf(${target})`,
  }),
  defineEvent({
    type: "OnClipEnd",
    help: "Fires when a clip has shown its last frame, and after each round of one that loops. Inside an object, it is only for that object's own.",
    keywords: ["animation", "finished", "complete"],
    inputs: { name: { type: "string", help: "Empty means any." } },
    outputs: { target: ANIMATED, name: "string" },
    channel: ({ graph }) => (graph.kind === "object" ? "OwnClipEnd" : "ClipEnd"),
    when: ({ name }, event) => (name.given ? js`${name} === "" || ${event}.name === ${name}` : undefined),
  }),
]);
