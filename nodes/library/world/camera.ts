import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { TRANSFORMABLE } from "../roles.ts";
import { given, record } from "./pins.ts";
import { warnIfViewUnused } from "./unseen.ts";

const CAMERAS = system(rt.Cameras);
const VIEW = handle("view");

export const CAMERA = family("Camera", [
  defineAction({
    type: "Follow",
    help: "Keeps a view on a target from now on. Give the view to Set View in On Draw, before Draw World.",
    keywords: ["camera", "track", "scroll", "view"],
    inputs: {
      target: handle(TRANSFORMABLE),
      smoothing: {
        type: "number",
        default: 0.15,
        help: "About how many seconds it lags behind. 0 locks it on.",
      },
      bounds: { type: "Rect", help: "The view never shows beyond this. Empty means no limit." },
      view: handle("view", {
        optional: true,
        folded: true,
        help: "Unwired, it makes one of the window's size.",
      }),
      zoom: {
        type: "number",
        default: 1,
        folded: true,
        help: "For the view that it makes: 2 shows things twice as large.",
      },
      offset: { type: "Vector2", folded: true, help: "Where the centre is, from the target." },
      deadZone: {
        type: "Vector2",
        folded: true,
        help: "The size of a box in which the target moves without the view.",
      },
    },
    outputs: { view: VIEW },
    validate: warnIfViewUnused,
    emit: ({ target, view, zoom, smoothing, ...rest }) => {
      const fresh = js`${CAMERAS}.createView(${zoom})`;
      const options = record([["smoothing", smoothing], ...given(Object.entries(rest))]);
      return js`${CAMERAS}.follow(${view.given ? js`${view} ?? ${fresh}` : fresh}, ${target}, ${options})`;
    },
  }),
  defineAction({
    type: "StopFollowing",
    help: "Leaves a view where it is. This also happens when its target is destroyed.",
    keywords: ["camera"],
    inputs: { view: VIEW },
    emit: ({ view }) => js`${CAMERAS}.stopFollowing(${view})`,
  }),
  defineAction({
    type: "Shake",
    help: "Shakes a view, less and less. Only On Draw sees it, so it does not throw off aiming.",
    keywords: ["camera", "screen", "quake", "impact"],
    inputs: {
      view: VIEW,
      strength: { type: "number", default: 8, help: "The farthest that it moves." },
      seconds: { type: "number", default: 0.3 },
    },
    emit: ({ view, strength, seconds }) => js`${CAMERAS}.shake(${view}, ${strength}, ${seconds})`,
  }),
]);
