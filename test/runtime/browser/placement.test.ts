import { expect, test } from "vitest";
import { place } from "../../../runtime/browser/placement.ts";

const SIZE = { x: 320, y: 240 };

test.each([
  ["fit", 320, 240, 1, [0, 0, 320, 240, true]],
  ["fit", 1000, 600, 1, [100, 0, 800, 600, false]],
  ["fit", 160, 400, 2, [0, 140, 160, 120, true]],
  ["fit", 321, 240, 1, [0, 0, 320, 240, true]],
  ["pixels", 1000, 600, 1, [180, 60, 640, 480, true]],
  ["pixels", 1000, 600, 2, [100, 0, 800, 600, true]],
  ["pixels", 400, 320, 1.25, [72, 64, 256, 192, true]],
  ["pixels", 160, 120, 1, [0, 0, 160, 120, false]],
])("%s in %d x %d at pixel ratio %d", (scaling, x, y, ratio, expected) => {
  expect(Object.values(place(SIZE, { x, y }, scaling, ratio))).toEqual(expected);
});
