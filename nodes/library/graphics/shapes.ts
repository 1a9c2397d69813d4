import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";
import { OUTLINED, SHAPE } from "../roles.ts";
import { COLOR } from "./pins.ts";

const shapeOf = (...kinds: string[]): PinOptions => handle({ name: "shape", kinds });
const ANY_SHAPE = handle(SHAPE);
const CIRCLE = shapeOf("circle");
const CONVEX = shapeOf("convex shape");
const LINE = shapeOf("line");

export const SHAPE_NODES = family("Shapes", [
  defineAction({
    type: "CreateRectangle",
    help: "A white rectangle, with its origin at its top left corner.",
    keywords: ["box", "square"],
    inputs: { size: "Vector2" },
    outputs: { shape: shapeOf("rectangle") },
    emit: ({ size }) => js`new ${rt.RectangleShape}(${size.x}, ${size.y})`,
  }),
  defineAction({
    type: "CreateCircle",
    help: "A white circle, made of straight sides. Its origin is the top left corner of the square around it.",
    keywords: ["ball", "disc", "ellipse"],
    inputs: { radius: "number", points: { type: "number", default: 30, help: "More make it rounder." } },
    outputs: { shape: CIRCLE },
    emit: ({ radius, points }) => js`new ${rt.CircleShape}(${radius}, ${points})`,
  }),
  defineAction({
    type: "CreateRegularPolygon",
    help: "A white polygon with equal sides and a corner at the top: a circle with few points.",
    keywords: ["triangle", "pentagon", "hexagon", "octagon"],
    inputs: { radius: "number", sides: { type: "number", default: 6 } },
    outputs: { shape: CIRCLE },
    emit: ({ radius, sides }) => js`new ${rt.CircleShape}(${radius}, ${sides})`,
  }),
  defineAction({
    type: "CreateConvex",
    help: "A white polygon through some points, in order. It may have dents, like a star, if its middle can see every point.",
    keywords: ["polygon", "triangle", "star"],
    inputs: { points: "List<Vector2>" },
    outputs: { shape: CONVEX },
    emit: ({ points }) => js`new ${rt.ConvexShape}(${points})`,
  }),
  defineAction({
    type: "CreateLine",
    help: "A white line with a thickness. It is a shape like any other, so it can have a texture and an outline.",
    keywords: ["segment", "stroke", "laser"],
    inputs: { from: "Vector2", to: "Vector2", thickness: { type: "number", default: 1 } },
    outputs: { shape: LINE },
    emit: ({ from, to, thickness }) => js`new ${rt.LineShape}(${from}, ${to}, ${thickness})`,
  }),
  defineAction({
    type: "SetOutline",
    help: "Gives a shape or a text a border. On a shape, a negative thickness grows inwards.",
    keywords: ["border", "stroke"],
    inputs: { target: handle(OUTLINED), thickness: "number", color: COLOR },
    emit: ({ target, thickness, color }) => js`${target}.setOutline(${thickness}, ${color})`,
  }),
  definePure({
    type: "GetOutline",
    help: "The border of a shape or a text.",
    inputs: { target: handle(OUTLINED) },
    outputs: { thickness: "number", color: "Color" },
    emit: ({ target }) => ({
      thickness: js`${target}.getOutlineThickness()`,
      color: js`${target}.getOutlineColor()`,
    }),
  }),
  defineAction({
    type: "SetRadius",
    help: "Resizes a circle or a regular polygon. Its origin stays where it is.",
    inputs: { shape: CIRCLE, radius: "number" },
    emit: ({ shape, radius }) => js`${shape}.setRadius(${radius})`,
  }),
  definePure({
    type: "GetRadius",
    help: "The radius of a circle or a regular polygon.",
    inputs: { shape: CIRCLE },
    outputs: { radius: "number" },
    emit: ({ shape }) => js`${shape}.getRadius()`,
  }),
  defineAction({
    type: "SetPointCount",
    help: "Sets how many points a circle or a convex shape has. A convex shape's new points are at zero.",
    inputs: { shape: shapeOf("circle", "convex shape"), count: { type: "number", default: 3 } },
    emit: ({ shape, count }) => js`${shape}.setPointCount(${count})`,
  }),
  definePure({
    type: "GetPointCount",
    help: "How many points a shape has.",
    inputs: { shape: ANY_SHAPE },
    outputs: { count: "number" },
    emit: ({ shape }) => js`${shape}.getPointCount()`,
  }),
  defineAction({
    type: "SetPoint",
    help: "Moves one point of a convex shape, counting from 0.",
    inputs: { shape: CONVEX, index: "number", point: "Vector2" },
    emit: ({ shape, index, point }) => js`${shape}.setPoint(${index}, ${point})`,
  }),
  definePure({
    type: "GetPoint",
    help: "One point of a shape in its own units, counting from 0.",
    inputs: { shape: ANY_SHAPE, index: "number" },
    outputs: { point: "Vector2" },
    emit: ({ shape, index }) => js`${shape}.getPoint(${index})`,
  }),
  defineAction({
    type: "SetPoints",
    help: "Replaces all the points of a convex shape.",
    inputs: { shape: CONVEX, points: "List<Vector2>" },
    emit: ({ shape, points }) => js`${shape}.setPoints(${points})`,
  }),
  definePure({
    type: "GetPoints",
    help: "A new list of a shape's points, in its own units.",
    inputs: { shape: ANY_SHAPE },
    outputs: { points: "List<Vector2>" },
    emit: ({ shape }) => js`${shape}.getPoints().slice()`,
  }),
  definePure({
    type: "GetGeometricCenter",
    help: "A shape's centre of mass, in its own units.",
    keywords: ["centroid", "middle", "centre"],
    inputs: { shape: ANY_SHAPE },
    outputs: { center: "Vector2" },
    emit: ({ shape }) => js`${shape}.getGeometricCenter()`,
  }),
  defineAction({
    type: "SetLineEnds",
    help: "Moves both ends of a line, in its own units.",
    inputs: { shape: LINE, from: "Vector2", to: "Vector2" },
    emit: ({ shape, from, to }) => js`${shape}.setEnds(${from}, ${to})`,
  }),
  defineAction({
    type: "SetLineThickness",
    help: "Sets how wide a line is.",
    inputs: { shape: LINE, thickness: { type: "number", default: 1 } },
    emit: ({ shape, thickness }) => js`${shape}.setThickness(${thickness})`,
  }),
  definePure({
    type: "GetLine",
    help: "The ends and the thickness of a line.",
    inputs: { shape: LINE },
    outputs: { from: "Vector2", to: "Vector2", thickness: "number" },
    emit: ({ shape }) => ({
      from: js`${shape}.from`,
      to: js`${shape}.to`,
      thickness: js`${shape}.thickness`,
    }),
  }),
]);
