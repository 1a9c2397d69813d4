import { expect, test } from "vitest";
import { Pickups, Rect } from "../../../runtime/api.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { ball, box, startWorld, textMap } from "../../support/world.ts";

const NAMED = { fields: { name: { type: "string" } } };

function shooting() {
  const graph = new GraphBuilder();
  const bullet = graph.object("Bullet", ball(1));
  const hit = bullet.add("OnOverlap", { with: "enemy" });
  hit.exit(
    "then",
    bullet.print(bullet.add("GetField", { of: "Thin.name", object: hit.out("other") }).out("value")),
    bullet.add("Destroy"),
  );
  bullet.add("OnOverlap", { with: "solid" }).exit("then", bullet.print("wall"), bullet.add("Destroy"));
  return { graph, thin: graph.object("Thin", box(1, 20, { tags: ["enemy"], ...NAMED })) };
}

test.each([30, 5000, 1e7])(
  "a bullet that moves %d in a frame hits the first thing on its way, and only that",
  async (distance) => {
    const { spawn, step, prints } = await startWorld(shooting().graph);
    spawn("Thin", 25, 0, { name: "far" });
    spawn("Thin", 12, 0, { name: "near" });
    spawn("Bullet").move(distance, 0);
    step(2);
    expect(prints).toEqual(["near"]);
  },
);

test("a wall of tiles shields what is behind it", async () => {
  const { spawn, step, prints, world } = await startWorld(shooting().graph);
  spawn("Thin", 100, 8, { name: "behind" });
  textMap(world, "...#");
  spawn("Bullet", 0, 8).move(900, 0);
  step();
  expect(prints).toEqual(["wall"]);
});

test("two fast things meet only if they are at one place at one time", async () => {
  const { spawn, step, prints } = await startWorld(shooting().graph);
  spawn("Thin", 200, -500, { name: "too late" }).move(0, 600);
  spawn("Thin", 500, -500, { name: "in time" }).move(0, 1000);
  spawn("Bullet").move(1000, 0);
  step();
  expect(prints).toEqual(["in time"]);
});

test("a shot from inside its target hits, and Set Position jumps over things", async () => {
  const { spawn, step, prints } = await startWorld(shooting().graph);
  spawn("Thin", 50, 0, { name: "point blank" });
  spawn("Bullet").setPosition(100, 0);
  step();
  expect(prints).toEqual([]);
  spawn("Bullet", 50, 0).move(0, 300);
  step();
  expect(prints).toEqual(["point blank"]);
});

test.each([
  ["Bullet", "Thin"],
  ["Thin", "Bullet"],
])("both sides hear while both are alive, though the first destroys itself (%s first)", async (...order) => {
  const { graph, thin } = shooting();
  const hit = thin.add("OnOverlap", { with: "Bullet" });
  hit.exit(
    "then",
    thin.print(thin.add("GetPosition", { target: hit.out("other") }).out("position")),
    thin.add("Destroy"),
  );
  const { spawn, step, prints } = await startWorld(graph);
  const objects = order.map((type) => spawn(type, 3, 4, { name: "thin" }));
  step();
  expect(prints.toSorted()).toEqual(["[3,4]", "thin"]);
  expect(objects.map(({ alive }) => alive)).toEqual([false, false]);
});

function watching(label) {
  const graph = new GraphBuilder();
  const type = graph.object("Zone", box(20, 20));
  for (const event of ["OnOverlap", "OnOverlapping", "OnOverlapEnd"])
    type.add(event, { with: label }).exit("then", type.print(event));
  graph.object("Crate", box(10, 10));
  return graph;
}

test("an overlap begins once, lasts, and ends, also by destruction. Touching is none", async () => {
  const { spawn, step, prints } = await startWorld(watching("Crate"));
  const zone = spawn("Zone");
  const crate = spawn("Crate", 15, 0);
  const heardAfter = (change) => (change(), step(), prints.splice(0));
  expect(heardAfter(() => {})).toEqual([]);
  expect(heardAfter(() => crate.move(-1, 0))).toEqual(["OnOverlap", "OnOverlapping"]);
  expect(heardAfter(() => {})).toEqual(["OnOverlapping"]);
  expect(heardAfter(() => crate.move(50, 0))).toEqual(["OnOverlapEnd"]);
  expect(heardAfter(() => crate.getPart("").setScale(12, 1))).toEqual(["OnOverlap", "OnOverlapping"]);
  expect(heardAfter(() => zone.change({ collider: "none" }))).toEqual(["OnOverlapEnd"]);
  expect(heardAfter(() => zone.change({ collider: "circle" }))).toEqual(["OnOverlap", "OnOverlapping"]);
  expect(heardAfter(() => crate.destroy())).toEqual(["OnOverlapEnd"]);
});

test("an attached object is swept along its owner's move", async () => {
  const { spawn, step, prints } = await startWorld(watching("Crate"));
  const [sword, owner] = [spawn("Zone", 0, 40), spawn("Crate")];
  owner.attach(sword);
  spawn("Crate", 300, 40);
  step();
  owner.move(900, 0);
  step(2);
  expect(prints).toEqual(["OnOverlap", "OnOverlapping", "OnOverlapEnd"]);
});

test("an attached object collides where its owner carries it, but never with its owner", async () => {
  const { spawn, step, prints } = await startWorld(watching("Crate"));
  const [owner, sword] = [spawn("Crate", 100, 100), spawn("Zone", 40, 0)];
  owner.attach(sword);
  spawn("Crate", 100, 145).setScale(0.1, 0.1);
  step();
  expect(prints).toEqual([]);
  owner.rotate(90);
  step();
  expect(prints).toEqual(["OnOverlap", "OnOverlapping"]);
});

test("a pickup collides only while it is spawned, and anew each time", async () => {
  const { spawn, step, prints, game } = await startWorld(watching("health"));
  spawn("Zone");
  const pickup = game.use(Pickups).spawn("health", new Rect(-50, -50, 100, 100), null);
  const begins = () => prints.filter((line) => line === "OnOverlap").length;
  step(899);
  expect([begins(), prints.length]).toEqual([1, 1 + 300 + 1]);
  pickup.setWait(0);
  step();
  pickup.collect();
  step();
  expect(begins()).toBe(3);
});
