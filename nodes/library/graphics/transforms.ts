import { js, vector } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { MOVABLE, SIZED, TRANSFORMABLE } from "../roles.ts";
import { ANGLE, including, targetOf } from "./pins.ts";

const PLACED = handle(TRANSFORMABLE);
const PLACED_OR_VIEW = handle(MOVABLE);
const FACTORS = { type: "Vector2", default: [1, 1], help: "1 is the natural size, and -1 mirrors." } as const;

export const TRANSFORM_NODES = family("Placing", [
  defineAction({
    type: "SetPosition",
    help: "Puts something's origin at a point.",
    keywords: ["place", "teleport", "location"],
    inputs: { target: PLACED, position: "Vector2" },
    emit: ({ target, position }) => js`${target}.setPosition(${position.x}, ${position.y})`,
  }),
  definePure({
    type: "GetPosition",
    help: "Where something's origin is.",
    keywords: ["location"],
    inputs: { target: PLACED },
    outputs: { position: "Vector2" },
    emit: ({ target }) => vector(js`${target}.x`, js`${target}.y`),
  }),
  defineAction({
    type: "Move",
    help: "Adds an offset to something's position, or to a view's centre.",
    keywords: ["translate", "slide", "scroll", "pan"],
    inputs: { target: PLACED_OR_VIEW, offset: "Vector2" },
    emit: ({ target, offset }) => js`${target}.move(${offset.x}, ${offset.y})`,
  }),
  defineAction({
    type: "SetRotation",
    help: "Turns something to an angle about its origin, or a view about its centre.",
    inputs: { target: PLACED_OR_VIEW, angle: ANGLE },
    emit: ({ target, angle }) => js`${target}.setRotation(${angle})`,
  }),
  definePure({
    type: "GetRotation",
    help: "How far something is turned, from 0 up to 360 degrees.",
    inputs: { target: PLACED_OR_VIEW },
    outputs: { angle: "number" },
    emit: ({ target }) => js`${target}.rotation`,
  }),
  defineAction({
    type: "Rotate",
    help: "Turns something, or a view, further.",
    keywords: ["spin", "turn"],
    inputs: { target: PLACED_OR_VIEW, angle: ANGLE },
    emit: ({ target, angle }) => js`${target}.rotate(${angle})`,
  }),
  defineAction({
    type: "SetScale",
    help: "Sets how much something is stretched about its origin.",
    keywords: ["flip", "mirror", "resize"],
    inputs: { target: PLACED, factors: FACTORS },
    emit: ({ target, factors }) => js`${target}.setScale(${factors.x}, ${factors.y})`,
  }),
  definePure({
    type: "GetScale",
    help: "How much something is stretched.",
    inputs: { target: PLACED },
    outputs: { factors: "Vector2" },
    emit: ({ target }) => vector(js`${target}.scaleX`, js`${target}.scaleY`),
  }),
  defineAction({
    type: "Scale",
    help: "Multiplies something's scale.",
    keywords: ["grow", "shrink"],
    inputs: { target: PLACED, factors: FACTORS },
    emit: ({ target, factors }) => js`${target}.scale(${factors.x}, ${factors.y})`,
  }),
  defineAction({
    type: "SetOrigin",
    help: "Chooses the point, in its own units, by which something is placed, turned and scaled. It starts at the top left.",
    keywords: ["pivot", "anchor"],
    inputs: { target: PLACED, origin: "Vector2" },
    emit: ({ target, origin }) => js`${target}.setOrigin(${origin.x}, ${origin.y})`,
  }),
  defineAction({
    type: "CenterOrigin",
    help: "Puts something's origin in the middle of its local bounds, as they are now.",
    keywords: ["pivot", "anchor", "centre"],
    inputs: { target: PLACED },
    emit: ({ target }) => js`${target}.centerOrigin()`,
  }),
  definePure({
    type: "GetOrigin",
    help: "The point by which something is placed, turned and scaled.",
    inputs: { target: PLACED },
    outputs: { origin: "Vector2" },
    emit: ({ target }) => vector(js`${target}.originX`, js`${target}.originY`),
  }),
  definePure({
    type: "GetTransform",
    help: "The map from something's own units to the world. A view's goes from the world to -1 to 1, with y upwards.",
    keywords: ["matrix"],
    inputs: { target: PLACED_OR_VIEW },
    outputs: { transform: "Transform" },
    emit: ({ target }) => js`${target}.getTransform()`,
  }),
  definePure({
    type: "GetInverseTransform",
    help: "The map from the world to something's own units: the reverse of Get Transform.",
    inputs: { target: PLACED_OR_VIEW },
    outputs: { transform: "Transform" },
    emit: ({ target }) => js`${target}.getInverseTransform()`,
  }),
  definePure({
    type: "GetLocalBounds",
    help: "The rectangle around something in its own units, outline included, before it is placed, turned or scaled.",
    inputs: { target: handle(including(TRANSFORMABLE, "vertex array")) },
    outputs: { bounds: "Rect" },
    emit: ({ target }) => js`${target}.getLocalBounds()`,
  }),
  definePure({
    type: "GetGlobalBounds",
    help: "The upright rectangle around something in the world, or around all that a view shows.",
    keywords: ["box", "hitbox", "aabb"],
    inputs: { target: handle(including(MOVABLE, "vertex array")) },
    outputs: { bounds: "Rect" },
    emit: ({ target }) => js`${target}.getGlobalBounds()`,
  }),
  definePure({
    type: "GetSize",
    help: "The width and height of a texture, an image, a view, a rectangle or a render texture. Unwired, of the window.",
    keywords: ["width", "height"],
    inputs: { target: handle(SIZED, { optional: true }) },
    outputs: { size: "Vector2" },
    emit: ({ target }) => js`${targetOf(target)}.getSize()`,
  }),
  defineAction({
    type: "SetSize",
    help: "Sets the width and height of a rectangle, or of what a view shows.",
    keywords: ["width", "height", "resize"],
    inputs: { target: handle({ name: "sized", kinds: ["rectangle", "view"] }), size: "Vector2" },
    emit: ({ target, size }) => js`${target}.setSize(${size.x}, ${size.y})`,
  }),
]);
