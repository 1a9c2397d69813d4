import { expect, test } from "vitest";
import { findInCircle, raycast, Vector2 } from "../../../runtime/api.ts";
import { Random } from "../../../runtime/math/random.ts";
import { Hull } from "../../../runtime/world/collision/hull.ts";
import { Overlap } from "../../../runtime/world/collision/overlap.ts";
import { ALWAYS, IN_COMPANY, NEVER, SpatialIndex } from "../../../runtime/world/collision/spatial-index.ts";
import { Sweep } from "../../../runtime/world/collision/sweep.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { ball, box, startWorld, textMap } from "../../support/world.ts";

test.each([1, 2, 3])(
  "the index finds what brute force does, as items come, move and go (seed %i)",
  (seed) => {
    const random = new Random(seed);
    const pick = (items) => items[Math.floor(random.between(0, items.length))];
    const anyBounds = () => {
      const [reach, size] = [pick([100, 3000, 1e12]), pick([0, 16, 40, 700, 1e6])];
      const [left, top] = [0, 0].map(() => Math.round(random.between(-reach, reach) / 8) * 8);
      return [left, top, left + pick([size, random.between(0, size)]), top + random.between(0, size)];
    };
    const index = new SpatialIndex();
    const items = [];
    let matches = 0;
    for (let round = 0; round < 3000; round++) {
      const roll = random.fraction();
      if (roll < 0.15 && items.length > 0)
        index.remove(items.splice(Math.floor(random.between(0, items.length)), 1)[0].slot);
      else {
        const item = roll < 0.6 || items.length === 0 ? items[items.push({ id: round }) - 1] : pick(items);
        item.slot ??= index.add(item);
        index.place(item.slot, ...(item.bounds = anyBounds()));
      }
      const [left, top, right, bottom] = anyBounds();
      if (Math.max(Math.abs(left), Math.abs(top)) > 1e8) continue;
      const found = [];
      index.query(left, top, right, bottom, found);
      const touching = items.filter(
        ({ bounds: [l, t, r, b] }) => l <= right && r >= left && t <= bottom && b >= top,
      );
      expect(
        found
          .map(({ id }) => id)
          .sort((a, b) => a - b)
          .join(),
      ).toBe(touching.map(({ id }) => id).join());
      matches += found.length;
    }
    expect(matches).toBeGreaterThan(10_000);
  },
);

test.each([
  ["a few", 0.02, [8, 40, 700]],
  ["a crowd", 0.9, [0, 8, 40]],
  ["a crowd of all sizes", 0.9, [0, 8, 8, 8, 40, 3000, 1e6]],
  ["a crowd of points", 0.9, [0]],
])("each watched item is visited once with all that it touches, among %s", (_, share, sizes) => {
  const random = new Random(8);
  const pick = (items) => items[Math.floor(random.between(0, items.length))];
  const index = new SpatialIndex();
  const items = Array.from({ length: 600 }, () => {
    const reach = pick([30, 500, 500, 9e8]);
    const [left, top] = [0, 0].map(() => Math.round(random.between(-reach, reach) / 4) * 4);
    const shift = pick([0, 0, random.fraction()]);
    const bounds = [left + shift, top, left + shift + pick(sizes), top + pick(sizes)];
    const when = random.fraction() < share ? pick([ALWAYS, IN_COMPANY]) : NEVER;
    const slot = index.add(null);
    index.place(slot, ...bounds);
    index.watch(slot, when);
    return { slot, bounds, when };
  });
  for (const { slot } of items.splice(0, 50)) index.lift(slot);
  const wanted = items.flatMap(({ slot, when, bounds: [left, top, right, bottom] }) => {
    const others = items
      .filter(({ bounds: [l, t, r, b] }) => l <= right && r >= left && t <= bottom && b >= top)
      .flatMap((other) => (other.slot === slot ? [] : [other.slot]));
    return when === ALWAYS || (when === IN_COMPANY && others.length > 0) ? [[slot, ...others]] : [];
  });
  const visits = [];
  index.eachWatched((slot, others, count) => visits.push([slot, ...others.slice(0, count).sort()]));
  expect(visits.sort(([a], [b]) => a - b).join("\n")).toBe(wanted.join("\n"));
  expect(wanted.filter((visit) => visit.length > 1).length).toBeGreaterThan(5);
});

function anyHull(random) {
  const [x, y] = [random.between(-40, 40), random.between(-40, 40)];
  if (random.fraction() < 0.4) return new Hull().setCircle(x, y, random.between(1, 20));
  const hull = new Hull().setBox(x, y, random.between(1, 20), random.between(1, 20));
  const angle = random.fraction() < 0.5 ? 0 : random.between(0, 7);
  return Object.assign(hull, { cosine: Math.cos(angle), sine: Math.sin(angle) });
}

const moved = (hull, dx, dy) => Object.assign(new Hull().copy(hull), { x: hull.x + dx, y: hull.y + dy });

test("two hulls overlap when they share a point, and the depth along the normal parts them", () => {
  const random = new Random(4);
  const overlap = new Overlap();
  const holds = ({ x, y, cosine, sine, halfWidth, halfHeight, radius }, px, py) =>
    radius > 0
      ? Math.hypot(px - x, py - y) < radius
      : Math.abs((px - x) * cosine + (py - y) * sine) < halfWidth &&
        Math.abs((py - y) * cosine - (px - x) * sine) < halfHeight;
  let count = 0;
  for (let round = 0; round < 400; round++) {
    const [a, b] = [anyHull(random), anyHull(random)];
    let shares = false;
    for (let x = a.x - 29; x < a.x + 29; x += 0.7)
      for (let y = a.y - 29; y < a.y + 29; y += 0.7) shares ||= holds(a, x, y) && holds(b, x, y);
    const overlaps = overlap.test(a, b);
    const { depth, normalX, normalY } = overlap;
    if (shares || depth > 2) expect([overlaps, shares]).toEqual([true, true]);
    if (overlaps) expect(overlap.test(moved(a, normalX * depth, normalY * depth), b)).toBe(false);
    count += overlaps;
  }
  expect(count).toBeGreaterThan(50);
});

test("a sweep meets where many small steps do", () => {
  const random = new Random(5);
  const [overlap, sweep] = [new Overlap(), new Sweep()];
  let hits = 0;
  for (let round = 0; round < 2000; round++) {
    const [a, b, dx, dy] = [
      anyHull(random),
      anyHull(random),
      random.between(-120, 120),
      random.between(-120, 120),
    ];
    if (overlap.test(a, b)) continue;
    let step = 0;
    while (step <= 500 && !overlap.test(moved(a, (dx * step) / 500, (dy * step) / 500), b)) step++;
    if (sweep.test(a, dx, dy, b)) {
      hits++;
      overlap.test(moved(a, dx * sweep.time, dy * sweep.time), b);
      expect(overlap.depth).toBeCloseTo(0, 6);
      expect(sweep.time).toBeLessThanOrEqual(step / 500);
      expect(sweep.normalX * overlap.normalX + sweep.normalY * overlap.normalY).toBeCloseTo(1, 4);
    } else expect(step).toBe(501);
  }
  expect(hits).toBeGreaterThan(150);
});

test("overlap events and point queries among moving objects agree with brute force", async () => {
  const graph = new GraphBuilder();
  const type = graph.object("Ball", ball(10, { fields: { id: { type: "number" } } }));
  const event = type.add("OnOverlapping");
  const idOf = (inputs) => type.add("GetField", { of: "Ball.id", ...inputs }).out("value");
  event.exit(
    "then",
    type.print(
      type.add("MakeVector2", { x: idOf({}), y: idOf({ object: event.out("other") }) }).out("vector"),
    ),
  );
  const { spawn, step, prints, space } = await startWorld(graph);
  const random = new Random(6);
  const balls = Array.from({ length: 150 }, (_, id) => spawn("Ball", 0, 0, { id }));
  const radius = (each) => 10 * each.scaleX;
  for (let frame = 0; frame < 8; frame++) {
    for (const each of balls) {
      const scale = random.fraction() < 0.05 ? 8 : random.between(0.2, 2);
      each.setScale(scale, scale);
      each.setPosition(random.between(-300, 300), random.between(-300, 300));
    }
    const near = balls.filter((each) => Math.hypot(each.x - 20, each.y) < radius(each) + 90);
    expect(findInCircle(space, 20, 0, 90, "Ball").objects.map(({ fields }) => fields.id)).toEqual(
      near.map(({ fields }) => fields.id),
    );
    prints.length = 0;
    step();
    const pairs = balls.flatMap((a, i) =>
      balls.flatMap((b, j) =>
        i < j && Math.hypot(a.x - b.x, a.y - b.y) < radius(a) + radius(b)
          ? [`[${i},${j}]`, `[${j},${i}]`]
          : [],
      ),
    );
    expect(pairs.length).toBeGreaterThan(50);
    expect(prints).toEqual(pairs);
  }
});

test("a ray through a moved and scaled map hits what it hits among the same walls as objects", async () => {
  const random = new Random(7);
  const { spawn, world, space } = await startWorld({ Wall: box(32, 32) });
  const rows = Array.from({ length: 20 }, () =>
    Array.from({ length: 20 }, () => (random.fraction() < 0.08 ? "#" : ".")),
  );
  const map = textMap(world, ...rows.map((row) => row.join("")));
  map.setScale(2, 2);
  map.setPosition(-100, 50);
  rows.forEach((row, y) => row.forEach((cell, x) => cell === "#" && spawn("Wall", x * 32 - 84, y * 32 + 66)));
  let hits = 0;
  for (let round = 0; round < 400; round++) {
    const [from, to] = [0, 0].map(() => new Vector2(random.between(-200, 700), random.between(-50, 800)));
    const [ofMap, ofWalls] = ["tile map", "Wall"].map((label) => raycast(space, from, to, label, null));
    expect(ofMap.distance).toBeCloseTo(ofWalls.distance, 6);
    hits += ofMap.hit;
  }
  expect(hits).toBeGreaterThan(100);
});

test("a ray cannot slip along the seam between two tiles", async () => {
  const { world, space } = await startWorld({});
  textMap(world, "..#", "..#");
  const { hit, point, normal } = raycast(space, new Vector2(0, 16), new Vector2(100, 16), "solid", null);
  expect([hit, point.toJSON(), normal.toJSON()]).toEqual([true, [32, 16], [-1, 0]]);
});
