import { Vector2 } from "../../runtime/math/vector2.ts";
import { GraphBuilder } from "./graph-builder.ts";
import { play } from "./play.ts";

/** An event as a game takes it, from one written with `[x, y]` for vectors. */
export function at(frame, type, outputs = {}) {
  const entries = Object.entries(outputs).map(([name, value]) => [
    name,
    Array.isArray(value) ? new Vector2(...value) : value,
  ]);
  return { frame, type, ...Object.fromEntries(entries) };
}

/** Prints the wires that `read` gives in every frame. Returns each frame's, joined by spaces. */
export async function watch(frames, events, read, graph = new GraphBuilder()) {
  const wires = read(graph);
  graph.on("OnTick", ...wires.map((wire) => graph.print(wire)));
  const { prints } = await play(graph, { frames, events });
  return Array.from({ length: frames }, (_, frame) =>
    prints.slice(frame * wires.length, (frame + 1) * wires.length).join(" "),
  );
}
