import { game, js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";

const CLOCK = { clock: handle("clock") };
const SECONDS = { seconds: "number" } as const;

export const TIME = family("Time", [
  definePure({
    type: "GetTime",
    help: "The seconds of game time since frame 0. It stands still within a frame, and is the same on a slow machine as on a fast one.",
    keywords: ["now", "elapsed", "game time", "seconds"],
    outputs: SECONDS,
    emit: () => js`${game}.time`,
  }),
  definePure({
    type: "GetDeltaTime",
    help: "The length of a frame in seconds, always 1 / tickRate. Multiply a speed by it to get one frame's distance.",
    keywords: ["dt", "frame time", "step"],
    outputs: { dt: "number" },
    emit: () => js`${game}.dt`,
  }),
  definePure({
    type: "ToMilliseconds",
    help: "Seconds as milliseconds, to the nearest microsecond: 1.1 gives 1100.",
    keywords: ["ms", "convert", "time"],
    inputs: SECONDS,
    outputs: { milliseconds: "number" },
    emit: ({ seconds }) => js`${rt.round}(${seconds} * 1e6) / 1e3`,
  }),
  definePure({
    type: "ToMicroseconds",
    help: "Seconds as a whole number of microseconds.",
    keywords: ["us", "convert", "time"],
    inputs: SECONDS,
    outputs: { microseconds: "number" },
    emit: ({ seconds }) => js`${rt.round}(${seconds} * 1e6)`,
  }),
  definePure({
    type: "FromMilliseconds",
    help: "Milliseconds as seconds, which every node takes.",
    keywords: ["ms", "convert", "time", "to seconds"],
    inputs: { milliseconds: "number" },
    outputs: SECONDS,
    emit: ({ milliseconds }) => js`${milliseconds} / 1e3`,
  }),
  definePure({
    type: "FromMicroseconds",
    help: "Microseconds as seconds, which every node takes.",
    keywords: ["us", "convert", "time", "to seconds"],
    inputs: { microseconds: "number" },
    outputs: SECONDS,
    emit: ({ microseconds }) => js`${microseconds} / 1e6`,
  }),
  defineAction({
    type: "CreateClock",
    help: "Makes a stopwatch that is running from zero. It measures game time, in whole frames.",
    keywords: ["timer", "stopwatch", "new"],
    outputs: CLOCK,
    emit: () => js`new ${rt.Clock}(${game})`,
  }),
  definePure({
    type: "GetElapsedTime",
    help: "The seconds that a clock has run since it was made, restarted or reset.",
    keywords: ["clock", "timer", "stopwatch"],
    inputs: CLOCK,
    outputs: SECONDS,
    emit: ({ clock }) => js`${clock}.elapsedTime`,
  }),
  defineAction({
    type: "RestartClock",
    help: "Sets a clock running from zero, and gives the time that it showed.",
    keywords: ["timer", "stopwatch", "lap"],
    inputs: CLOCK,
    outputs: SECONDS,
    emit: ({ clock }) => js`${clock}.restart()`,
  }),
  defineAction({
    type: "ResetClock",
    help: "Stops a clock at zero, and gives the time that it showed.",
    keywords: ["timer", "stopwatch", "clear"],
    inputs: CLOCK,
    outputs: SECONDS,
    emit: ({ clock }) => js`${clock}.reset()`,
  }),
  defineAction({
    type: "StopClock",
    help: "Pauses a clock. It keeps its time.",
    keywords: ["timer", "stopwatch", "pause"],
    inputs: CLOCK,
    emit: ({ clock }) => js`${clock}.stop()`,
  }),
  defineAction({
    type: "StartClock",
    help: "Lets a stopped clock run on from the time that it shows.",
    keywords: ["timer", "stopwatch", "resume"],
    inputs: CLOCK,
    emit: ({ clock }) => js`${clock}.start()`,
  }),
  definePure({
    type: "IsClockRunning",
    help: "Whether a clock is running rather than stopped.",
    keywords: ["timer", "stopwatch", "paused"],
    inputs: CLOCK,
    outputs: { running: "boolean" },
    emit: ({ clock }) => js`${clock}.isRunning`,
  }),
]);
