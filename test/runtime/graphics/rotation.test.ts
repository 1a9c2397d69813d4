import fc from "fast-check";
import { expect, test } from "vitest";
import { cosineOf, sineOf, wrapAngle } from "../../../runtime/graphics/rotation.ts";
import { cos, sin } from "../../../runtime/math/trigonometry.ts";

test("rotations wrap into 0 up to 360", () => {
  expect([-90, 360, 725, -0, -1e-30, -720].map(wrapAngle)).toEqual([270, 0, 5, 0, 0, 0]);
});

test("right angles are exact", () => {
  expect([0, 90, 180, 270].map((angle) => `${cosineOf(angle)},${sineOf(angle)}`)).toEqual([
    "1,0",
    "0,1",
    "-1,0",
    "0,-1",
  ]);
});

test("the table agrees with the general functions", () => {
  const agrees = (millionths) => {
    const angle = millionths / 1e6;
    return Math.abs(sineOf(angle) - sin(angle)) < 2e-16 && Math.abs(cosineOf(angle) - cos(angle)) < 2e-16;
  };
  fc.assert(fc.property(fc.nat(359_999_999), agrees), { seed: 1, numRuns: 20_000 });
});
