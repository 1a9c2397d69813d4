// Turns outlines into how much of each pixel they cover, in plain arithmetic that every engine does alike.
import { around, flattened, type Outline, type PixelBox, pixelBoxOf, type Point } from "./outline.ts";

export interface Coverage extends PixelBox {
  /** 0 to 255 for each pixel, row by row. */
  readonly alpha: Uint8ClampedArray;
}

/** Visits the straight pieces of an outline, in the pixels of `box`. */
function forEachLine(outline: Outline, box: PixelBox, visit: (from: Point, to: Point) => void): void {
  for (const contour of outline) {
    const polygon = flattened(contour).map(({ x, y }) => ({ x: x - box.left, y: -y - box.top }));
    polygon.forEach((from, index) => visit(from, around(polygon, index + 1)));
  }
}

function within(value: number, limit: number): number {
  return value > 0 ? Math.min(value, limit) : 0;
}

/**
 * The exact area inside the outline. Each line notes in the pixels that it crosses how it changes the
 * coverage to its right, and a running sum along each row does the rest.
 */
export function fillCoverage(outline: Outline): Coverage {
  const box = pixelBoxOf(outline);
  const { width, height } = box;
  const stride = width + 2;
  const changes = new Float32Array(stride * height);
  forEachLine(outline, box, (from, to) => {
    if (from.y === to.y) return;
    const slope = (to.x - from.x) / (to.y - from.y);
    const top = within(Math.min(from.y, to.y), height);
    const bottom = within(Math.max(from.y, to.y), height);
    for (let row = Math.floor(top); row < bottom; row++) {
      const upper = Math.max(row, top);
      const lower = Math.min(row + 1, bottom);
      const rise = (lower - upper) * Math.sign(from.y - to.y);
      const upperX = within(from.x + (upper - from.y) * slope, width);
      const lowerX = within(from.x + (lower - from.y) * slope, width);
      const left = Math.min(upperX, lowerX);
      const right = Math.max(upperX, lowerX);
      let column = Math.floor(left);
      do {
        const start = Math.max(left, column);
        const end = Math.min(right, column + 1);
        const share = right > left ? (rise * (end - start)) / (right - left) : rise;
        const uncovered = (start + end) / 2 - column;
        changes[row * stride + column]! += share * (1 - uncovered);
        changes[row * stride + column + 1]! += share * uncovered;
      } while (++column < right);
    }
  });

  const alpha = new Uint8ClampedArray(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0, sum = 0; column < width; column++) {
      sum += changes[row * stride + column]!;
      alpha[row * width + column] = Math.abs(sum) * 255;
    }
  }
  return { ...box, alpha };
}

/** All that lies within `radius` of the outline itself, on either side: a stroke with round joins. */
export function strokeCoverage(outline: Outline, radius: number): Coverage {
  const box = pixelBoxOf(outline, radius);
  const { width, height } = box;
  const squares = new Float32Array(width * height).fill(Infinity);
  const reach = radius + 0.5;
  forEachLine(outline, box, (from, to) => {
    const alongX = to.x - from.x;
    const alongY = to.y - from.y;
    const perSquare = 1 / (alongX * alongX + alongY * alongY || 1);
    const left = Math.floor(within(Math.min(from.x, to.x) - reach, width));
    const right = within(Math.max(from.x, to.x) + reach, width);
    const bottom = within(Math.max(from.y, to.y) + reach, height);
    for (let row = Math.floor(within(Math.min(from.y, to.y) - reach, height)); row < bottom; row++) {
      for (let column = left, at = row * width + left; column < right; column++, at++) {
        const x = column + 0.5 - from.x;
        const y = row + 0.5 - from.y;
        const t = within((x * alongX + y * alongY) * perSquare, 1);
        const square = (x - t * alongX) * (x - t * alongX) + (y - t * alongY) * (y - t * alongY);
        if (square < squares[at]!) squares[at] = square;
      }
    }
  });

  const alpha = new Uint8ClampedArray(width * height);
  for (let at = 0; at < alpha.length; at++) {
    alpha[at] = within(reach - Math.sqrt(squares[at]!), Math.min(1, radius * 2)) * 255;
  }
  return { ...box, alpha };
}
