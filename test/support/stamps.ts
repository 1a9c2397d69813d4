import { GraphBuilder } from "./graph-builder.ts";

/** Stamps a dot at a random place of a render texture in each frame, and shows that. It quits in a frame, if one is given. */
export function stamps(color, last = -1) {
  const graph = new GraphBuilder({ window: { width: 64, height: 64 }, variables: { x: { type: "number" } } });
  const [layer, dot] = [
    graph.add("CreateRenderTexture", { size: [64, 64] }),
    graph.add("CreateRectangle", { size: [1, 1] }),
  ];
  const [target, shape] = [layer.out("target"), dot.out("shape")];
  const sprite = graph.add("CreateSprite", {
    texture: graph.add("GetTexture", { source: target }).out("texture"),
  });
  const [x, y] = [0, 1].map(() => graph.add("RandomNumber", { max: 64 }));
  const position = graph.add("MakeVector2", { x: x.out("value"), y: y.out("value") }).out("vector");
  const isLast = graph.add("Equal", { a: graph.add("GetFrame").out("frame"), b: last }).out("result");
  graph.on("OnStart", layer, dot, sprite);
  graph.on(
    "OnTick",
    x,
    y,
    graph.set("x", x.out("value")),
    graph.add("SetPosition", { target: shape, position }),
    graph.add("SetColor", { target: shape, color }),
    graph.add("Draw", { drawable: shape, target }),
    graph.add("Branch", { condition: isLast }).exit("true", graph.add("Quit")),
  );
  graph.on("OnDraw", graph.add("Draw", { drawable: sprite.out("sprite") }));
  return graph;
}
