import { expect, test } from "vitest";
import { flatten, pointOn } from "../../../editor/canvas/scene/curve.ts";
import { Scene } from "../../../editor/canvas/scene/scene.ts";
import { holds } from "../../../editor/document/graph-edits/layout/box.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { scopeOf } from "../../support/graph-editing.ts";

test("wires go round the nodes between their ends, in a lane for each output", () => {
  const graph = new GraphBuilder();
  const [a, b] = [graph.add("RandomNumber"), graph.add("RandomNumber")];
  graph.on(
    "OnStart",
    a,
    b,
    graph.add("Delay"),
    graph.add("Delay"),
    graph.print(a.out("value")),
    graph.print(b.out("value")),
  );
  const scene = new Scene(scopeOf(graph), new Set());
  const curves = scene.wires.filter(({ fromPin }) => fromPin.type).map((wire) => scene.routes.curveOf(wire));
  expect(curves).toHaveLength(2);
  for (const curve of curves)
    expect(flatten(curve).filter((point) => scene.nodes.some((view) => holds(view, point, -1)))).toEqual([]);
  expect(pointOn(curves[0], 0.5)[1]).not.toBe(pointOn(curves[1], 0.5)[1]);
});
