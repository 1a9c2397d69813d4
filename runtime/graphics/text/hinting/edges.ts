import type { Segment } from "./segments.ts";

/** Hinting counts in 64ths of a pixel, as FreeType does, so that it rounds the same way. */
export const PIXEL = 64;

/** Segments that line up, and so move as one. */
export interface Edge {
  readonly segments: Segment[];
  readonly opens: boolean;
  /** In the font's units. */
  readonly position: number;
  /** Where scaling alone would put it. */
  readonly scaled: number;
  fitted: number;
  isFitted: boolean;
  isRound: boolean;
  hasSerif: boolean;
  /** As for a segment. */
  partner?: Edge | undefined;
  base?: Edge | undefined;
}

export function toGrid(value: number): number {
  return Math.round(value / PIXEL) * PIXEL;
}

/**
 * In order of position. `scale` takes the font's units to 64ths. The font's usual `stem`, and the
 * `shortest` segment that counts, are in the font's units.
 */
export function findEdges(
  segments: readonly Segment[],
  scale: number,
  stem: number,
  shortest: number,
): Edge[] {
  const nearness = Math.round(Math.min(Math.round(Math.floor(stem / 5) * scale), PIXEL / 4) / scale);
  const edges: Edge[] = [];
  const edgeOf = new Map<Segment | undefined, Edge>();
  for (const segment of segments) {
    const { opens, position, reach, wobble } = segment;
    if (reach < shortest * (segment.base ? 1.5 : 1) || wobble > Math.round(PIXEL / 2 / scale)) continue;
    let edge = edges.find((each) => each.opens === opens && Math.abs(each.position - position) < nearness);
    if (!edge) {
      const scaled = Math.round(position * scale);
      edge = {
        segments: [],
        opens,
        position,
        scaled,
        fitted: scaled,
        isFitted: false,
        isRound: false,
        hasSerif: false,
      };
      edges.push(edge);
      edges.sort((a, b) => a.position - b.position || Number(a.opens) - Number(b.opens));
    }
    edge.segments.push(segment);
    edgeOf.set(segment, edge);
  }

  for (const edge of edges) {
    edge.isRound = edge.segments.filter(({ isRound }) => isRound).length * 2 >= edge.segments.length;
    for (const segment of edge.segments) {
      const relation = (edgeOf.get(segment.base) ?? edge) === edge ? "partner" : "base";
      const other = segment[relation];
      if (!other || !edgeOf.has(other)) continue;
      const known = edge[relation];
      const distance = Math.abs(segment.position - other.position);
      if (!known || distance < Math.abs(edge.position - known.position)) edge[relation] = edgeOf.get(other);
      if (relation === "base") edge.base!.hasSerif = true;
    }
    if (edge.partner) edge.base = undefined;
  }
  return edges;
}
