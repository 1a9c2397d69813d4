export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Between two points on the curve lie none, one (a quadratic curve) or two (a cubic) control points. */
export interface OutlinePoint extends Point {
  readonly isControl: boolean;
}

/** Closed contours with y upwards. Each starts on the curve, and has the ink on its right. */
export type Outline = readonly (readonly OutlinePoint[])[];

/** Whole pixels, with y downwards from the baseline. */
export interface PixelBox {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The item at an index that may have run off either end of a closed loop. */
export function around<Item>(loop: readonly Item[], index: number): Item {
  return loop[((index % loop.length) + loop.length) % loop.length]!;
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

/** TrueType and PostScript wind their contours in opposite ways. */
export function withInkOnRight(contours: Outline): Outline {
  let area = 0;
  for (const contour of contours) {
    contour.forEach((point, index) => {
      const next = around(contour, index + 1);
      area += point.x * next.y - next.x * point.y;
    });
  }
  return area <= 0 ? contours : contours.map((contour) => contour.map((_, index) => around(contour, -index)));
}

export function scaled(outline: Outline, scale: number, shiftX = 0): Outline {
  return outline.map((contour) =>
    contour.map(({ x, y, isControl }) => ({ x: x * scale + shiftX, y: y * scale, isControl })),
  );
}

/** Thickens every stroke by `weight`, to the right and upwards. */
export function emboldened(outline: Outline, weight: number): Outline {
  const half = weight / 2;
  return outline.map((contour) =>
    contour.map((point, index) => {
      const neighbour = (step: number): Point => {
        for (let away = 1; away < contour.length; away++) {
          const other = around(contour, index + away * step);
          if (other.x !== point.x || other.y !== point.y) return other;
        }
        return { x: point.x + step, y: point.y };
      };
      const [before, after] = [neighbour(-1), neighbour(1)];
      const [inLength, outLength] = [distanceBetween(before, point), distanceBetween(point, after)];
      const [inX, inY] = [(point.x - before.x) / inLength, (point.y - before.y) / inLength];
      const [outX, outY] = [(after.x - point.x) / outLength, (after.y - point.y) / outLength];
      // Along the corner's bisector: not at all at a needle, and never further than a short side allows.
      const straightness = 1 + inX * outX + inY * outY;
      const hollowness = inX * outY - inY * outX;
      const furthest = hollowness > 0 ? Math.min(inLength, outLength) / hollowness : Infinity;
      const reach = straightness > 1 / 16 ? Math.min(half / straightness, furthest) : 0;
      const x = point.x + half - (inY + outY) * reach;
      return { x, y: point.y + half + (inX + outX) * reach, isControl: point.isControl };
    }),
  );
}

/** The pixels that an outline can touch, when it is stroked `margin` to either side. */
export function pixelBoxOf(outline: Outline, margin = 0): PixelBox {
  if (outline.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of outline.flat()) {
    [minX, maxX] = [Math.min(minX, x), Math.max(maxX, x)];
    [minY, maxY] = [Math.min(minY, y), Math.max(maxY, y)];
  }
  // Less than half of a 64th of a pixel is rounding noise.
  const reach = margin - 1 / 128;
  const left = Math.floor(minX - reach) + 0;
  const top = 0 - Math.ceil(maxY + reach);
  return { left, top, width: Math.ceil(maxX + reach) - left, height: Math.ceil(reach - minY) - top + 0 };
}

function pointOnCurve(points: readonly Point[], t: number): Point {
  if (points.length === 1) return points[0]!;
  const between = points.slice(1).map((to, index) => {
    const from = points[index]!;
    return { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t };
  });
  return pointOnCurve(between, t);
}

/** A polygon that strays from a contour by about a twentieth of a pixel at most. */
export function flattened(contour: readonly OutlinePoint[]): Point[] {
  const polygon: Point[] = [];
  let curve: Point[] = [contour[0]!];
  for (let index = 1; index <= contour.length; index++) {
    const point = around(contour, index);
    curve.push(point);
    if (point.isControl) continue;
    let bend = 0;
    for (let at = 2; at < curve.length; at++) {
      bend += distanceBetween(curve[at - 1]!, pointOnCurve([curve[at - 2]!, curve[at]!], 0.5));
    }
    const steps = Math.ceil(Math.sqrt(bend * 12));
    for (let step = 1; step < steps; step++) polygon.push(pointOnCurve(curve, step / steps));
    polygon.push(point);
    curve = [point];
  }
  return polygon;
}
