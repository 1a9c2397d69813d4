import { game, js, rt } from "../../declaration/code.ts";
import { defineFlow, definePure, family } from "../../declaration/define.ts";
import type { Exit, Pin } from "../../declaration/pin.ts";

/** The numbers in use among names like `then2`, in order, with at least `least` of them and a spare one last. */
function numbersOf(prefix: string, names: Iterable<string>, least: number): number[] {
  const pattern = new RegExp(`^${prefix}(0|[1-9]\\d{0,8})$`);
  const used = [...names].flatMap((name) => pattern.exec(name)?.[1] ?? []).map(Number);
  const spare = used.reduce((most, number) => Math.max(most, number + 1), 0);
  const first = Array.from({ length: Math.max(least, Math.min(spare, 16)) }, (_, index) => index);
  return [...new Set([...first, ...used, spare])].sort((a, b) => a - b);
}

export const FLOW = family("Flow", [
  defineFlow({
    type: "Branch",
    help: "Leaves by true or by false, as its condition is.",
    keywords: ["if", "else", "condition", "when"],
    inputs: { condition: "boolean" },
    exits: { true: "last", false: "last" },
    control: ({ condition }) => ({ kind: "choose", cases: [[condition, "true"]], otherwise: "false" }),
  }),
  defineFlow({
    type: "Switch",
    help: "Leaves by the first case that equals its value, or else by default. It grows another case as you use the last.",
    keywords: ["match", "case", "select", "state"],
    inputs: { value: "T" },
    exits: {},
    pins({ node: { values, wires, next } }) {
      const names = numbersOf("case", [...values.keys(), ...wires.keys(), ...next.keys()], 2).map(
        (number) => `case${number}`,
      );
      return {
        inputs: names.map((name): Pin => ({ name, type: "T" })),
        exits: [...names, "default"].map((name): Exit => ({ name, mode: "last" })),
      };
    },
    control({ value }, { inputs, site }) {
      const isPlain = ["number", "string", "boolean", "handle"].includes(value.type);
      const cases = [...inputs]
        .filter(([name, { given }]) => name !== "value" && (given || site.node.next.has(name)))
        .map(
          ([name, each]) =>
            [isPlain ? js`${value} === ${each}` : js`${rt.equal}(${value}, ${each})`, name] as const,
        );
      return { kind: "choose", cases, otherwise: "default" };
    },
  }),
  defineFlow({
    type: "Sequence",
    help: "Runs its exits one after another, each to its end, waits included. It grows another as you use the last.",
    keywords: ["then", "order", "steps", "split"],
    exits: {},
    listedPins: { exits: ["then0", "then1", "then2"].map((name) => ({ name, mode: "nested" })) },
    pins({ node: { next } }) {
      const names = numbersOf("then", next.keys(), 3).map((number) => `then${number}`);
      const last = names.findLast((name) => next.has(name));
      return { exits: names.map((name): Exit => ({ name, mode: name === last ? "last" : "nested" })) };
    },
    control: () => ({ kind: "sequence" }),
  }),
  defineFlow({
    type: "DoOnce",
    help: "Leaves by then the first time, and by skipped after that. Passing through it while reset is true arms it again.",
    keywords: ["first", "single", "latch"],
    inputs: { reset: "boolean" },
    exits: { then: "last", skipped: "last" },
    memory: js`new ${rt.Once}()`,
    control: ({ reset }, { memory }) => ({
      kind: "choose",
      cases: [[js`${memory}.pass(${reset})`, "then"]],
      otherwise: "skipped",
    }),
  }),
  defineFlow({
    type: "Gate",
    help: "Lets runs through while it is open. A run that passes while open or close is true moves the gate first, and it stays that way. Closing wins.",
    keywords: ["latch", "enable", "door"],
    inputs: { open: "boolean", close: "boolean", startOpen: "boolean" },
    exits: { then: "last", closed: "last" },
    memory: js`new ${rt.Gate}()`,
    control: ({ open, close, startOpen }, { memory }) => ({
      kind: "choose",
      cases: [[js`${memory}.pass(${open}, ${close}, ${startOpen})`, "then"]],
      otherwise: "closed",
    }),
  }),
  defineFlow({
    type: "FlipFlop",
    help: "Leaves by a the first time, by b the next, and so on in turn.",
    keywords: ["toggle", "alternate"],
    exits: { a: "last", b: "last" },
    memory: js`${false}`,
    control: (_, { memory }) => ({
      kind: "choose",
      cases: [[js`(${memory} = !${memory})`, "a"]],
      otherwise: "b",
    }),
  }),
  defineFlow({
    type: "Cooldown",
    help: "Leaves by then, and after that by cooling until some seconds have passed. It does not wait.",
    keywords: ["throttle", "rate", "timer", "fire"],
    inputs: { seconds: { type: "number", default: 1 } },
    exits: { then: "last", cooling: "last" },
    memory: js`new ${rt.Cooldown}()`,
    control: ({ seconds }, { memory }) => ({
      kind: "choose",
      cases: [[js`${memory}.pass(${game}.frame, ${game}.framesIn(${seconds}))`, "then"]],
      otherwise: "cooling",
    }),
  }),
  defineFlow({
    type: "Quit",
    help: "Ends the game at once. Headless, the code is the exit code.",
    keywords: ["exit", "stop", "end", "close"],
    inputs: { code: "number" },
    exits: {},
    changes: "anything",
    control: ({ code }) => ({ kind: "stop", effect: js`${game}.quit(${code})` }),
  }),
  definePure({
    type: "Reroute",
    help: "A bend in a wire. It passes its value on unchanged.",
    keywords: ["knot", "point"],
    inputs: { value: "T" },
    outputs: { value: "T" },
    reads: true,
    emit: ({ value }) => value,
  }),
  defineFlow({
    type: "RerouteExit",
    help: "A bend in the line from an exit. It does nothing.",
    keywords: ["knot", "point"],
    exits: { then: "last" },
    control: () => ({ kind: "sequence" }),
  }),
]);
