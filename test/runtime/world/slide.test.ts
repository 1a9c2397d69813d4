import { describe, expect, test } from "vitest";
import { findOverlapping, Rect } from "../../../runtime/api.ts";
import { Random } from "../../../runtime/math/random.ts";
import { ball, box, startWorld, textMap } from "../../support/world.ts";

const TYPES = {
  Box: box(12, 12),
  Ball: ball(6),
  Block: box(16, 16, { solid: "yes" }),
  Plank: box(200, 10, { solid: "yes" }),
  Lift: box(60, 10, { solid: "oneWay" }),
  Ghost: {},
};

/** Keeps the downward speed from frame to frame, as a platformer does. */
function walker({ slider, step }, hero) {
  let fall = 0;
  return (speed, { jump, frames = 1, ...options } = {}) => {
    let result;
    if (jump) fall = -jump;
    for (let frame = 0; frame < frames; frame++) {
      result = slider.moveAndSlide(hero, speed, fall, { gravity: 900, ...options });
      fall = result.velocity.y;
      step();
    }
    return result;
  };
}

describe.each(["Box", "Ball"])("a %s", (type) => {
  test.each(["tiles", "objects"])(
    "crosses the seams of a floor of %s at full speed, both ways",
    async (floor) => {
      const game = await startWorld(TYPES);
      if (floor === "tiles") textMap(game.world, ".", "#".repeat(40));
      else for (let column = 39; column >= 0; column--) game.spawn("Block", column * 16 + 8, 24);
      const hero = game.spawn(type, 10, 10);
      const walk = walker(game, hero);
      for (const speed of [120, -60, 77.7, -13]) {
        for (let frame = 0; frame < 90; frame++) {
          const { x } = hero;
          const { onFloor, onWall, velocity } = walk(speed);
          expect([onFloor, onWall, hero.y, velocity.x]).toEqual([true, false, 10, speed]);
          expect(hero.x - x).toBeCloseTo(speed / 60, 6);
        }
      }
    },
  );

  test("falls down a wall that it presses against without landing on a seam", async () => {
    const game = await startWorld(TYPES);
    textMap(game.world, ...Array(30).fill(".#"));
    const hero = game.spawn(type, 10, 10);
    for (let frame = 1; frame < 100; frame++) {
      const { onFloor, onWall } = game.slider.moveAndSlide(hero, 300, 120);
      expect([onFloor, onWall, hero.x, hero.y]).toEqual([false, true, 10, 10 + frame * 2]);
    }
  });

  test("stops exactly in an inside corner, at any speed", async () => {
    const { world, spawn, slider } = await startWorld(TYPES);
    textMap(world, "...#", "...#", "...#", "####");
    for (const speed of [3000, 1e5, 1e9]) {
      const hero = spawn(type, 10, 10);
      const { onFloor, onWall, velocity } = slider.moveAndSlide(hero, speed, speed);
      expect([onFloor, onWall, velocity.toJSON()]).toEqual([true, true, [0, 0]]);
      expect(hero.x).toBeCloseTo(42, 6);
      expect(hero.y).toBeCloseTo(42, 6);
    }
  });

  test("never ends inside a solid or outside the room, however it is thrown about", async () => {
    const { world, spawn, slider, space } = await startWorld(TYPES);
    textMap(
      world,
      "##########",
      "#........#",
      "#.##..#..#",
      "#.....#..#",
      "#.#......#",
      "#...#..#.#",
      "#........#",
      "##########",
    );
    spawn("Block", 70, 60).setRotation(30);
    const random = new Random(3);
    const hero = spawn(type, 24, 24);
    for (let frame = 0; frame < 3000; frame++) {
      const top = frame % 3 === 0 ? 20_000 : 400;
      const speed = () => (frame % 2 ? random.between(-top, top) : Math.round(random.between(-4, 4)) * 120);
      slider.moveAndSlide(hero, speed(), speed(), {
        bounce: frame % 5 === 0 ? 1 : 0,
        gravity: frame % 7 === 0 ? 900 : 0,
      });
      expect(findOverlapping(space, hero, "solid").found).toBe(false);
      expect(new Rect(16, 16, 128, 96).contains(hero.x, hero.y)).toBe(true);
    }
  });

  test("jumps up through a one-way platform, lands on it, and drops through on request", async () => {
    const game = await startWorld(TYPES);
    textMap(game.world, "...", "...", "===", "...", "###");
    const hero = game.spawn(type, 24, 58);
    const walk = walker(game, hero);
    expect(walk(0, { jump: 300, frames: 60 }).onFloor).toBe(true);
    expect(hero.y).toBe(26);
    walk(0, { dropThrough: true });
    walk(0, { frames: 40 });
    expect(hero.y).toBe(58);
  });

  test("stands still on a slope, and stays on the ground walking up and down it", async () => {
    const game = await startWorld(TYPES);
    game.spawn("Plank", 0, 40).setRotation(-30);
    const hero = game.spawn(type, 0, 0);
    const walk = walker(game, hero);
    walk(0, { frames: 60 });
    expect(hero.x).toBe(0);
    for (const speed of [100, -100, -100]) {
      for (let frame = 0; frame < 25; frame++) expect(walk(speed).onFloor).toBe(true);
    }
    expect(hero.x).toBeCloseTo((-100 * 25) / 60, 5);
  });
});

test("a box that meets an outside corner exactly lands on top", async () => {
  const { spawn, slider } = await startWorld(TYPES);
  spawn("Block", 24, 24);
  const hero = spawn("Box", 0, 0);
  expect(slider.moveAndSlide(hero, 1200, 1200).onFloor).toBe(true);
  expect([hero.x, hero.y]).toEqual([20, 10]);
});

test("a box fits a corridor of exactly its own height", async () => {
  const { world, spawn, slider } = await startWorld({ Fit: box(16, 16) });
  textMap(world, "########", "........", "########");
  const hero = spawn("Fit", 8, 24);
  slider.moveAndSlide(hero, 6000, 500);
  slider.moveAndSlide(hero, -600, -500);
  expect([hero.x, hero.y]).toEqual([98, 24]);
});

test("it reports a ceiling, and what it hit", async () => {
  const { spawn, slider } = await startWorld(TYPES);
  const block = spawn("Block", 0, -30);
  const { onCeiling, onFloor, other, normal } = slider.moveAndSlide(spawn("Box"), 0, -6000);
  expect([onCeiling, onFloor, other === block, normal.toJSON()]).toEqual([true, false, true, [0, 1]]);
});

test("a bounce keeps its speed, and spends the rest of the move coming back", async () => {
  const { spawn, slider } = await startWorld(TYPES);
  const puck = spawn("Ball", 50, 10);
  const { velocity, hit } = slider.moveAndSlide(puck, 60, -600, {
    bounce: 1,
    bounds: new Rect(0, 0, 100, 100),
  });
  expect([hit, velocity.toJSON(), puck.x, puck.y]).toEqual([true, [60, 600], 51, 12]);
});

test("a moving platform carries what stands on it, sideways, up and down", async () => {
  const game = await startWorld(TYPES);
  const [lift, hero] = [game.spawn("Lift", 0, 11), game.spawn("Box", 0, 0)];
  const walk = walker(game, hero);
  walk(0);
  for (const [dx, dy] of [
    [3, 0],
    [0, -4],
    [-2, 5],
  ]) {
    for (let frame = 0; frame < 20; frame++) {
      lift.move(dx, dy);
      expect([walk(0).onFloor, hero.x, hero.y]).toEqual([true, lift.x, lift.y - 11]);
    }
  }
});

test("what starts sunk in a floor, across a seam, comes straight up", async () => {
  const { world, spawn, slider } = await startWorld(TYPES);
  textMap(world, "...", "###");
  const hero = spawn("Box", 11, 14);
  slider.moveAndSlide(hero, 0, 0);
  expect([hero.x, hero.y]).toEqual([11, 10]);
});

test("a changed tile counts at once", async () => {
  const { world, spawn, slider } = await startWorld(TYPES);
  const map = textMap(world, ".#.#");
  const hero = spawn("Box", 8, 8);
  map.setTile(1, 0, 0, "");
  slider.moveAndSlide(hero, 6000, 0);
  expect(hero.x).toBe(42);
});

test("mistakes are named", async () => {
  const { spawn, slider } = await startWorld(TYPES);
  expect(() => slider.moveAndSlide(spawn("Ghost"), 1, 1)).toThrow("this Ghost has no collider");
  expect(() => slider.moveAndSlide(spawn("Box"), NaN, 1)).toThrow("[NaN,1]");
});
