import { type Code, js, rt } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import type { NodeDeclaration } from "../../declaration/node.ts";

const DEGREES = { type: "number", help: "in degrees" } as const;

type Description = readonly [type: string, help: string, keywords: string[]];

function ofNumber([type, help, keywords]: Description, callee: Code): NodeDeclaration {
  return definePure({
    type,
    help,
    keywords,
    inputs: { value: "number" },
    outputs: { result: "number" },
    emit: ({ value }) => js`${callee}(${value})`,
  });
}

function ofAngle([type, help, keywords]: Description, callee: Code): NodeDeclaration {
  return definePure({
    type,
    help,
    keywords,
    inputs: { angle: DEGREES },
    outputs: { result: "number" },
    emit: ({ angle }) => js`${callee}(${angle})`,
  });
}

function toAngle([type, help, keywords]: Description, callee: Code): NodeDeclaration {
  return definePure({
    type,
    help,
    keywords,
    inputs: { value: "number" },
    outputs: { angle: DEGREES },
    emit: ({ value }) => js`${callee}(${value})`,
  });
}

export const POWERS = family("Maths", [
  definePure({
    type: "Sqrt",
    help: "The square root. That of a negative number is NaN.",
    keywords: ["square root", "√"],
    inputs: { value: "number" },
    outputs: { result: "number" },
    emit: ({ value }) => js`Math.sqrt(${value})`,
  }),
  definePure({
    type: "Power",
    help: "The base raised to the exponent. A negative base needs a whole exponent, or the result is NaN.",
    keywords: ["^", "**", "pow", "square", "cube", "root"],
    inputs: { base: "number", exponent: "number" },
    outputs: { result: "number" },
    emit: ({ base, exponent }) =>
      exponent.literal === 2 ? js`${base} * ${base}` : js`${rt.pow}(${base}, ${exponent})`,
  }),
  ofNumber(["Exp", "e, about 2.718, raised to a power.", ["exponential", "growth", "decay"]], rt.exp),
  ofNumber(
    [
      "Log",
      "The natural logarithm, which undoes Exp. It is -Infinity at 0, and NaN below.",
      ["ln", "logarithm"],
    ],
    rt.log,
  ),
  ofNumber(
    ["Log2", "The power of 2 that gives a number: 8 gives 3.", ["logarithm", "binary", "octave"]],
    rt.log2,
  ),
  ofNumber(
    ["Log10", "The power of 10 that gives a number: 1000 gives 3.", ["logarithm", "digits", "decibel"]],
    rt.log10,
  ),
  definePure({
    type: "LogBase",
    help: "The power of a base that gives a number: 81 in base 3 gives 4.",
    keywords: ["logarithm"],
    inputs: { value: "number", base: { type: "number", default: 10 } },
    outputs: { result: "number" },
    emit: ({ value, base }) => js`${rt.logBase}(${value}, ${base})`,
  }),
]);

export const TRIGONOMETRY = family("Angles", [
  ofAngle(
    [
      "Sin",
      "The sine of an angle in degrees. It is exact at multiples of 90, and Sin of 30 is 0.5.",
      ["sine", "wave", "oscillate", "trigonometry"],
    ],
    rt.sin,
  ),
  ofAngle(
    [
      "Cos",
      "The cosine of an angle in degrees. It is exact at multiples of 90, and Cos of 60 is 0.5.",
      ["cosine", "wave", "trigonometry"],
    ],
    rt.cos,
  ),
  ofAngle(
    [
      "Tan",
      "The tangent of an angle in degrees. It is 1 at 45, and Infinity at 90.",
      ["tangent", "slope", "trigonometry"],
    ],
    rt.tan,
  ),
  toAngle(
    [
      "Asin",
      "The angle from -90 to 90 with this sine. Outside -1 to 1 it is NaN.",
      ["arcsine", "inverse sine"],
    ],
    rt.asin,
  ),
  toAngle(
    [
      "Acos",
      "The angle from 0 to 180 with this cosine. Outside -1 to 1 it is NaN.",
      ["arccosine", "inverse cosine"],
    ],
    rt.acos,
  ),
  toAngle(
    ["Atan", "The angle from -90 to 90 with this tangent.", ["arctangent", "inverse tangent"]],
    rt.atan,
  ),
  definePure({
    type: "Atan2",
    help: "The angle of the point (x, y), from -180 to 180. For a vector, use Angle Of.",
    keywords: ["arctangent", "direction", "heading"],
    inputs: { y: "number", x: "number" },
    outputs: { angle: DEGREES },
    emit: ({ y, x }) => js`${rt.atan2}(${y}, ${x})`,
  }),
  definePure({
    type: "AngleDifference",
    help: "The shortest turn from one angle to another, from -180 to 180. Positive is clockwise.",
    keywords: ["delta", "wrap", "signed", "shortest"],
    inputs: { from: DEGREES, to: DEGREES },
    outputs: { angle: DEGREES },
    emit: ({ from, to }) => js`${rt.angleDifference}(${from}, ${to})`,
  }),
  definePure({
    type: "LerpAngle",
    help: "Blends from one angle to another the short way round: halfway from 350 to 10 is 360.",
    keywords: ["interpolate", "mix", "rotation"],
    inputs: { from: DEGREES, to: DEGREES, t: { type: "number", default: 0.5 } },
    outputs: { angle: DEGREES },
    emit: ({ from, to, t }) => js`${from} + ${rt.angleDifference}(${from}, ${to}) * ${t}`,
  }),
  definePure({
    type: "RotateTowards",
    help: "Turns one angle towards another the short way round, by at most a step, and never past it.",
    keywords: ["aim", "steer", "turn", "approach"],
    inputs: { from: DEGREES, to: DEGREES, step: { ...DEGREES, default: 1 } },
    outputs: { angle: DEGREES },
    emit: ({ from, to, step }) => js`${rt.rotateTowards}(${from}, ${to}, ${step})`,
  }),
  definePure({
    type: "ToRadians",
    help: "Turns degrees into radians, as shaders need them. Every node takes degrees.",
    keywords: ["convert", "deg2rad"],
    inputs: { angle: DEGREES },
    outputs: { radians: "number" },
    emit: ({ angle }) => js`(${angle} / 180) * Math.PI`,
  }),
  definePure({
    type: "ToDegrees",
    help: "Turns radians into degrees, which every node takes.",
    keywords: ["convert", "rad2deg"],
    inputs: { radians: "number" },
    outputs: { angle: DEGREES },
    emit: ({ radians }) => js`(${radians} / Math.PI) * 180`,
  }),
  definePure({
    type: "Pi",
    help: "3.14159…, the length of a circle divided by its width.",
    keywords: ["π", "constant", "circle"],
    outputs: { value: "number" },
    emit: () => js`Math.PI`,
  }),
]);
