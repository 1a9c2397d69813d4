import fc from "fast-check";
import { expect, test } from "vitest";
import { fillCoverage, strokeCoverage } from "../../../../runtime/graphics/text/coverage.ts";

const polygon = (...points) => points.map(([x, y]) => ({ x, y, isControl: false }));
const box = (left, bottom, right, top) => polygon([left, bottom], [left, top], [right, top], [right, bottom]);
const areaOf = ({ alpha }) => alpha.reduce((sum, value) => sum + value, 0) / 255;

test("a pixel is as opaque as it is covered", () => {
  const coverage = fillCoverage([box(0.5, 0, 2, 1.25)]);
  expect(coverage).toMatchObject({ left: 0, top: -2, width: 2, height: 2 });
  expect([...coverage.alpha]).toEqual([32, 64, 128, 255]);
});

test("any triangle covers its area", () => {
  const place = fc.integer({ min: -640, max: 640 }).map((value) => value / 64);
  const point = fc.tuple(place, place);
  const property = fc.property(point, point, point, (a, b, c) => {
    const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
    expect(Math.abs(areaOf(fillCoverage([polygon(a, b, c)])) - area)).toBeLessThan(0.05);
  });
  fc.assert(property, { seed: 1 });
});

test("a curve covers two thirds of its triangle", () => {
  const arch = [...polygon([0, 0]), { x: 30, y: 60, isControl: true }, ...polygon([60, 0])];
  expect(areaOf(fillCoverage([arch])) / 1200).toBeCloseTo(1, 2);
});

test("a contour that winds the other way is a hole, and one that winds the same way is not", () => {
  expect(areaOf(fillCoverage([box(0, 0, 4, 4), box(1, 1, 3, 3).reverse()]))).toBe(12);
  expect(areaOf(fillCoverage([box(0, 0, 4, 4), box(1, 1, 3, 3)]))).toBe(16);
});

test("a stroke lies on both sides, with round corners", () => {
  const area = 20 * 20 + 4 * 20 * 3 + Math.PI * 9 - 14 * 14;
  expect(areaOf(strokeCoverage([box(0, 0, 20, 20)], 3)) / area).toBeCloseTo(1, 2);
});
