import { PRIMITIVES } from "../../../runtime/graphics/vertex-array.ts";
import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import { handle } from "../../declaration/pin.ts";
import { COLOR } from "./pins.ts";

const VERTICES = handle("vertex array");
const PRIMITIVE = { type: "string", default: "triangles", choices: PRIMITIVES } as const;
const VERTEX = {
  position: "Vector2",
  color: COLOR,
  texCoords: { type: "Vector2", help: "In pixels of the texture that Draw is given." },
} as const;

export const VERTEX_ARRAY_NODES = family("Vertex arrays", [
  defineAction({
    type: "CreateVertexArray",
    help: "An empty list of vertices, drawn as points, lines or triangles. Points and lines are one pixel wide at any zoom.",
    keywords: ["mesh", "geometry", "gradient"],
    inputs: { primitive: PRIMITIVE },
    outputs: { vertices: VERTICES },
    emit: ({ primitive }) => js`new ${rt.VertexArray}(${primitive})`,
  }),
  defineAction({
    type: "AppendVertex",
    help: "Adds a vertex at the end.",
    inputs: { vertices: VERTICES, ...VERTEX },
    emit: ({ vertices, position, color, texCoords }) =>
      js`${vertices}.append(${[position.x, position.y, color, texCoords.x, texCoords.y]})`,
  }),
  defineAction({
    type: "SetVertex",
    help: "Replaces a vertex, counting from 0.",
    inputs: { vertices: VERTICES, index: "number", ...VERTEX },
    emit: ({ vertices, index, position, color, texCoords }) =>
      js`${vertices}.setVertex(${[index, position.x, position.y, color, texCoords.x, texCoords.y]})`,
  }),
  definePure({
    type: "GetVertex",
    help: "One vertex, counting from 0.",
    inputs: { vertices: VERTICES, index: "number" },
    outputs: { position: "Vector2", color: "Color", texCoords: "Vector2" },
    emit: ({ vertices, index }) => js`${vertices}.getVertex(${index})`,
  }),
  definePure({
    type: "GetVertexCount",
    help: "How many vertices a vertex array has.",
    inputs: { vertices: VERTICES },
    outputs: { count: "number" },
    emit: ({ vertices }) => js`${vertices}.getVertexCount()`,
  }),
  defineAction({
    type: "ResizeVertices",
    help: "Drops vertices from the end, or adds white ones at zero.",
    inputs: { vertices: VERTICES, count: "number" },
    emit: ({ vertices, count }) => js`${vertices}.resize(${count})`,
  }),
  defineAction({
    type: "ClearVertices",
    help: "Removes every vertex.",
    inputs: { vertices: VERTICES },
    emit: ({ vertices }) => js`${vertices}.resize(0)`,
  }),
  defineAction({
    type: "SetPrimitive",
    help: "Changes how the vertices are joined.",
    inputs: { vertices: VERTICES, primitive: PRIMITIVE },
    emit: ({ vertices, primitive }) => js`${vertices}.setPrimitive(${primitive})`,
  }),
  definePure({
    type: "GetPrimitive",
    help: "How the vertices are joined.",
    inputs: { vertices: VERTICES },
    outputs: { primitive: "string" },
    emit: ({ vertices }) => js`${vertices}.primitive`,
  }),
]);
