import { expect, test } from "vitest";
import { World } from "../../runtime/api.ts";
import { readExample } from "../support/example.ts";
import { analyse, start } from "../support/play.ts";

const { graph, files } = readExample("first-game");

test("it has no warning", () => {
  expect(analyse(graph, { files }).diagnostics).toEqual([]);
});

test("the fox runs up to a bush, with the view after it, and eats the apple on its way", async () => {
  const { game, step } = await start(graph, { files, events: [{ frame: 1, type: "KeyPressed", key: "Left" }] });
  step();
  const [fox, score] = game.population.all;
  const [apple, ...others] = game.use(World).labelled("apple");
  apple.setPosition(150, fox.y);
  for (const other of others) other.setPosition(300, 40);
  step(300);
  expect([fox.x, fox.scaleX, game.variables.camera.x]).toEqual([86, -1, 136]);
  expect([apple.isSpawned, score.fields.apples]).toEqual([false, 1]);
});
