import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import * as api from "../../api/index.ts";
import { folderWith } from "../support/cli.ts";
import { GraphBuilder } from "../support/graph-builder.ts";

const saved = (graph) => folderWith({ "game.graph.json": graph });

function clicker() {
  const graph = new GraphBuilder({ variables: { last: { type: "Vector2" } } });
  graph.object("Coin", { fields: { worth: { type: "number", value: 5 } } });
  const click = graph.add("OnMouseButtonPressed");
  const position = click.out("position");
  const roll = graph.add("RandomNumber");
  click.exit(
    "then",
    graph.set("last", position),
    graph.add("Spawn", { of: "Coin", position }),
    roll,
    graph.print(roll.out("value")),
  );
  graph.on("OnKeyPressed", graph.add("Quit", { code: 3 }));
  return saved(graph);
}

const CLICK = { type: "MouseButtonPressed", button: "Left", position: [3, 4] };

test("the package exports these names, and no more", () => {
  expect(Object.keys(api).sort()).toEqual(["checkGraph", "defineHandle", "defineNode", "loadGraph"]);
});

test("a game takes input as literals, and shows its state as literals", async () => {
  const graph = await api.loadGraph(pathToFileURL(join(clicker(), "game.graph.json")));
  expect(graph.code).toContain('game.on("MouseButtonPressed"');
  const [game, twin, other] = [7, 7, 8].map((seed) => graph.createGame({ seed }));
  for (const each of [game, twin, other]) {
    each.send(CLICK);
    each.step(2);
  }
  expect([game.frame, game.variables, game.quitCode]).toEqual([2, { last: [3, 4] }, undefined]);
  expect(game.objects("Coin")).toEqual([
    { position: [3, 4], rotation: 0, scale: [1, 1], fields: { worth: 5 } },
  ]);
  expect(game.prints).toEqual(twin.prints);
  expect(game.prints).not.toEqual(other.prints);

  game.send({ type: "KeyPressed", key: "Q" });
  game.step(100);
  expect([game.frame, game.quitCode]).toEqual([3, 3]);
});

test("a wrong call says what is wrong", async () => {
  const graph = await api.loadGraph(clicker());
  const game = graph.createGame();
  expect(() => game.send({ type: "KeyPresed" })).toThrow(
    'no input event "KeyPresed". Did you mean "KeyPressed"?',
  );
  expect(() => game.send({ ...CLICK, position: 3 })).toThrow('"position" takes Vector2');
  expect(() => game.send({ ...CLICK, frame: 3 })).toThrow('has no "frame"');
  expect(() => game.objects("Coins")).toThrow('Did you mean "Coin"?');
  expect(() => game.step(0.5)).toThrow("whole number");
  expect(() => graph.createGame({ seed: NaN })).toThrow("whole number");
});

test("checking gives the problems, and loading rejects with them", async () => {
  const graph = new GraphBuilder();
  graph.on("OnStart", graph.add("Prnt", { id: "say" }));
  const folder = saved(graph);
  const [problem] = await api.checkGraph(folder);
  expect(problem).toMatchObject({ severity: "error", code: "unknown-node-type", node: "say" });
  await expect(api.loadGraph(folder)).rejects.toThrow(problem.message);
  expect(await api.checkGraph(join(folder, "none.json"))).toMatchObject([{ code: "unreadable" }]);
});
