import { game, js, rt } from "../../declaration/code.ts";
import { defineAction, family } from "../../declaration/define.ts";

export const DEBUGGING = family("Debugging", [
  defineAction({
    type: "Print",
    help: "Writes a value as one line: to the editor's console, the browser's, or standard output.",
    keywords: ["log", "console", "debug", "write", "output"],
    inputs: { value: "any" },
    emit: ({ value }) => js`${game}.print(${value})`,
  }),
  defineAction({
    type: "Assert",
    help: "Stops the game with its message unless its condition holds. Test graphs are made of these.",
    keywords: ["test", "check", "expect", "verify"],
    inputs: { condition: "boolean", message: "string" },
    changes: "nothing",
    emit: ({ condition, message }) => js`${rt.assert}(${condition}, ${message})`,
  }),
]);
