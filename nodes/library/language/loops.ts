import { defineFlow, family } from "../../declaration/define.ts";

export const LOOPS = family("Flow", [
  defineFlow({
    type: "ForLoop",
    help: "Runs its body count times, with index counting up from first. It reads its inputs once.",
    keywords: ["repeat", "times", "range", "count"],
    inputs: { first: "number", count: "number" },
    outputs: { index: "number" },
    exits: { body: "loop", done: "last" },
    control: ({ first, count }) => ({ kind: "count", first, count, index: "index" }),
  }),
  defineFlow({
    type: "ForEach",
    help: "Runs its body for each item that its list had when it began.",
    keywords: ["loop", "iterate", "list", "all"],
    inputs: { list: "List<T>" },
    outputs: { item: "T", index: "number" },
    exits: { body: "loop", done: "last" },
    control: ({ list }) => ({ kind: "each", list, item: "item", index: "index" }),
  }),
  defineFlow({
    type: "While",
    help: "Runs its body for as long as its condition holds, computing that anew before every round.",
    keywords: ["loop", "repeat", "until"],
    inputs: { condition: { type: "boolean", lazy: true } },
    exits: { body: "loop", done: "last" },
    control: ({ condition }) => ({ kind: "repeat", while: condition }),
  }),
  defineFlow({
    type: "Break",
    help: "Leaves the innermost loop by its exit done.",
    keywords: ["stop", "exit", "loop"],
    exits: {},
    leaves: "loop",
    control: () => ({ kind: "break" }),
  }),
]);
