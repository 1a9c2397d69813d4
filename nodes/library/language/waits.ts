import { game, js } from "../../declaration/code.ts";
import { defineAction, defineFlow, family } from "../../declaration/define.ts";

export const WAITS = family("Flow", [
  defineAction({
    type: "Delay",
    help: "Waits some seconds, rounded up to whole frames and at least one. What led to it waits too; other runs go on.",
    keywords: ["wait", "sleep", "pause", "timer", "after"],
    inputs: { seconds: "number" },
    waits: true,
    emit: ({ seconds }) => js`yield ${game}.framesIn(${seconds})`,
  }),
  defineAction({
    type: "NextFrame",
    help: "Waits for the next frame.",
    keywords: ["wait", "yield", "tick"],
    waits: true,
    emit: () => js`yield 1`,
  }),
  defineFlow({
    type: "WaitUntil",
    help: "Waits until its condition holds, computing it once a frame. If it holds already, there is no wait.",
    keywords: ["await", "when", "poll"],
    inputs: { condition: { type: "boolean", lazy: true } },
    exits: { then: "last" },
    waits: true,
    control: ({ condition }) => ({ kind: "repeat", while: js`!${condition}`, before: js`yield 1` }),
  }),
  defineFlow({
    type: "Every",
    help: "Waits some seconds and runs its body, over and over, until a Break. It reads seconds anew for each wait, and a wait in the body adds to the gap.",
    keywords: ["timer", "interval", "repeat", "periodic"],
    inputs: { seconds: { type: "number", default: 1, lazy: true } },
    outputs: { index: { type: "number", help: "the round, counted from 0" } },
    exits: { body: "loop", done: "last" },
    waits: true,
    control: ({ seconds }) => ({
      kind: "repeat",
      before: js`yield ${game}.framesIn(${seconds})`,
      index: "index",
    }),
  }),
]);
