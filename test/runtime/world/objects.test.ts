import { expect, test } from "vitest";
import { checkObjectSetup } from "../../../nodes/library/world/object-setup.ts";
import {
  allLabelled,
  findNearest,
  Graphics,
  RectangleShape,
  setTagged,
  Vector2,
} from "../../../runtime/api.ts";
import { snapshotOf } from "../../../runtime/core/snapshot.ts";
import { GraphBuilder } from "../../support/graph-builder.ts";
import { pixelAt, rasterise } from "../../support/pictures.ts";
import { analyse, play, programOf } from "../../support/play.ts";
import { box, startWorld } from "../../support/world.ts";

test("parts are placed in their object's coordinates, and its bounds are their union", async () => {
  const { spawn, world } = await startWorld({ Cart: box(20, 10), Wheel: box(4, 4) });
  const [cart, wheel] = [spawn("Cart", 100, 50), spawn("Wheel", 10, 8)];
  cart.attach(wheel);
  expect(cart.getLocalBounds().toJSON()).toEqual([-10, -5, 22, 15]);
  cart.setRotation(90);
  expect(cart.getGlobalBounds().toJSON()).toEqual([90, 40, 15, 22]);
  expect(world.positionOf(wheel).toJSON()).toEqual([92, 60]);
});

test("a part has one owner, and no object can be a part of itself", async () => {
  const { spawn } = await startWorld({ Holder: {} });
  const [a, b, part] = [spawn("Holder"), spawn("Holder"), new RectangleShape(2, 2)];
  for (const owner of [a, b, b]) owner.attach(part);
  expect([a.parts.length, b.parts.length]).toEqual([0, 1]);
  a.attach(b);
  expect(() => b.attach(a)).toThrow("a part of itself");
  expect(() => a.attach(a)).toThrow("a part of itself");
});

test("a vertex array can be a part: it counts in the bounds and is drawn with its object", async () => {
  const graph = new GraphBuilder({ window: { width: 16, height: 16 } });
  const type = graph.object("Sail");
  const array = type.add("CreateVertexArray");
  const vertices = array.out("vertices");
  const corners = [
    [0, 0],
    [4, 0],
    [0, 6],
  ].map((position) => type.add("AppendVertex", { vertices, position }));
  type.on(
    "OnSpawn",
    array,
    ...corners,
    type.add("Attach", { part: vertices }),
    type.print(type.add("GetGlobalBounds").out("bounds")),
  );
  graph.on("OnDraw", graph.add("Spawn", { of: "Sail", position: [8, 8] }), graph.add("DrawWorld"));
  expect((await play(graph)).prints).toEqual(["[8,8,4,6]"]);
  const picture = await rasterise(graph);
  expect([pixelAt(picture, 1, 1)[0], pixelAt(picture, 9, 9)[0]]).toEqual([0, 255]);
});

test("Destroy runs OnDestroy once, takes attached objects along, and ends waits and its own run", async () => {
  const graph = new GraphBuilder();
  const type = graph.object("Thing", { fields: { name: { type: "string" } } });
  const name = () => type.add("GetField", { of: "Thing.name" }).out("value");
  type.on("OnSpawn", type.add("Delay", { seconds: 0.1 }), type.print("late"));
  type.on("OnDestroy", type.print(name()), type.add("Destroy"), type.print("after itself"));
  const [parent, child] = ["parent", "child"].map((text) => graph.add("Spawn", { of: "Thing", name: text }));
  const destroy = (node) => graph.add("Destroy", { target: node.out("object") });
  const attach = graph.add("Attach", { object: parent.out("object"), part: child.out("object") });
  graph.on("OnStart", parent, child, attach, destroy(parent), destroy(parent), destroy(child));
  expect((await play(graph, { frames: 20 })).prints).toEqual(["parent", "child"]);
});

test("any other use of a destroyed object, and a field of another type, are errors that say so", async () => {
  const use = (make) => {
    const graph = new GraphBuilder();
    graph.object("Cat", { fields: { lives: { type: "number" } } });
    graph.object("Dog");
    const dog = graph.add("Spawn", { of: "Dog" });
    graph.on("OnStart", dog, ...make(graph, dog.out("object")));
    return play(graph);
  };
  await expect(
    use((graph, target) => [graph.add("Destroy", { target }), graph.add("Move", { target })]),
  ).rejects.toThrow(/move1.*an object that was destroyed/);
  await expect(use((graph, object) => [graph.add("SetField", { of: "Cat.lives", object })])).rejects.toThrow(
    "needs an object of type Cat, but got one of type Dog",
  );
});

test.each([false, true])(
  "endless spawning from OnSpawn is a clear error (in a run that can wait: %s)",
  async (waits) => {
    const graph = new GraphBuilder();
    const type = graph.object("Cell");
    type.on("OnSpawn", type.add("Spawn", { of: "Cell" }), ...(waits ? [type.add("Delay")] : []));
    graph.on("OnStart", graph.add("Spawn", { of: "Cell" }));
    await expect(play(graph)).rejects.toThrow(/spawn1 \(Spawn\) in object Cell.* deep/);
  },
);

test("the number of objects has a limit", async () => {
  const graph = new GraphBuilder();
  graph.object("Dust");
  graph.on(
    "OnStart",
    graph.add("While", { condition: true }).exit("body", graph.add("Spawn", { of: "Dust" })),
  );
  await expect(play(graph)).rejects.toThrow("already holds 500000 objects");
});

test("Spawn sets fields of any name, afresh for each object, before OnSpawn", async () => {
  const graph = new GraphBuilder();
  const names = ["__proto__", "a b", "rotation", "constructor"];
  const fields = Object.fromEntries([
    ...names.map((name) => [name, { type: "number" }]),
    ["bag", { type: "List<number>", value: [1] }],
  ]);
  const type = graph.object("Odd", { fields });
  const get = (name) => type.add("GetField", { of: `Odd.${name}` }).out("value");
  type.on(
    "OnSpawn",
    type.add("ListAppend", { list: get("bag"), item: 2 }),
    ...[...names, "bag"].map((name) => type.print(get(name))),
  );
  const spawn = graph.add("Spawn", { of: "Odd" });
  spawn.json.values = Object.fromEntries(names.map((name, index) => [name, index + 1]));
  graph.on("OnStart", spawn, graph.add("Spawn", { of: "Odd" }));
  expect((await play(graph)).prints.join(" ")).toBe("1 2 3 4 [1,2] 0 0 0 0 [1,2]");
});

test("queries follow tags and deaths, keep the order of spawning, and give ties to the older", async () => {
  const { spawn, world } = await startWorld({ Bat: { tags: ["foe"] }, Pal: {} });
  const [pal, left, right] = [spawn("Pal", 0, 10), spawn("Bat", -10, 0), spawn("Bat", 10, 0)];
  const nearest = (range = 0) => findNearest(world, "foe", new Vector2(0, 0), range, null).object?.serial;
  expect([nearest(), nearest(9)]).toEqual([left.serial, undefined]);
  setTagged(pal, "foe", true);
  left.destroy();
  expect(allLabelled(world, "foe").map(({ serial }) => serial)).toEqual([pal.serial, right.serial]);
  expect(nearest(10)).toBe(pal.serial);
});

test("DrawWorld draws by layer, then in order of spawning, and leaves out the hidden", async () => {
  const graph = new GraphBuilder({ window: { width: 40, height: 10 } });
  const paint = (name, color, width, more) =>
    graph.object(name, { parts: [{ kind: "rectangle", size: [width, 10], anchor: [0, 0], color }], ...more });
  paint("Top", "#ff0000", 10, { layer: 1 });
  paint("Older", "#00ff00", 30);
  paint("Newer", "#0000ff", 20);
  paint("Hidden", "#ffffff", 40, { visible: false });
  graph.on("OnStart", ...["Top", "Older", "Newer", "Hidden"].map((of) => graph.add("Spawn", { of })));
  graph.on("OnDraw", graph.add("DrawWorld"));
  const picture = await rasterise(graph);
  expect([5, 15, 25, 35].map((x) => pixelAt(picture, x, 5).join())).toEqual([
    "255,0,0,255",
    "0,0,255,255",
    "0,255,0,255",
    "0,0,0,255",
  ]);
});

test("DrawWorld draws nothing for what is outside the view", async () => {
  const { spawn, world, game } = await startWorld({ Crate: box(10, 10) });
  const { window, list } = game.use(Graphics);
  const quads = () => (window.beginFrame(), window.prepare(), world.draw(window), list.count);
  spawn("Crate", -4, 300);
  const one = quads();
  for (const [x, y] of [
    [-6, 300],
    [806, 300],
    [400, -6],
    [400, 606],
  ])
    spawn("Crate", x, y);
  expect([one > 0, quads()]).toEqual([true, one]);
});

test("a program names only the makers of the parts that it has", () => {
  const graph = new GraphBuilder();
  graph.object("Crate", box(1, 1));
  graph.on("OnStart", graph.add("Spawn", { of: "Crate" }));
  const { imports, parts } = programOf(graph);
  expect([imports.toSorted(), parts]).toEqual([["Spawner", "rectanglePart"], []]);
});

test("every mistake of a set-up is reported with its place", () => {
  const { problems, assets, parts } = checkObjectSetup({
    layer: "top",
    colider: "box",
    solid: true,
    parts: [
      { kind: "sprit" },
      { kind: "circle", radius: -1 },
      { kind: "sprite" },
      { kind: "sprite", texture: "a.png" },
      { kind: "text" },
    ],
    clips: [{ name: "run" }, { name: "run" }],
  });
  expect(problems.map(({ message }) => message)).toEqual([
    '"layer" is "top", but must be a number',
    '"solid" is true, which is not a choice',
    '"colider" means nothing',
    '"kind" of part 1 is "sprit", which is no kind of part',
    '"radius" of part 2 is -1, but must be at least 0',
    '"texture" of part 3 is missing',
    'two clips have the name "run"',
    "it has clips, but no sprite sheet to play them on",
  ]);
  expect([assets, parts]).toEqual([[{ path: "a.png", family: "image" }], ["builtInFont"]]);
});

test("a misspelt tag or scene gets a warning with the nearest name", () => {
  const graph = new GraphBuilder();
  const type = graph.object("Zombie", { tags: ["enemy"] });
  for (const label of ["enemy", "Zombie", "solid", "enemey"])
    type.add("OnOverlap", { with: label }).exit("then", type.print(1));
  graph.add("OnSceneEnter", { scene: "titel" }).exit("then", graph.add("GoToScene", { scene: "title" }));
  const warnings = analyse(graph).diagnostics.filter(({ code }) => code.startsWith("unknown"));
  expect(warnings.map(({ remedy }) => remedy).sort()).toEqual([
    'Did you mean "enemy"?',
    'Did you mean "title"?',
  ]);
});

test.each([false, true])("a vector field is a value, whatever its name (debug build: %s)", async (debug) => {
  const names = ["v", "vX", "get", "constructor", "__proto__", "a b"];
  const fields = Object.fromEntries(names.map((name, x) => [name, { type: "Vector2", value: [x, 0.5] }]));
  const graph = new GraphBuilder({ variables: { before: { type: "Vector2" } } });
  const type = graph.object("Dart", { fields });
  const read = type.add("GetField", { of: "Dart.v" }).out("value");
  const write = type.add("SetField", { of: "Dart.v", value: [7, 8] });
  type.on("OnSpawn", type.set("before", read), write);
  graph.on("OnStart", graph.add("Spawn", { of: "Dart", vX: [3, 4] }));
  const { game, step } = await startWorld(graph, { compile: { debug } });
  step();
  expect(snapshotOf(game.variables)).toEqual({ before: [0, 0.5] });
  expect(new Map(Object.entries(snapshotOf(game.population.all[0].fields)))).toEqual(
    new Map([...names.map((name, x) => [name, [x, 0.5]]), ["v", [7, 8]], ["vX", [3, 4]]]),
  );
});
