import { expect, onTestFinished, test, vi } from "vitest";
import * as api from "../../../runtime/api.ts";
import { link } from "../../../runtime/core/link.ts";
import { Random } from "../../../runtime/math/random.ts";
import { Steadiness } from "../../../runtime/world/collision/steadiness.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { programOf } from "../../support/play.ts";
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
  const pickup = game.use(api.Pickups).spawn("health", new api.Rect(-50, -50, 100, 100), null);
  const begins = () => prints.filter((line) => line === "OnOverlap").length;
  step(899);
  expect([begins(), prints.length]).toEqual([1, 1 + 300 + 1]);
  pickup.setWait(0);
  step();
  pickup.collect();
  step();
  expect(begins()).toBe(3);
});

test("a live edit of what an event listens for reaches objects that stand still", async () => {
  const compile = { debug: true };
  const { spawn, step, prints, game } = await startWorld(watching("Zone"), { compile });
  spawn("Zone");
  spawn("Crate");
  step(3);
  expect(prints).toEqual([]);
  game.install(link(programOf(watching("Crate"), { compile }), api));
  step();
  expect(prints).toEqual(["OnOverlap", "OnOverlapping"]);
});

/** All that a crowd hears while it drifts, on whole pixels and off them, and is shaken up now and then. */
async function heardInCrowd(seed) {
  const graph = new GraphBuilder();
  const types = { Ball: ball(6, NAMED), Crate: box(12, 8, NAMED), Zone: box(30, 30, NAMED) };
  const events = { Ball: ["OnOverlap", "OnOverlapEnd"], Crate: ["OnOverlap"], Zone: ["OnOverlapping"] };
  for (const [name, setup] of Object.entries(types)) {
    const type = graph.object(name, setup);
    for (const event of events[name]) {
      const heard = type.add(event, { with: name === "Crate" ? "hot" : "" });
      const own = type.add("GetField", { of: `${name}.name` }).out("value");
      heard.exit("then", type.print(event), type.print(own), type.print(heard.out("other")));
    }
  }
  const { spawn, step, prints, world } = await startWorld(graph);
  textMap(world, "#.", ".#");
  const random = new Random(seed);
  const pick = (items) => items[Math.floor(random.between(0, items.length))];
  const place = () => [0, 0].map(() => Math.round(random.between(0, 300)));
  const speed = () => [0, 0].map(() => pick([0, 0, 1, -1, random.between(-2, 2)]));
  const born = (name) => ({
    thing: spawn(pick(["Ball", "Ball", "Ball", "Crate", "Crate", "Zone"]), ...place(), { name: `${name}` }),
    velocity: speed(),
  });
  const crowd = Array.from({ length: 120 }, (_, name) => born(name));
  const upsets = [
    ({ thing }) => thing.destroy(),
    ({ thing }) => thing.setPosition(...place()),
    ({ thing }) => thing.move(random.between(-90, 90), random.between(-90, 90)),
    ({ thing }) => thing.rotate(30),
    ({ thing }) => thing.change({ tags: pick([[], ["hot"], ["hot"]]) }),
    ({ thing }) => thing.change({ collider: pick(["none", "box", "circle"]) }),
    ({ thing }) => thing.attach(spawn("Ball", 9, 0, { name: "part" })),
    (member) => (member.velocity = speed()),
  ];
  for (let frame = 0; frame < 200; frame++) {
    crowd.forEach((member, name) => {
      if (!member.thing.alive) crowd[name] = born(name);
      else if (random.fraction() < 0.02) pick(upsets)(member);
      else if (member.velocity.some(Boolean)) member.thing.move(...member.velocity);
    });
    step();
    prints.push(`frame ${frame}`);
  }
  return prints;
}

test.each([1, 2, 3])("passing over steady bodies changes nothing that is heard (seed %i)", async (seed) => {
  const isSteady = vi.spyOn(Steadiness.prototype, "isSteady");
  onTestFinished(() => isSteady.mockRestore());
  const heard = await heardInCrowd(seed);
  expect(isSteady.mock.results.filter(({ value }) => value).length).toBeGreaterThan(1000);
  isSteady.mockReturnValue(false);
  expect(heard.filter((line) => line === "OnOverlapEnd").length).toBeGreaterThan(200);
  expect(heard.join()).toBe((await heardInCrowd(seed)).join());
});
