import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as api from "../../../runtime/api/values.ts";
import { Color } from "../../../runtime/math/color.ts";
import { EASINGS } from "../../../runtime/math/easing.ts";
import { Rect } from "../../../runtime/math/rect.ts";

const { angleDifference, ease, lengthOf, lerp, modulo, pingPong, rotateTowards, round, roundTo, snap, wrap } =
  api;
const SEEDED = { seed: 1, numRuns: 2000 };

describe("modulo", () => {
  test("agrees with BigInt on whole numbers of every size, and is never -0", () => {
    const whole = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer(), fc.maxSafeInteger());
    fc.assert(
      fc.property(whole, whole.filter(Boolean), (a, b) =>
        Object.is(modulo(a, b), Number(((BigInt(a) % BigInt(b)) + BigInt(b)) % BigInt(b))),
      ),
      SEEDED,
    );
  });

  test.each([
    [-1, 5, 4],
    [1, -5, -4],
    [-5, 5, 0],
    [-0, 5, 0],
    [-1.5, 0.5, 0],
    [5.5, 2, 1.5],
    [-0.25, 1, 0.75],
    [-1e-20, 5, 0],
    [1, 0, NaN],
    [Infinity, 2, NaN],
    [3, Infinity, 3],
    [NaN, 1, NaN],
  ])("%d mod %d is %d", (a, b, result) => expect(modulo(a, b)).toBe(result));
});

test("rounding sends halves away from zero and gives numbers as they are written", () => {
  expect([2.5, -2.5, -0.2, 0.49999999999999994].map(round)).toEqual([3, -3, 0, 0]);
  expect([
    roundTo(1.23456, 2),
    roundTo(1250, -2),
    roundTo(1e300, 20),
    roundTo(0, 400),
    roundTo(5, -400),
  ]).toEqual([1.23, 1300, 1e300, 0, 0]);
  expect([snap(0.31, 0.1), snap(50, 32), snap(-7, 5), snap(1.3, 0), snap(0.7, 0.3)]).toEqual([
    0.3, 64, -5, 1.3, 0.6,
  ]);
});

test("ranges", () => {
  expect([lerp(0.1, 0.7, 0), lerp(1e16, 0.7, 1), lerp(0, 10, 1.5)]).toEqual([0.1, 0.7, 15]);
  expect([wrap(-1, 0, 10), wrap(10, 0, 10), wrap(190, -180, 180), wrap(3, 2, 2)]).toEqual([9, 0, -170, 2]);
  expect([0, 2, 3, 4, 6, -1].map((value) => pingPong(value, 3))).toEqual([0, 2, 3, 2, 0, 1]);
  expect([
    angleDifference(350, 10),
    angleDifference(10, 350),
    angleDifference(180, 0),
    angleDifference(720, 0),
  ]).toEqual([20, -20, 180, 0]);
  expect([rotateTowards(350, 10, 5), rotateTowards(350, 10, 25), rotateTowards(10, 350, 5)]).toEqual([
    355, 10, 5,
  ]);
});

test("lengths are right where the squares are not", () => {
  expect([
    lengthOf(3, 4),
    lengthOf(2, 3, 6),
    lengthOf(0, 0),
    lengthOf(0, 1e200),
    lengthOf(-1e-200, 0),
  ]).toEqual([5, 7, 0, 1e200, 1e-200]);
  expect([lengthOf(Infinity, 1), lengthOf(NaN, 1)]).toEqual([Infinity, NaN]);
});

describe("easings", () => {
  test.each([...EASINGS.keys()])("%s goes from exactly 0 to exactly 1 without a jump", (name) => {
    expect([-1, 0, 1, 2].map((t) => ease(t, name))).toEqual([0, 0, 1, 1]);
    const steps = Array.from({ length: 10000 }, (_, index) =>
      Math.abs(ease((index + 1) / 10000, name) - ease(index / 10000, name)),
    );
    expect(Math.max(...steps)).toBeLessThan(0.02);
  });

  test("have their known shapes", () => {
    expect([
      ease(0.5, "inQuad"),
      ease(0.5, "outCubic"),
      ease(0.25, "inOutQuad"),
      ease(0.5, "inExpo"),
    ]).toEqual([0.25, 0.875, 0.125, 1 / 32]);
    expect(ease(0.5, "outBounce")).toBeCloseTo(0.765625, 12);
    expect(ease(0.58, "outBack")).toBeCloseTo(1.1, 4);
    expect(ease(0.15, "outElastic")).toBeCloseTo(1 + 2 ** -1.5, 12);
    expect(() => ease(0, "wobble")).toThrow('there is no easing "wobble"');
  });
});

test("every colour survives hue, saturation and value, and packing", () => {
  const byte = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(byte, byte, byte, byte, (r, g, b, a) => {
      const color = new Color(r, g, b, a);
      const { hue, saturation, value } = api.colorToHsv(color);
      expect(api.colorFromHsv(hue - 720, saturation, value, a)).toEqual(color);
      expect(api.colorFromInteger(api.colorToInteger(color))).toEqual(color);
      expect(api.colorFromHex(api.colorToHex(color), undefined).color).toEqual(color);
    }),
    SEEDED,
  );
});

test("rects of any sign overlap in just the cells that both contain", () => {
  const small = fc.integer({ min: -4, max: 4 });
  const rect = fc.tuple(small, small, small, small).map((numbers) => new Rect(...numbers));
  const cells = Array.from({ length: 17 * 17 }, (_, index) => [(index % 17) - 8, Math.floor(index / 17) - 8]);
  fc.assert(
    fc.property(rect, rect, (a, b) => {
      const shared = cells.filter(([x, y]) => a.contains(x, y) && b.contains(x, y));
      expect(a.intersects(b)).toBe(shared.length > 0);
      expect(cells.filter(([x, y]) => a.intersection(b).contains(x, y))).toEqual(shared);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});
