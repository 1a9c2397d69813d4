import { js, rt, system } from "../../declaration/code.ts";
import { defineEvent, definePure, family } from "../../declaration/define.ts";
import type { PinOptions } from "../../declaration/pin.ts";
import { PIXEL } from "./pins.ts";

const touches = system(rt.Touches);
const FINGER: PinOptions = { type: "number", help: "each new finger takes the lowest free number, from 0" };
const TOUCH = {
  isInput: true,
  keywords: ["finger", "phone", "tap", "screen"],
  outputs: { finger: FINGER, position: PIXEL },
};

export const TOUCHES = family("Touch", [
  defineEvent({ ...TOUCH, type: "OnTouchBegan", help: "Fires when a finger comes down on the game." }),
  defineEvent({ ...TOUCH, type: "OnTouchMoved", help: "Fires when a finger slides." }),
  defineEvent({ ...TOUCH, type: "OnTouchEnded", help: "Fires when a finger lifts." }),
  definePure({
    type: "GetTouch",
    help: "Whether a finger is down, and where. A finger that is up is at [0, 0].",
    keywords: ["finger", "phone", "position", "is down"],
    inputs: { finger: FINGER },
    outputs: { down: "boolean", position: PIXEL },
    emit: ({ finger }) => ({
      down: js`${touches}.isDown(${finger})`,
      position: js`${touches}.position(${finger})`,
    }),
  }),
  definePure({
    type: "GetTouches",
    help: "The fingers that are down and their positions, in the order in which they came.",
    keywords: ["finger", "phone", "multi", "pinch", "count"],
    outputs: { fingers: "List<number>", positions: "List<Vector2>" },
    emit: () => ({ fingers: js`${touches}.fingers()`, positions: js`${touches}.positions()` }),
  }),
]);
