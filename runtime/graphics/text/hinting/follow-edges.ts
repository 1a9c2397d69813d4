import { around } from "../outline.ts";
import type { Edge } from "./edges.ts";
import type { Axis, TracedPoint, Tracing } from "./segments.ts";

type Move = Pick<Edge, "scaled" | "fitted">;

/** Between two things that moved, a value stretches with them. Beyond them it moves with the nearer. */
function follow(value: number, first: Move, second: Move): number {
  const [low, high] = first.scaled <= second.scaled ? [first, second] : [second, first];
  if (value <= low.scaled) return value + low.fitted - low.scaled;
  if (value >= high.scaled) return value + high.fitted - high.scaled;
  return low.fitted + ((value - low.scaled) * (high.fitted - low.fitted)) / (high.scaled - low.scaled);
}

/** One coordinate of every point, in 64ths, once the edges have been fitted. */
export function followEdges(tracing: Tracing, edges: readonly Edge[], axis: Axis, scale: number): number[][] {
  const onEdges = new Map<TracedPoint, number>();
  for (const { segments, fitted } of edges) {
    for (const { points } of segments) for (const point of points) onEdges.set(point, fitted);
  }
  const cornerPlace = (value: number): number | undefined => {
    const below = edges.findLast(({ scaled }) => scaled <= value) ?? edges[0];
    return below && follow(value, below, edges.find(({ scaled }) => scaled > value) ?? below);
  };

  return tracing.map((contour) => {
    const values = contour.map((point) => Math.round(point[axis] * scale));
    const held = contour.flatMap((point, index) => {
      const scaled = values[index]!;
      const fitted = onEdges.get(point) ?? (point.isCorner ? cornerPlace(scaled) : undefined);
      return fitted === undefined ? [] : { index, scaled, fitted };
    });
    held.forEach((from, order) => {
      const to = around(held, order + 1);
      values[from.index] = from.fitted;
      for (let at = (from.index + 1) % values.length; at !== to.index; at = (at + 1) % values.length) {
        values[at] = follow(values[at]!, from, to);
      }
    });
    return values.map(Math.round);
  });
}
