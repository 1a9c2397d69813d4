import { type Code, js, type Operand, rt, vector } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";
import { componentwise, difference, dot, partsOf } from "./componentwise.ts";

function lengthOf(operand: Operand): Code {
  return js`${rt.lengthOf}(${partsOf(operand)})`;
}

function cross(a: Operand, b: Operand): Code {
  return js`${a.x} * ${b.y} - ${a.y} * ${b.x}`;
}

/** The nodes that both sizes of vector have. Those for Vector3 carry its name. */
function measures(type: "Vector2" | "Vector3"): NodeDeclaration[] {
  const prefix = type === "Vector3" ? type : "";
  return [
    definePure({
      type: `${prefix}Length`,
      help: "How long a vector is.",
      keywords: ["magnitude", "norm", "speed", "size"],
      inputs: { vector: type },
      outputs: { length: "number" },
      emit: (inputs) => lengthOf(inputs.vector),
    }),
    definePure({
      type: `${prefix}LengthSquared`,
      help: "A vector's length times itself. It is quicker than the length, and as good for comparing.",
      keywords: ["magnitude", "square"],
      inputs: { vector: type },
      outputs: { result: "number" },
      emit: (inputs) => dot(inputs.vector, inputs.vector),
    }),
    definePure({
      type: `${prefix}Normalize`,
      help: "A vector with the same direction and a length of 1. Zero stays zero.",
      keywords: ["unit", "direction", "normalise"],
      inputs: { vector: type },
      outputs: { result: type },
      emit(inputs, emitter) {
        const length = emitter.bind(js`${lengthOf(inputs.vector)} || 1`, "length");
        return componentwise([inputs.vector], (part) => js`${part} / ${length}`);
      },
    }),
    definePure({
      type: `${prefix}Distance`,
      help: "How far apart two points are.",
      keywords: ["between", "range", "near", "far"],
      inputs: { a: type, b: type },
      outputs: { distance: "number" },
      emit: ({ a, b }) => js`${rt.lengthOf}(${difference(a, b)})`,
    }),
    definePure({
      type: `${prefix}Dot`,
      help: "The dot product: positive if two vectors point the same way, 0 at right angles, and negative if they point apart.",
      keywords: ["product", "scalar", "facing"],
      inputs: { a: type, b: type },
      outputs: { result: "number" },
      emit: ({ a, b }) => dot(a, b),
    }),
  ];
}

export const VECTOR2 = family("Vector2", [
  definePure({
    type: "MakeVector2",
    help: "A vector from its x, to the right, and its y, downwards.",
    keywords: ["point", "position", "xy", "vec2", "combine"],
    inputs: { x: "number", y: "number" },
    outputs: { vector: "Vector2" },
    emit: ({ x, y }) => vector(x, y),
  }),
  definePure({
    type: "SplitVector2",
    help: "The x and the y of a vector.",
    keywords: ["break", "components", "xy"],
    inputs: { vector: "Vector2" },
    outputs: { x: "number", y: "number" },
    emit: ({ vector: { x, y } }) => ({ x, y }),
  }),
  definePure({
    type: "FromPolar",
    help: "A vector from its length and its angle: 0 degrees is right, and 90 is down.",
    keywords: ["direction", "heading", "angle", "forward", "make vector"],
    inputs: { length: { type: "number", default: 1 }, angle: "number" },
    outputs: { vector: "Vector2" },
    emit: ({ length, angle }) =>
      vector(js`${length} * ${rt.cos}(${angle})`, js`${length} * ${rt.sin}(${angle})`),
  }),
  ...measures("Vector2"),
  definePure({
    type: "Cross",
    help: "The z of the cross product: positive if b is clockwise from a on screen, and 0 if they are parallel.",
    keywords: ["product", "side", "determinant"],
    inputs: { a: "Vector2", b: "Vector2" },
    outputs: { result: "number" },
    emit: ({ a, b }) => cross(a, b),
  }),
  definePure({
    type: "AngleOf",
    help: "The direction of a vector, from -180 to 180 degrees: 0 is right, and 90 is down. The zero vector gives 0.",
    keywords: ["heading", "direction", "atan2", "aim", "look at"],
    inputs: { vector: "Vector2" },
    outputs: { angle: "number" },
    emit: (inputs) => js`${rt.angleOf}(${partsOf(inputs.vector)})`,
  }),
  definePure({
    type: "AngleTo",
    help: "The turn from one vector's direction to another's, from -180 to 180 degrees. Positive is clockwise.",
    keywords: ["between", "signed angle"],
    inputs: { from: "Vector2", to: "Vector2" },
    outputs: { angle: "number" },
    emit: ({ from, to }) => js`${rt.angleOf}(${dot(from, to)}, ${cross(from, to)})`,
  }),
  definePure({
    type: "RotateVector",
    help: "A vector turned clockwise by an angle in degrees.",
    keywords: ["rotated by", "turn", "spin"],
    inputs: { vector: "Vector2", angle: "number" },
    outputs: { result: "Vector2" },
    emit({ vector: { x, y }, angle }, emitter) {
      const cosine = emitter.bind(js`${rt.cos}(${angle})`, "cosine");
      const sine = emitter.bind(js`${rt.sin}(${angle})`, "sine");
      return vector(js`${x} * ${cosine} - ${y} * ${sine}`, js`${x} * ${sine} + ${y} * ${cosine}`);
    },
  }),
  definePure({
    type: "Perpendicular",
    help: "A vector turned a quarter clockwise: (x, y) becomes (-y, x).",
    keywords: ["normal", "orthogonal", "right angle", "sideways"],
    inputs: { vector: "Vector2" },
    outputs: { result: "Vector2" },
    emit: ({ vector: { x, y } }) => vector(js`-${y}`, x),
  }),
  definePure({
    type: "Project",
    help: "The part of a vector that lies along an axis. The axis may have any length, and a zero one gives zero.",
    keywords: ["projected onto", "along", "component"],
    inputs: { vector: "Vector2", axis: { type: "Vector2", default: [1, 0] } },
    outputs: { result: "Vector2" },
    emit({ vector: given, axis }, emitter) {
      const factor = emitter.bind(js`${dot(given, axis)} / (${dot(axis, axis)} || 1)`, "factor");
      return componentwise([axis], (part) => js`${part} * ${factor}`);
    },
  }),
  definePure({
    type: "Reflect",
    help: "A vector after bouncing off a surface. The normal points out of the surface, and may have any length.",
    keywords: ["bounce", "mirror", "ricochet"],
    inputs: { vector: "Vector2", normal: { type: "Vector2", default: [0, -1] } },
    outputs: { result: "Vector2" },
    emit({ vector: given, normal }, emitter) {
      const factor = emitter.bind(js`(2 * ${dot(given, normal)}) / (${dot(normal, normal)} || 1)`, "factor");
      return componentwise([given, normal], (part, out) => js`${part} - ${out} * ${factor}`);
    },
  }),
  definePure({
    type: "LimitLength",
    help: "A vector shortened to a length, if it is longer.",
    keywords: ["clamp", "magnitude", "top speed", "cap"],
    inputs: { vector: "Vector2", max: { type: "number", default: 1 } },
    outputs: { result: "Vector2" },
    emit({ vector: given, max }, emitter) {
      const length = emitter.bind(lengthOf(given), "length");
      return componentwise([given], (part) => js`${rt.shortened}(${part}, ${length}, ${max})`);
    },
  }),
]);

export const VECTOR3 = family("Vector3", [
  definePure({
    type: "MakeVector3",
    help: "A vector from its x, y and z, as for the place of a sound.",
    keywords: ["point", "xyz", "vec3", "3d", "combine"],
    inputs: { x: "number", y: "number", z: "number" },
    outputs: { vector: "Vector3" },
    emit: ({ x, y, z }) => vector(x, y, z),
  }),
  definePure({
    type: "SplitVector3",
    help: "The x, the y and the z of a vector.",
    keywords: ["break", "components", "xyz", "3d"],
    inputs: { vector: "Vector3" },
    outputs: { x: "number", y: "number", z: "number" },
    emit: ({ vector: { x, y, z } }) => ({ x, y, z }),
  }),
  ...measures("Vector3"),
  definePure({
    type: "Vector3Cross",
    help: "The cross product: a vector at right angles to both.",
    keywords: ["product", "normal", "perpendicular", "3d"],
    inputs: { a: "Vector3", b: "Vector3" },
    outputs: { result: "Vector3" },
    emit: ({ a, b }) =>
      vector(js`${a.y} * ${b.z} - ${a.z} * ${b.y}`, js`${a.z} * ${b.x} - ${a.x} * ${b.z}`, cross(a, b)),
  }),
]);
