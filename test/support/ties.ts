import { GraphBuilder } from "./graph-builder.ts";

const tie = (primitive, points, lit) => ({ primitive, points, lit });

/** Geometry that falls exactly between pixels, with the pixels that SFML 2.5.1 lights on Mesa. */
export const TIES = [
  tie("triangleStrip", "1.5,1.5 1.5,3.5 3.5,1.5 3.5,3.5", "1,2 2,2 1,3 2,3"),
  tie("points", "4,4", "4,3"),
  tie("points", "4.2,4.8", "4,4"),
  tie("lines", "2,4 6,4", "2,4 3,4 4,4 5,4"),
  tie("lines", "4,6 4,2", "3,2 3,3 3,4 3,5"),
  tie("lines", "2.5,4.5 6.5,4.5", "2,4 3,4 4,4 5,4"),
  tie("lines", "6.5,4.5 2.5,4.5", "3,4 4,4 5,4 6,4"),
  tie("lines", "4.5,6.5 4.5,2.5", "4,3 4,4 4,5 4,6"),
  tie("lines", "2,6 6,2", "5,2 4,3 3,4 2,5"),
  tie("lines", "2.8,4.5 6.8,4.5", "2,4 3,4 4,4 5,4"),
  tie("lines", "2.8,4.1 6.8,4.1", "3,4 4,4 5,4 6,4"),
  tie("lines", "2.5,2.5 6.5,4.5", "2,2 3,3 4,3 5,4"),
];

export function tieScene({ primitive, points }) {
  const graph = new GraphBuilder({ window: { width: 16, height: 16 } });
  const array = graph.add("CreateVertexArray", { primitive });
  const vertices = array.out("vertices");
  const append = (point) => graph.add("AppendVertex", { vertices, position: point.split(",").map(Number) });
  graph.on("OnDraw", array, ...points.split(" ").map(append), graph.add("Draw", { drawable: vertices }));
  return graph;
}

export function litPixels({ width, pixels }) {
  const places = Array.from({ length: pixels.length / 4 }, (_, index) => index).filter(
    (index) => pixels[index * 4],
  );
  return places.map((index) => `${index % width},${Math.floor(index / width)}`).join(" ");
}
