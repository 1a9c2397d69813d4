import { game, js } from "../../declaration/code.ts";
import { defineEvent, definePure, family } from "../../declaration/define.ts";

export const EVENTS = family("Events", [
  defineEvent({
    type: "OnStart",
    help: "Fires once, first of all in frame 0. Every asset is loaded by then.",
    keywords: ["begin", "play", "init", "setup", "ready"],
  }),
  defineEvent({
    type: "OnTick",
    help: "Fires in every frame, after input and waits. Move things here.",
    keywords: ["update", "frame", "step", "process"],
    outputs: { dt: { type: "number", help: "the length of a frame in seconds, always 1 / tickRate" } },
  }),
  defineEvent({
    type: "OnDraw",
    help: "Fires last in every frame. Draw things here, from back to front. It cannot lead to a wait.",
    keywords: ["render", "paint", "frame"],
  }),
  definePure({
    type: "GetFrame",
    help: "The number of this frame, counted from 0.",
    keywords: ["tick", "count", "time"],
    outputs: { frame: "number" },
    emit: () => js`${game}.frame`,
  }),
]);
