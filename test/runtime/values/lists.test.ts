import { describe, expect, test } from "vitest";
import * as api from "../../../runtime/api/values.ts";
import { Random } from "../../../runtime/math/random.ts";
import { Rect } from "../../../runtime/math/rect.ts";
import { Vector2 } from "../../../runtime/math/vector2.ts";

test.each([
  [2, "index 2 is out of range for the list, which has 2 items"],
  [-1, "index -1 is out of range"],
  [0.5, "index 0.5 is not a whole number"],
  [NaN, "index NaN is not a whole number"],
  [2 ** 32, "index 4294967296 is out of range"],
])("index %d is refused", (index, message) => {
  for (const use of [api.itemAt, api.setItem, api.removeItemAt])
    expect(() => use([1, 2], index, 0)).toThrow(message);
});

test("finding goes by Equal", () => {
  const inner = [1];
  expect(api.findItem([new Vector2(0, 0), new Vector2(1, 2)], new Vector2(1, 2))).toBe(1);
  expect([
    api.findItem([[1], inner], inner),
    api.findItem([NaN], NaN),
    api.findItem([1, null], null),
  ]).toEqual([1, -1, 1]);
});

test("sorting is a total order, and keeps equal items in place", () => {
  const sorted = (list, descending) => (api.sortList(list, descending), list);
  expect(sorted([10, NaN, 9, -Infinity, 100], false)).toEqual([-Infinity, 9, 10, 100, NaN]);
  expect(sorted([10, NaN, 9, 100], true)).toEqual([100, 10, 9, NaN]);
  expect(sorted(["b", "ä", "Z", "a"], false)).toEqual(["Z", "a", "b", "ä"]);

  const names = ["a", "b", "c", "d"];
  api.sortListBy(names, [1, 2, 1, 2], true);
  expect(names).toEqual(["b", "d", "a", "c"]);
  const own = [3, 1, 2];
  api.sortListBy(own, own, false);
  expect(own).toEqual([1, 2, 3]);
  expect(() => api.sortListBy(names, [1], false)).toThrow(
    "it needs a key for each of the 4 items, but got 1",
  );
});

test("a missing key is named, with those that there are", () => {
  expect(() => api.valueAt(new Map([["hp", 1]]), "constructor")).toThrow(
    'the map has no key "constructor". It has "hp"',
  );
  expect(api.valueOr(new Map([["a", null]]), "a", 1)).toBeNull();
});

describe("chance", () => {
  const DRAWS = 24_000;

  function expectShares(draw, shares) {
    const random = new Random(5);
    const seen = {};
    for (let count = 0; count < DRAWS; count++) {
      const outcome = String(draw(random));
      seen[outcome] = (seen[outcome] ?? 0) + 1 / DRAWS;
    }
    expect(Object.keys(seen).sort()).toEqual(Object.keys(shares).sort());
    for (const [outcome, share] of Object.entries(shares))
      expect(Math.abs(seen[outcome] - share), outcome).toBeLessThan(0.01);
  }

  const evenly = (...outcomes) =>
    Object.fromEntries(outcomes.map((outcome) => [outcome, 1 / outcomes.length]));

  test("integers include both ends, in either order", () => {
    expectShares((random) => api.randomInteger(random, 2, -1), evenly(-1, 0, 1, 2));
    expectShares((random) => api.randomInteger(random, 0.5, 2.5), evenly(1, 2));
  });

  test("choices, weights and shuffles are fair", () => {
    expectShares((random) => api.randomChoice(random, ["a", "b", "c"]), evenly("a", "b", "c"));
    expectShares((random) => api.randomWeightedIndex(random, [0, 1, 0, 3, 0]), { 1: 0.25, 3: 0.75 });
    const shuffled = (random, list = [1, 2, 3]) => (api.shuffleList(random, list), list.join(""));
    expectShares(shuffled, evenly(123, 132, 213, 231, 312, 321));
  });

  test("points, directions and the bell curve", () => {
    const cell = ({ x, y }) => `${Math.floor(x)} ${Math.floor(y)}`;
    expectShares((random) => cell(api.randomPoint(random, new Rect(5, 1, -2, 1))), evenly("3 1", "4 1"));
    expectShares((random) => cell(api.randomDirection(random, 0.5)), evenly("0 0", "-1 0", "0 -1", "-1 -1"));
    expectShares((random) => Math.abs(api.randomNormal(random, 10, 2) - 10) < 2, {
      true: 0.6827,
      false: 0.3173,
    });
  });

  test("what cannot be drawn is an error", () => {
    const random = new Random(0);
    expect(() => api.randomInteger(random, 0.2, 0.8)).toThrow("there is no whole number from 0.2 to 0.8");
    expect(() => api.randomInteger(random, 0, Infinity)).toThrow("it cannot choose from 0 to Infinity");
    expect(() => api.randomChoice(random, [])).toThrow("the list is empty");
    expect(() => api.randomWeightedIndex(random, [0, 0])).toThrow("the weights add up to 0");
    expect(() => api.randomWeightedIndex(random, [1, NaN])).toThrow(
      "a weight must be 0 or more, but one is NaN",
    );
    expect(() => api.setRandomSeed(random, 0.5)).toThrow("the seed must be a whole number");
  });
});
