import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runRecording } from "../../cli/testing/test-recording.ts";
import { Vector2 } from "../../runtime/api.ts";
import { readExample } from "../support/example.ts";
import { analyse, start } from "../support/play.ts";

const { graph, files } = readExample("platformer");
/** The hero's y when it stands on the lowest ground. */
const GROUND = 184;

async function begin() {
  const { game, step } = await start(graph, { files });
  step(5);
  const all = (name) => game.population.all.filter(({ alive, type }) => alive && type.name === name);
  const [hero] = all("Hero");
  const key = (name, isDown = true) => game.post({ type: isDown ? "KeyPressed" : "KeyReleased", key: name });
  const until = (isDone) => {
    for (let frames = 0; frames < 300 && !isDone(); frames++) step();
    expect(isDone()).toBe(true);
  };
  return { game, step, all, hero, key, until };
}

test("it has no warning", () => {
  expect(analyse(graph, { files }).diagnostics).toEqual([]);
});

test("in the recording coins are collected, enemies are stomped and the level is finished", async () => {
  const path = "graphs/platformer/reach-the-flag.replay.json";
  expect((await runRecording(path)).failure).toBeUndefined();
  const { checkpoints } = JSON.parse(readFileSync(path, "utf8"));
  expect(checkpoints[0].variables).toMatchObject({ isFinished: false, stomps: 0 });
  expect(checkpoints.at(-1).variables).toMatchObject({ isFinished: true, coins: 27, stomps: 5, falls: 0 });
  expect(checkpoints.at(-1).objects.Results).toHaveLength(1);
});

test.each([
  ["a tap hops less than two tiles", 2, 16, 32],
  ["a long press clears three", 40, 48, 64],
])("%s", async (_, frames, least, most) => {
  const { step, hero, key } = await begin();
  key("Space");
  let height = 0;
  for (let frame = 0; frame < 60; frame++) {
    if (frame === frames) key("Space", false);
    step();
    height = Math.max(height, GROUND - hero.y);
  }
  expect(height).toBeGreaterThan(least);
  expect(height).toBeLessThan(most);
});

test.each([
  [3, true],
  [8, false],
])("whether a jump %i frames after leaving a ledge counts is %s", async (late, jumps) => {
  const { step, hero, key, until } = await begin();
  hero.setPosition(495, GROUND);
  key("Right");
  until(() => hero.fields.velocity.y > 0);
  step(late);
  key("Space");
  step(2);
  expect(hero.fields.velocity.y < 0).toBe(jumps);
});

test("a jump that is pressed just before landing is remembered", async () => {
  const { step, hero, key, until } = await begin();
  hero.setPosition(hero.x, 100);
  until(() => hero.y > GROUND - 15);
  key("Space");
  step(8);
  expect(hero.fields.velocity.y).toBeLessThan(0);
});

test.each([
  ["a gamepad", [{ type: "GamepadMoved", gamepad: 0, axis: "LeftX", value: 1 }, { type: "GamepadButtonPressed", gamepad: 0, button: "A" }]],
  ["two fingers", [{ type: "TouchBegan", finger: 0, position: new Vector2(228, 456) }, { type: "TouchBegan", finger: 1, position: new Vector2(864, 456) }]],
])("the hero runs and jumps by %s", async (_, events) => {
  const { game, step, hero } = await begin();
  for (const event of events) game.post(event);
  step(15);
  expect(hero.fields.velocity.x).toBe(125);
  expect(hero.y).toBeLessThan(GROUND - 40);
});

test.each([
  ["water", () => [536, 200]],
  ["spikes", (all) => [all("Hazard")[0].x, GROUND - 10]],
  ["a beetle", (all) => [all("Beetle").find(({ y }) => y === GROUND).x, GROUND]],
])("touching %s sends the hero back to the last lamp", async (_, placeOf) => {
  const { game, step, all, hero } = await begin();
  const [lamp] = all("Lamp");
  hero.setPosition(lamp.x, lamp.y);
  step(2);
  hero.setPosition(...placeOf(all));
  step(400);
  expect([game.variables.falls, game.variables.coins, hero.x, hero.y]).toEqual([1, 0, lamp.x, lamp.y]);
});

test("the log carries the hero over the water, and no beetle walks into it", async () => {
  const { game, step, all, hero } = await begin();
  const [log] = all("Log");
  hero.setPosition(log.x, log.y - 20);
  step(170);
  expect(log.x).toBeGreaterThan(1500);
  expect(hero.x).toBeCloseTo(log.x);
  step(900);
  expect([game.variables.falls, Math.max(...all("Beetle").map(({ y }) => y))]).toEqual([0, GROUND]);
});

test("a jump after the finish starts the level again", async () => {
  const { game, step, all, hero, key } = await begin();
  hero.setPosition(all("Flag")[0].x + 8, 160);
  step(100);
  expect(game.variables.isFinished).toBe(true);
  key("Space");
  step(3);
  expect([game.variables.isFinished, all("Results").length, all("Hero").map(({ x }) => x)]).toEqual([false, 0, [56]]);
});
