import { describeNode } from "../../../runtime/core/fault.ts";
import { type Code, game, js, quote, rt } from "../../declaration/code.ts";
import { defineAction, defineFlow, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import { handle } from "../../declaration/pin.ts";
import { parameterPins } from "./functions.ts";

/** A deadlock involves nodes that are not running, so those that can block say who they are. */
function nameOf({ graph, id, node }: Site): Code {
  return quote(describeNode({ graph, id, type: node.type }));
}

export const TASKS = family("Tasks", [
  defineAction({
    type: "LaunchTask",
    help: "Starts a function as a run of its own, and goes on when that first waits or ends. A task that an object launches ends with the object.",
    keywords: ["thread", "coroutine", "async", "parallel", "start"],
    refersTo: "function",
    outputs: { task: handle("task") },
    pins: ({ document, of }) => ({ inputs: parameterPins(document.functions.get(of)!.inputs) }),
    reenters: true,
    usesSelf: true,
    emit: (_, { site, routine, inputs, self }) =>
      js`new ${rt.Task}(${game}, ${quote(site.of)}, ${routine(site.of, [...inputs.values()])}, ${self})`,
  }),
  defineAction({
    type: "WaitForTask",
    help: "Waits for a task to end. If it has already, there is no wait.",
    keywords: ["thread", "join", "await"],
    inputs: { task: handle("task") },
    waits: true,
    emit: ({ task }, { site }) => js`yield* ${task}.join(${nameOf(site)})`,
  }),
  defineAction({
    type: "TerminateTask",
    help: "Ends a task where it is, and releases the mutexes that it holds.",
    keywords: ["thread", "cancel", "kill", "stop"],
    inputs: { task: handle("task") },
    emit: ({ task }) => js`${task}.terminate()`,
  }),
  definePure({
    type: "IsTaskRunning",
    help: "Whether a task has yet to end.",
    keywords: ["thread", "done", "finished"],
    inputs: { task: handle("task") },
    outputs: { running: "boolean" },
    emit: ({ task }) => js`${task}.isRunning`,
  }),
  defineAction({
    type: "CreateMutex",
    help: "Makes a mutex, which lets one run at a time into the body of a Lock, even across waits.",
    keywords: ["thread", "lock", "exclusive"],
    outputs: { mutex: handle("mutex") },
    emit: () => js`new ${rt.Mutex}(${game})`,
  }),
  defineFlow({
    type: "Lock",
    help: "Waits for a mutex, runs its body, and releases the mutex however the body ends. A run may lock a mutex that it holds. A deadlock is an error.",
    keywords: ["thread", "mutex", "critical", "exclusive"],
    inputs: { mutex: handle("mutex") },
    exits: { body: "nested", done: "last" },
    waits: true,
    control: ({ mutex }, { site }) => ({
      kind: "guard",
      enter: js`yield* ${mutex}.lock(${nameOf(site)})`,
      leave: (locked) => js`${locked}.unlock()`,
    }),
  }),
  definePure({
    type: "IsLocked",
    help: "Whether some run holds a mutex.",
    keywords: ["thread", "mutex", "try"],
    inputs: { mutex: handle("mutex") },
    outputs: { locked: "boolean" },
    emit: ({ mutex }) => js`${mutex}.isLocked`,
  }),
]);
