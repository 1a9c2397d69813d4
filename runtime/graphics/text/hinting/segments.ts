// The first step of hinting: finding the upright and level stretches of an outline, and pairing them into stems.
import { around, distanceBetween, type Outline, type OutlinePoint, type Point } from "../outline.ts";

/** The coordinate that is being fitted. Fitting x moves the upright stretches. */
export type Axis = "x" | "y";

type Heading = "up" | "down" | "left" | "right" | "slanted";

export interface TracedPoint extends OutlinePoint {
  /** Of the outline as it leaves this point. */
  heading: Heading;
  /** A corner keeps its place between the stems. Other points just follow their neighbours. */
  isCorner: boolean;
}

export type Tracing = readonly (readonly TracedPoint[])[];

export interface Segment {
  readonly points: readonly TracedPoint[];
  /** Whether the ink lies towards greater coordinates, as at the left of a stem or the bottom of a bar. */
  readonly opens: boolean;
  readonly position: number;
  /** How far it strays to either side of `position`. */
  readonly wobble: number;
  readonly from: number;
  readonly to: number;
  /** Its length, and some of the curves that lead on from it. */
  readonly reach: number;
  readonly isRound: boolean;
  /** The other side of its stem. */
  partner?: Segment | undefined;
  /** For a serif, the segment that it hangs from. */
  base?: Segment | undefined;
}

function headingOf(from: Point, to: Point): Heading {
  const [x, y] = [to.x - from.x, to.y - from.y];
  if (Math.abs(x) > 14 * Math.abs(y)) return x > 0 ? "right" : "left";
  if (Math.abs(y) > 14 * Math.abs(x)) return y > 0 ? "up" : "down";
  return "slanted";
}

function isCorner(before: TracedPoint, point: TracedPoint, after: TracedPoint): boolean {
  if (point.isControl) return false;
  if (before.heading !== point.heading) return true;
  if (point.heading !== "slanted") return false;
  const keepsOn = (axis: Axis): boolean => point[axis] < before[axis] === after[axis] < point[axis];
  const detour = distanceBetween(before, point) + distanceBetween(point, after);
  return !(keepsOn("x") && keepsOn("y")) && detour >= (distanceBetween(before, after) * 17) / 16;
}

/** Notes where the outline heads at each point. Points within a hundredth of an em count as one. */
export function trace(outline: Outline, em: number): Tracing {
  const near = Math.floor((em * 20) / 2048);
  const gap = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  return outline.map((contour) => {
    const points = contour.map((point): TracedPoint => ({ ...point, heading: "slanted", isCorner: false }));
    let start = 0;
    while (start > -points.length && gap(around(points, start - 1), around(points, start)) < 2 * near - 1)
      start--;
    const distinct: TracedPoint[] = [];
    for (let from = start, to = start + 1; to <= start + points.length; to++) {
      const [first, last] = [around(points, from), around(points, to)];
      if (gap(first, last) < near) continue;
      distinct.push(first);
      while (from < to) around(points, from++).heading = headingOf(first, last);
    }
    distinct.forEach((point, index) => {
      point.isCorner = isCorner(around(distinct, index - 1), point, around(distinct, index + 1));
    });
    return points;
  });
}

function spanOf(points: readonly Point[], axis: Axis): [least: number, most: number] {
  const values = points.map((point) => point[axis]);
  return [Math.min(...values), Math.max(...values)];
}

function segmentsOf(contour: readonly TracedPoint[], axis: Axis, em: number): Segment[] {
  const along = axis === "x" ? "y" : "x";
  const [opening, closing] = axis === "x" ? ["up", "down"] : ["left", "right"];
  return contour.flatMap((first, start) => {
    const before = around(contour, start - 1);
    const { heading } = first;
    if ((heading !== opening && heading !== closing) || before.heading === heading) return [];
    const points = [first];
    while (points.at(-1)!.heading === heading) points.push(around(contour, start + points.length));

    const last = points.at(-1)!;
    const sign = Math.sign(last[along] - first[along]);
    const leadIn = Math.max(0, (first[along] - before[along]) * sign);
    const leadOut = Math.max(0, (around(contour, start + points.length)[along] - last[along]) * sign);
    const [least, most] = spanOf(points, axis);
    const [from, to] = spanOf(points, along);
    const onCurve = points.filter((point) => !point.isControl);
    const [flatFrom, flatTo] = spanOf(onCurve, along);
    return {
      points,
      opens: heading === opening,
      position: (least + most) >> 1,
      wobble: (most - least) >> 1,
      from,
      to,
      reach: to - from + (leadIn + leadOut) / 2,
      isRound: (first.isControl || last.isControl) && flatTo - flatFrom < em / 14,
    };
  });
}

/**
 * Each segment takes as its partner the one that faces it best: alongside for long, and not much
 * further off than `widestStem`. Without that, the nearer is the better.
 */
export function findSegments(tracing: Tracing, axis: Axis, em: number, widestStem?: number): Segment[] {
  const segments = tracing.flatMap((contour) => segmentsOf(contour, axis, em));
  const costs = new Map<Segment, number>();
  const offer = (segment: Segment, partner: Segment, cost: number): void => {
    if (cost >= (costs.get(segment) ?? 32000)) return;
    costs.set(segment, cost);
    segment.partner = partner;
  };
  for (const opening of segments.filter(({ opens }) => opens)) {
    for (const closing of segments) {
      const width = closing.position - opening.position;
      const overlap = Math.min(opening.to, closing.to) - Math.max(opening.from, closing.from);
      if (closing.opens || width <= 0 || overlap < em / 256) continue;
      const excess = widestStem ? Math.max(0, width / widestStem - 1) : 0;
      const cost =
        Math.floor(widestStem ? excess * excess * 349.5 : width) + Math.floor((em * 2.93) / overlap);
      offer(opening, closing, cost);
      offer(closing, opening, cost);
    }
  }
  for (const segment of segments) {
    if (!segment.partner || segment.partner.partner === segment) continue;
    segment.base = segment.partner.partner;
    segment.partner = undefined;
  }
  return segments;
}
