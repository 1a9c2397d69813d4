import { expect, test } from "vitest";
import { Pickups, Rect } from "../../../runtime/api.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { pixelAt, rasterise } from "../../support/pictures.ts";
import { box, startWorld } from "../../support/world.ts";

const ARENA = new Rect(100, 200, 500, 400);

async function pickupIn(tickRate = 60, kind = "health", arena = ARENA) {
  const session = await startWorld(new GraphBuilder({ window: { tickRate } }));
  const pickup = session.game.use(Pickups).spawn(kind, arena, null);
  /** Runs until it comes or goes, and counts the frames since it last did. */
  const framesUntilChange = () => {
    const { isSpawned } = pickup;
    const from = session.game.frame;
    while (pickup.isSpawned === isSpawned) session.step();
    return session.game.frame - from;
  };
  return { ...session, pickup, framesUntilChange };
}

test.each([1, 7, 30, 50, 60, 144, 240].flatMap((rate) => [0, 1, 3, 9].map((upgrades) => [rate, upgrades])))(
  "at %i frames a second with %i upgrades, life and wait are exact in every round",
  async (rate, upgrades) => {
    const { pickup, step, framesUntilChange } = await pickupIn(rate);
    for (let count = 0; count < upgrades; count++) pickup.upgrade();
    step();
    for (let round = 0; round < 3; round++) {
      expect(framesUntilChange()).toBe(Math.ceil(((10 + upgrades) * rate) / 2));
      expect(framesUntilChange()).toBe((10 - upgrades) * rate);
    }
    expect(pickup.collect()).toBe(50 + 25 * upgrades);
    step();
    expect(framesUntilChange()).toBe((10 - upgrades) * rate);
  },
);

test.each([10, 11, 40])("after %i upgrades there is no wait: it moves on at once", async (upgrades) => {
  const { pickup, step } = await pickupIn(60, "ammo");
  for (let count = 0; count < upgrades; count++) pickup.upgrade();
  const { x } = pickup;
  step(300 + 30 * upgrades);
  expect([pickup.wait, pickup.x]).toEqual([0, x]);
  step();
  expect([pickup.isSpawned, pickup.x === x]).toEqual([true, false]);
  expect([pickup.collect(), pickup.collect()]).toEqual([12 + 6 * upgrades, 0]);
  step();
  expect(pickup.isSpawned).toBe(true);
});

test("it appears all over its arena, 50 inside every edge, and centred where there is no room", async () => {
  const { pickup, step } = await pickupIn(60, "health", new Rect(600, 200, -500, 60));
  pickup.setWait(0);
  const places = Array.from({ length: 500 }, () => (pickup.collect(), step(), pickup.getPosition()));
  const across = places.map(({ x }) => x).sort((a, b) => a - b);
  expect([Math.floor(across[0] / 10), Math.ceil(across.at(-1) / 10)]).toEqual([15, 55]);
  expect(new Set(places.map(({ y }) => y))).toEqual(new Set([230]));
  expect(pickup.getGlobalBounds().top).toBe(230 - 16);
});

test("it keeps clear of solids", async () => {
  const { game, spawn } = await startWorld({ Wall: box(200, 600, { solid: "yes" }) });
  spawn("Wall", 400, 300);
  const distances = Array.from({ length: 200 }, () =>
    Math.abs(game.use(Pickups).spawn("ammo", new Rect(0, 0, 800, 600), null).x - 400),
  );
  expect(Math.floor(Math.min(...distances) / 10)).toBe(11);
});

test("a kind of one's own has a value, life and wait that can be set", async () => {
  const { pickup, step, framesUntilChange } = await pickupIn(60, "gem");
  pickup.setValue(10);
  pickup.setLife(0);
  pickup.setWait(1.1);
  pickup.upgrade();
  step(2000);
  expect(pickup.collect()).toBe(15);
  step();
  expect(framesUntilChange()).toBe(6);
  expect(() => pickup.setLife(-1)).toThrow("life must be 0 seconds or more, but is -1");
});

test("a pause stops its clock", async () => {
  const { step, world, framesUntilChange } = await pickupIn();
  step(101);
  world.setPaused(true);
  step(1000);
  world.setPaused(false);
  expect(framesUntilChange()).toBe(200);
});

test.each(["Draw", "DrawWorld"])("%s shows it in exactly the frames in which it is spawned", async (node) => {
  const graph = new GraphBuilder({ window: { width: 100, height: 100 } });
  const spawn = graph.add("SpawnPickup");
  graph.on("OnStart", spawn);
  graph.on("OnDraw", graph.add(node, node === "Draw" ? { drawable: spawn.out("pickup") } : {}));
  const redAfter = async (frames) => pixelAt(await rasterise(graph, { frames }), 50, 50)[0];
  expect([await redAfter(300), await redAfter(301), await redAfter(900), await redAfter(901)]).toEqual([
    255, 0, 0, 255,
  ]);
});
