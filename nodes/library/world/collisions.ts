import type { OverlapPhase } from "../../../runtime/world/collision/overlap-events.ts";
import { COLLIDERS, SOLIDITIES } from "../../../runtime/world/setup.ts";
import { js, rt, system } from "../../declaration/code.ts";
import { defineAction, defineEvent, definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";
import { handle, type PinSpecs } from "../../declaration/pin.ts";
import { TARGET, targetOf } from "../graphics/pins.ts";
import { TRANSFORMABLE } from "../roles.ts";
import { knownLabel, LABEL } from "./labels.ts";
import { BODY, given, OBJECT, PIXELS_PER_SECOND, POINT, record, SPACE } from "./pins.ts";

const SLIDER = system(rt.Slider);
const HIT = handle(BODY, { optional: true });

const FOUND = {
  found: "boolean",
  first: { ...HIT, help: "The oldest of them, or none." },
  objects: { ...handle(BODY), type: "List<handle>", help: "In order of spawning." },
} as const satisfies PinSpecs;

function overlapEvent(phase: OverlapPhase, help: string, keywords: readonly string[]): NodeDeclaration {
  return defineEvent({
    type: `On${phase}`,
    help,
    keywords: ["collision", "touch", "trigger", ...keywords],
    within: "object",
    inputs: { with: { ...LABEL, fixed: true } },
    outputs: { other: handle(BODY) },
    validate: knownLabel("with"),
    channel: ({ node }) => `${phase}:${(node.values.get("with") ?? "") as string}`,
    // Naming the system here is also what starts it.
    when: () => js`${SPACE}.isDelivering`,
  });
}

export const COLLISIONS = family("Collisions", [
  overlapEvent(
    "Overlap",
    "Fires once when this object begins to overlap another, after On Tick. What it passed through since the last frame counts too, so fast bullets hit.",
    ["hit", "enter", "begin", "collide"],
  ),
  overlapEvent("Overlapping", "Fires in every frame in which this object overlaps another, once for each.", [
    "stay",
    "while",
  ]),
  overlapEvent(
    "OverlapEnd",
    "Fires when this object stops overlapping another. The other may have been destroyed.",
    ["exit", "leave"],
  ),
  defineAction({
    type: "MoveAndSlide",
    help: "Moves an object for one frame, sliding along solid objects and tiles. Use it in On Tick, and keep the velocity that comes out for the next frame.",
    keywords: ["walk", "character", "physics", "gravity", "platformer", "bounce", "wall", "collide"],
    inputs: {
      object: OBJECT,
      velocity: { type: "Vector2", help: PIXELS_PER_SECOND },
      gravity: { type: "number", folded: true, help: "Added to the downward speed in each second." },
      bounce: { type: "number", folded: true, help: "0 slides, and 1 bounces off at full speed." },
      bounds: { type: "Rect", folded: true, help: "An area that it cannot leave. Empty means none." },
      against: { ...LABEL, default: "solid", folded: true },
      dropThrough: { type: "boolean", folded: true, help: "Falls through one-way platforms." },
    },
    outputs: {
      velocity: { type: "Vector2", help: "What is left of it after gravity and what it hit." },
      hit: "boolean",
      onFloor: { type: "boolean", folded: true },
      onWall: { type: "boolean", folded: true },
      onCeiling: { type: "boolean", folded: true },
      normal: { type: "Vector2", folded: true, help: "Points away from the last surface that it hit." },
      other: { ...HIT, folded: true, help: "What it hit last, or none." },
    },
    validate: knownLabel("against"),
    emit: ({ object, velocity, ...rest }) => {
      const options = given(Object.entries(rest));
      return js`${SLIDER}.moveAndSlide(${[object, velocity.x, velocity.y, ...(options.length > 0 ? [record(options)] : [])]})`;
    },
  }),
  definePure({
    type: "IsOnFloor",
    help: "Whether an object's last Move And Slide ended on a floor.",
    keywords: ["grounded", "jump", "standing", "landed"],
    inputs: { object: OBJECT },
    outputs: { onFloor: "boolean" },
    emit: ({ object }) => js`${SLIDER}.isOnFloor(${object})`,
  }),
  definePure({
    type: "Overlaps",
    help: "Whether two things overlap now. Objects use their colliders, and sprites, shapes and text their bounds. Touching is not overlapping.",
    keywords: ["collides", "intersects", "hit", "test"],
    inputs: { a: handle(TRANSFORMABLE), b: handle(TRANSFORMABLE) },
    outputs: { result: "boolean" },
    emit: ({ a, b }) => js`${rt.overlaps}(${SPACE}, ${a}, ${b})`,
  }),
  definePure({
    type: "FindOverlapping",
    help: "All that overlaps an object now.",
    keywords: ["touching", "collisions"],
    inputs: { target: handle(BODY), with: LABEL },
    outputs: FOUND,
    validate: knownLabel("with"),
    emit: ({ target, with: label }) => js`${rt.findOverlapping}(${SPACE}, ${target}, ${label})`,
  }),
  definePure({
    type: "FindAtPoint",
    help: "All whose collider is at a point, or within a radius of it.",
    keywords: ["pick", "click", "mouse", "circle", "explosion", "near", "query"],
    inputs: { point: POINT, radius: "number", with: LABEL },
    outputs: FOUND,
    validate: knownLabel("with"),
    emit: ({ point, radius, with: label }) =>
      js`${rt.findInCircle}(${SPACE}, ${point.x}, ${point.y}, ${radius}, ${label})`,
  }),
  definePure({
    type: "FindInRect",
    help: "All whose collider overlaps a rectangle.",
    keywords: ["area", "box", "select", "query"],
    inputs: { rect: "Rect", with: LABEL },
    outputs: FOUND,
    validate: knownLabel("with"),
    emit: ({ rect, with: label }) => js`${rt.findInRect}(${SPACE}, ${rect}, ${label})`,
  }),
  definePure({
    type: "Raycast",
    help: "The first collider on a line. It passes out of whatever it starts inside, and an object's ray never hits the object itself.",
    keywords: ["line", "trace", "sight", "laser", "hitscan"],
    inputs: { from: POINT, to: POINT, with: LABEL },
    outputs: {
      hit: "boolean",
      point: { type: "Vector2", help: "Where it hit, or else its end." },
      object: HIT,
      normal: { type: "Vector2", folded: true },
      distance: { type: "number", folded: true },
    },
    validate: knownLabel("with"),
    usesSelf: true,
    emit: ({ from, to, with: label }, { self }) =>
      js`${rt.raycast}(${SPACE}, ${from}, ${to}, ${label}, ${self})`,
  }),
  defineAction({
    type: "SetCollider",
    help: "Changes the shape that something collides as. It turns and scales with its object.",
    keywords: ["hitbox", "box", "circle", "disable", "collision"],
    inputs: {
      target: handle(BODY),
      shape: { type: "string", default: "box", choices: COLLIDERS },
      area: {
        type: "Rect",
        help: "What it fills, in the object's coordinates. Empty means all of its parts.",
      },
    },
    emit: ({ target, shape, area }) => js`${rt.setCollider}(${target}, ${shape}, ${area})`,
  }),
  defineAction({
    type: "SetSolid",
    help: "Sets whether something stops Move And Slide. A one-way solid does so only from above.",
    keywords: ["wall", "door", "platform", "block"],
    inputs: { target: handle(BODY), solid: { type: "string", default: "yes", choices: SOLIDITIES } },
    emit: ({ target, solid }) => js`${rt.setSolid}(${target}, ${solid})`,
  }),
  defineAction({
    type: "DrawColliders",
    help: "Outlines every collider and solid tile in view, to see why something does or does not collide.",
    keywords: ["debug", "hitbox", "show"],
    inputs: { color: { type: "Color", default: "#3ddc84" }, target: TARGET },
    emit: ({ color, target }) => js`${rt.drawColliders}(${SPACE}, ${targetOf(target)}, ${color})`,
  }),
]);
