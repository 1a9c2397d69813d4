import { js, quote, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";

const saved = system(rt.SavedData);
const keywords = ["high score", "settings", "storage", "persist", "progress"];

export const SAVED_DATA = family("Saved data", [
  defineAction({
    type: "SaveValue",
    help: "Keeps a copy of a value under a key, for the next time that this game is played. Anything but handles can be saved.",
    keywords,
    inputs: { key: "string", value: "T" },
    emit: ({ key, value }) => js`${saved}.save(${key}, ${value})`,
  }),
  definePure({
    type: "LoadValue",
    help: "A copy of the value saved under a key. If there is none, or it has another type, this gives the fallback.",
    keywords,
    inputs: { key: "string", fallback: "T" },
    outputs: { value: "T" },
    emit: ({ key, fallback }, emitter) =>
      js`${saved}.load(${key}, ${quote(emitter.outputType("value"))}, ${fallback})`,
  }),
  definePure({
    type: "HasSavedValue",
    help: "Whether anything is saved under a key.",
    keywords,
    inputs: { key: "string" },
    outputs: { result: "boolean" },
    emit: ({ key }) => js`${saved}.has(${key})`,
  }),
  definePure({
    type: "GetSavedKeys",
    help: "Every key that has a saved value, sorted.",
    keywords,
    outputs: { keys: "List<string>" },
    emit: () => js`${saved}.keys()`,
  }),
  defineAction({
    type: "DeleteSavedValue",
    help: "Forgets what is saved under a key, if anything is.",
    keywords: [...keywords, "remove"],
    inputs: { key: "string" },
    emit: ({ key }) => js`${saved}.delete(${key})`,
  }),
  defineAction({
    type: "ClearSavedData",
    help: "Forgets all that this game has saved.",
    keywords: [...keywords, "reset", "erase"],
    emit: () => js`${saved}.clear()`,
  }),
  defineEvent({
    type: "OnSavedDataLoaded",
    help: "Fires in frame 0 for a game that finds data from an earlier time. There is no need to wait for it: Load Value works from On Start.",
    keywords: [...keywords, "continue"],
    isInput: true,
    outputs: { data: { type: "string", folded: true, help: "all of it, as a JSON object" } },
  }),
]);
