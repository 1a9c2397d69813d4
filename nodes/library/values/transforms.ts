import { type Code, js, type Operand, rt, vector } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";

const TRANSFORM = { type: "Transform", help: "unwired, it is the transform that changes nothing" } as const;
const FACTORS = { type: "Vector2", default: [1, 1] } as const;
const CENTER = { type: "Vector2", folded: true, help: "the point that stays in place" } as const;
const RESULT = { result: "Transform" } as const;

function about(center: Operand): Code[] {
  return center.given ? [center.x, center.y] : [];
}

export const TRANSFORMS = family("Transform", [
  definePure({
    type: "MakeTransform",
    help: "The transform of a sprite with these settings: it scales and turns about the origin, and puts that at the position.",
    keywords: ["matrix", "identity", "compose"],
    inputs: { position: "Vector2", angle: "number", factors: FACTORS, origin: CENTER },
    outputs: { transform: "Transform" },
    emit({ position, angle, factors, origin }) {
      const placed = js`new ${rt.Transform}(1, 0, ${position.x}, 0, 1, ${position.y}).rotate(${angle}).scale(${factors.x}, ${factors.y})`;
      return origin.given ? js`${placed}.translate(-${origin.x}, -${origin.y})` : placed;
    },
  }),
  definePure({
    type: "TransformFromAxes",
    help: "The transform that takes (1, 0) to the x axis and (0, 1) to the y axis, and then adds the offset. It can skew.",
    keywords: ["matrix", "make", "shear", "skew", "isometric", "basis"],
    inputs: {
      xAxis: { type: "Vector2", default: [1, 0] },
      yAxis: { type: "Vector2", default: [0, 1] },
      offset: "Vector2",
    },
    outputs: { transform: "Transform" },
    emit: ({ xAxis, yAxis, offset }) =>
      js`new ${rt.Transform}(${[xAxis.x, yAxis.x, offset.x, xAxis.y, yAxis.y, offset.y]})`,
  }),
  definePure({
    type: "SplitTransform",
    help: "The columns of a transform's matrix: what it makes of each axis, and how far it moves things.",
    keywords: ["break", "matrix", "basis", "translation"],
    inputs: { transform: TRANSFORM },
    outputs: { xAxis: "Vector2", yAxis: "Vector2", offset: "Vector2" },
    emit: ({ transform }) => ({
      xAxis: vector(js`${transform}.a`, js`${transform}.c`),
      yAxis: vector(js`${transform}.b`, js`${transform}.d`),
      offset: vector(js`${transform}.tx`, js`${transform}.ty`),
    }),
  }),
  definePure({
    type: "CombineTransforms",
    help: "The transform that applies b first and then a. Give a parent's as a and its child's as b.",
    keywords: ["*", "multiply", "matrix", "parent", "compose"],
    inputs: { a: TRANSFORM, b: TRANSFORM },
    outputs: RESULT,
    emit: ({ a, b }) => js`${a}.combine(${b})`,
  }),
  definePure({
    type: "InvertTransform",
    help: "The transform that undoes another. One that flattens everything cannot be undone, and gives the identity.",
    keywords: ["inverse", "matrix", "to local"],
    inputs: { transform: TRANSFORM },
    outputs: RESULT,
    emit: ({ transform }) => js`${transform}.invert()`,
  }),
  definePure({
    type: "TranslateTransform",
    help: "A transform combined with a move. As in SFML, points are moved first and transformed after.",
    keywords: ["move", "offset", "matrix"],
    inputs: { transform: TRANSFORM, offset: "Vector2" },
    outputs: RESULT,
    emit: ({ transform, offset }) => js`${transform}.translate(${offset.x}, ${offset.y})`,
  }),
  definePure({
    type: "RotateTransform",
    help: "A transform combined with a clockwise turn in degrees. As in SFML, points are turned first and transformed after.",
    keywords: ["turn", "pivot", "matrix"],
    inputs: { transform: TRANSFORM, angle: "number", center: CENTER },
    outputs: RESULT,
    emit: ({ transform, angle, center }) => js`${transform}.rotate(${[angle, ...about(center)]})`,
  }),
  definePure({
    type: "ScaleTransform",
    help: "A transform combined with a scaling. As in SFML, points are scaled first and transformed after.",
    keywords: ["zoom", "stretch", "flip", "matrix"],
    inputs: { transform: TRANSFORM, factors: FACTORS, center: CENTER },
    outputs: RESULT,
    emit: ({ transform, factors, center }) =>
      js`${transform}.scale(${[factors.x, factors.y, ...about(center)]})`,
  }),
  definePure({
    type: "TransformPoint",
    help: "Where a transform takes a point.",
    keywords: ["apply", "to world", "map", "matrix"],
    inputs: { transform: TRANSFORM, point: "Vector2" },
    outputs: { result: "Vector2" },
    emit: ({ transform, point }) => js`${transform}.transformPoint(${point.x}, ${point.y})`,
  }),
  definePure({
    type: "TransformRect",
    help: "The smallest upright rectangle around a transformed one.",
    keywords: ["apply", "bounds", "matrix"],
    inputs: { transform: TRANSFORM, rect: "Rect" },
    outputs: { result: "Rect" },
    emit: ({ transform, rect }) => js`${transform}.transformRect(${rect})`,
  }),
]);
