import { defineEvent, family } from "../../declaration/define.ts";

export const WINDOW = family("Window", [
  defineEvent({
    type: "OnLostFocus",
    help: "Fires when the player turns to another window or tab. Held keys and buttons count as released.",
    keywords: ["blur", "pause", "background"],
    isInput: true,
  }),
]);
