import { js, rt, vector } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { TARGET, targetOf } from "./pins.ts";

const VIEW = handle("view");
const VIEW_OR_CURRENT = handle("view", { optional: true, help: "Unwired, it is the target's current view." });
const WORLD_RECT = {
  type: "Rect",
  default: [0, 0, 1000, 1000],
  help: "The part of the world to show.",
} as const;
const FRACTIONS = {
  type: "Rect",
  default: [0, 0, 1, 1],
  help: "In fractions of the target, from 0 to 1.",
} as const;

export const VIEW_NODES = family("Views", [
  defineAction({
    type: "CreateView",
    help: "A camera that shows a rectangle of the world. Set View makes drawing use it.",
    keywords: ["camera", "scroll"],
    inputs: { rect: WORLD_RECT },
    outputs: { view: VIEW },
    emit: ({ rect }) => js`new ${rt.View}(${rect})`,
  }),
  defineAction({
    type: "SetView",
    help: "Draws through a view from now on. The target keeps a copy, so set it again after changing it. The window goes back to its default view in every frame.",
    keywords: ["camera", "hud"],
    inputs: {
      view: handle("view", { optional: true, help: "Unwired, it is the default view." }),
      target: TARGET,
    },
    emit: ({ view, target }) => js`${targetOf(target)}.setView(${view})`,
  }),
  definePure({
    type: "GetView",
    help: "A new copy of a target's current view.",
    inputs: { target: TARGET },
    outputs: { view: VIEW },
    emit: ({ target }) => js`${targetOf(target)}.getView()`,
  }),
  definePure({
    type: "GetDefaultView",
    help: "A new copy of the view that shows a target pixel for pixel.",
    inputs: { target: TARGET },
    outputs: { view: VIEW },
    emit: ({ target }) => js`${targetOf(target)}.getDefaultView()`,
  }),
  defineAction({
    type: "CopyView",
    help: "A new view like another, to keep and change. Give it Get Default View to start from the window's size.",
    keywords: ["clone", "duplicate"],
    inputs: { view: VIEW },
    outputs: { copy: VIEW },
    emit: ({ view }) => js`${view}.copy()`,
  }),
  defineAction({
    type: "ResetView",
    help: "Makes a view show a rectangle, unturned. Its viewport and scissor stay.",
    inputs: { view: VIEW, rect: WORLD_RECT },
    emit: ({ view, rect }) => js`${view}.reset(${rect})`,
  }),
  defineAction({
    type: "SetCenter",
    help: "Points a view at a place in the world.",
    keywords: ["camera", "follow", "look", "centre"],
    inputs: { view: VIEW, center: "Vector2" },
    emit: ({ view, center }) => js`${view}.setCenter(${center.x}, ${center.y})`,
  }),
  definePure({
    type: "GetCenter",
    help: "The place in the world at the middle of a view.",
    keywords: ["centre"],
    inputs: { view: VIEW },
    outputs: { center: "Vector2" },
    emit: ({ view }) => vector(js`${view}.x`, js`${view}.y`),
  }),
  defineAction({
    type: "Zoom",
    help: "Multiplies a view's size: 2 shows twice as much, so things look half as big.",
    keywords: ["camera", "magnify"],
    inputs: { view: VIEW, factor: { type: "number", default: 1 } },
    emit: ({ view, factor }) => js`${view}.zoom(${factor})`,
  }),
  defineAction({
    type: "SetViewport",
    help: "Squeezes a view into part of its target: [0, 0, 0.5, 1] is the left half.",
    keywords: ["split screen", "minimap"],
    inputs: { view: VIEW, viewport: FRACTIONS },
    emit: ({ view, viewport }) => js`${view}.setViewport(${viewport})`,
  }),
  definePure({
    type: "GetViewport",
    help: "The part of its target that a view fills, in fractions.",
    inputs: { view: VIEW },
    outputs: { viewport: "Rect" },
    emit: ({ view }) => js`${view}.viewport`,
  }),
  definePure({
    type: "GetViewportPixels",
    help: "The part of a target that a view fills, in pixels.",
    inputs: { view: VIEW_OR_CURRENT, target: TARGET },
    outputs: { rect: "Rect" },
    emit: ({ view, target }) => js`${targetOf(target)}.getViewportPixels(${view})`,
  }),
  defineAction({
    type: "SetScissor",
    help: "Cuts off a view's drawing and clearing outside part of its target, without moving or squeezing anything.",
    keywords: ["clip", "mask", "crop"],
    inputs: { view: VIEW, scissor: FRACTIONS },
    emit: ({ view, scissor }) => js`${view}.setScissor(${scissor})`,
  }),
  definePure({
    type: "GetScissor",
    help: "The part of its target that a view may draw in, in fractions.",
    inputs: { view: VIEW },
    outputs: { scissor: "Rect" },
    emit: ({ view }) => js`${view}.scissor`,
  }),
  definePure({
    type: "GetScissorPixels",
    help: "The part of a target that a view may draw in, in pixels.",
    inputs: { view: VIEW_OR_CURRENT, target: TARGET },
    outputs: { rect: "Rect" },
    emit: ({ view, target }) => js`${targetOf(target)}.getScissorPixels(${view})`,
  }),
  definePure({
    type: "MapPixelToCoords",
    help: "The place in the world that a view shows at a pixel, such as the one under the mouse.",
    keywords: ["screen to world", "unproject", "mouse"],
    inputs: { pixel: "Vector2", view: VIEW_OR_CURRENT, target: TARGET },
    outputs: { point: "Vector2" },
    emit: ({ pixel, view, target }) =>
      js`${targetOf(target)}.mapPixelToCoords(${pixel.x}, ${pixel.y}, ${view})`,
  }),
  definePure({
    type: "MapCoordsToPixel",
    help: "The whole pixel at which a view shows a place in the world.",
    keywords: ["world to screen", "project"],
    inputs: { point: "Vector2", view: VIEW_OR_CURRENT, target: TARGET },
    outputs: { pixel: "Vector2" },
    emit: ({ point, view, target }) =>
      js`${targetOf(target)}.mapCoordsToPixel(${point.x}, ${point.y}, ${view})`,
  }),
]);
