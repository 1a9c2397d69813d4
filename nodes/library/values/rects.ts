import { js, rt, vector } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";

export const RECTS = family("Rect", [
  definePure({
    type: "MakeRect",
    help: "A rectangle from its left, top, width and height.",
    keywords: ["rectangle", "box", "area", "bounds"],
    inputs: { left: "number", top: "number", width: "number", height: "number" },
    outputs: { rect: "Rect" },
    emit: ({ left, top, width, height }) => js`new ${rt.Rect}(${left}, ${top}, ${width}, ${height})`,
  }),
  definePure({
    type: "RectAt",
    help: "A rectangle from a position and a size. The position is its top left corner, unless the anchor says otherwise.",
    keywords: ["make", "rectangle", "box", "around", "centered"],
    inputs: {
      position: "Vector2",
      size: "Vector2",
      anchor: { type: "Vector2", help: "where the position is in the rectangle: [0.5, 0.5] is its centre" },
    },
    outputs: { rect: "Rect" },
    emit({ position, size, anchor }) {
      const corner = (["x", "y"] as const).map((axis) =>
        anchor.given ? js`${position[axis]} - ${size[axis]} * ${anchor[axis]}` : position[axis],
      );
      return js`new ${rt.Rect}(${corner}, ${size.x}, ${size.y})`;
    },
  }),
  definePure({
    type: "SplitRect",
    help: "The numbers of a rectangle. Right is left plus width, and bottom is top plus height.",
    keywords: ["break", "edges", "rectangle"],
    inputs: { rect: "Rect" },
    outputs: {
      left: "number",
      top: "number",
      width: "number",
      height: "number",
      right: { type: "number", folded: true },
      bottom: { type: "number", folded: true },
    },
    emit: ({ rect }) => ({
      left: js`${rect}.left`,
      top: js`${rect}.top`,
      width: js`${rect}.width`,
      height: js`${rect}.height`,
      right: js`${rect}.left + ${rect}.width`,
      bottom: js`${rect}.top + ${rect}.height`,
    }),
  }),
  definePure({
    type: "MeasureRect",
    help: "A rectangle's top left corner, its size and its centre, as vectors.",
    keywords: ["center", "middle", "position", "size", "rectangle"],
    inputs: { rect: "Rect" },
    outputs: { position: "Vector2", size: "Vector2", center: "Vector2" },
    emit: ({ rect }) => ({
      position: vector(js`${rect}.left`, js`${rect}.top`),
      size: vector(js`${rect}.width`, js`${rect}.height`),
      center: vector(js`${rect}.left + ${rect}.width / 2`, js`${rect}.top + ${rect}.height / 2`),
    }),
  }),
  definePure({
    type: "RectContains",
    help: "Whether a point is in a rectangle. The left and top edges count as inside; the right and bottom ones do not.",
    keywords: ["inside", "hit test", "hover", "point in"],
    inputs: { rect: "Rect", point: "Vector2" },
    outputs: { result: "boolean" },
    emit: ({ rect, point }) => js`${rect}.contains(${point.x}, ${point.y})`,
  }),
  definePure({
    type: "RectIntersection",
    help: "Whether two rectangles overlap, and where. Touching is not overlapping. With no overlap, that rectangle is all zeros.",
    keywords: ["collide", "intersects", "overlap", "aabb", "hit"],
    inputs: { a: "Rect", b: "Rect" },
    outputs: { intersects: "boolean", overlap: "Rect" },
    emit: ({ a, b }) => ({ intersects: js`${a}.intersects(${b})`, overlap: js`${a}.intersection(${b})` }),
  }),
  definePure({
    type: "RectUnion",
    help: "The smallest rectangle around two others.",
    keywords: ["merge", "enclose", "bounds"],
    inputs: { a: "Rect", b: "Rect" },
    outputs: { result: "Rect" },
    emit: ({ a, b }) => js`${a}.union(${b})`,
  }),
  definePure({
    type: "MoveRect",
    help: "A rectangle of the same size, moved by an offset.",
    keywords: ["translate", "offset", "shift"],
    inputs: { rect: "Rect", offset: "Vector2" },
    outputs: { result: "Rect" },
    emit: ({ rect, offset }) => js`${rect}.moved(${offset.x}, ${offset.y})`,
  }),
  definePure({
    type: "GrowRect",
    help: "A rectangle with every edge moved outwards. A negative amount shrinks it, at most to its centre.",
    keywords: ["inflate", "expand", "shrink", "inset", "margin", "padding"],
    inputs: { rect: "Rect", amount: "number" },
    outputs: { result: "Rect" },
    emit: ({ rect, amount }) => js`${rect}.grown(${amount})`,
  }),
  definePure({
    type: "ClampToRect",
    help: "The nearest point that is in a rectangle or on its edge.",
    keywords: ["keep inside", "confine", "limit", "closest"],
    inputs: { point: "Vector2", rect: "Rect" },
    outputs: { result: "Vector2" },
    emit: ({ point, rect }) =>
      vector(
        js`${rt.clamp}(${point.x}, ${rect}.minX, ${rect}.maxX)`,
        js`${rt.clamp}(${point.y}, ${rect}.minY, ${rect}.maxY)`,
      ),
  }),
]);
