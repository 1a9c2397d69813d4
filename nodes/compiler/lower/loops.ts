import { type Code, js, rt } from "../../declaration/code.ts";
import type { Control } from "../../declaration/control.ts";
import type { CheckedNode, Output } from "../analysis.ts";
import { Lazy, type Loop, Name } from "../ir.ts";
import type { Scope } from "./scope.ts";
import type { Storage } from "./storage.ts";

interface LoopHead extends Pick<Loop, "rounds" | "condition"> {
  /** The loop's outputs in each round. */
  readonly values: readonly (readonly [Output, Code])[];
}

function wholeRounds(count: Code): Code {
  return count.kind === "constant" && /^\d+$/.test(count.text) ? count : js`${rt.roundsIn}(${count})`;
}

/** Turns each form of loop into a counter from 0, a count or a condition, and outputs in terms of the counter. */
export function lowerLoopHead(
  node: CheckedNode,
  control: Extract<Control, { kind: "count" | "each" | "repeat" }>,
  scope: Scope,
  storage: Storage,
): LoopHead {
  const whole = (code: Code): Code => (code.kind === "operand" ? code.whole : code);
  const once = (code: Code, hint: string): Code => {
    if (whole(code).kind === "constant") return code;
    return scope.add(code, hint, node, "pinned");
  };
  const outputNamed = (name: string | undefined): Output | undefined =>
    node.outputs.find(({ pin }) => pin.name === name);

  const first = control.kind === "count" ? whole(once(control.first, "first")) : undefined;
  const startsAtZero = !first || (first.kind === "constant" && first.text === "0");
  const index = outputNamed(control.index);
  const counter = index && startsAtZero ? storage.resultOf(index).direct : new Name("round");
  const values: [Output, Code][] = index ? [[index, startsAtZero ? counter : js`${first} + ${counter}`]] : [];

  // What the rounds use of the inputs must be as it was when the loop began.
  if (control.kind !== "count" && control.before) for (const temp of scope.temps) temp.form = "pinned";

  if (control.kind === "count")
    return {
      rounds: { counter, count: once(wholeRounds(whole(control.count)), "count") },
      condition: undefined,
      values,
    };
  if (control.kind === "each") {
    const items = once(js`${control.list}.slice()`, "items");
    values.push([outputNamed(control.item)!, js`${items}[${counter}]`]);
    return { rounds: { counter, count: js`${items}.length` }, condition: undefined, values };
  }
  const test = control.while && whole(control.while);
  const condition = !test || test instanceof Lazy ? test : new Lazy([], test);
  return { rounds: { counter, count: undefined }, condition, values };
}
