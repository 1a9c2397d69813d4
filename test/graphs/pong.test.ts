import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runRecording } from "../../cli/testing/test-recording.ts";
import { Vector2 } from "../../runtime/api.ts";
import { readExample } from "../support/example.ts";
import { analyse, start } from "../support/play.ts";

const { graph, files } = readExample("pong");
const press = (frame, key) => ({ frame, type: "KeyPressed", key });

async function begin(events = []) {
  const { game, step } = await start(graph, { files, events });
  step(2);
  const all = (name) => game.population.all.filter(({ alive, type }) => alive && type.name === name);
  return { game, step, paddles: all("Paddle"), ball: () => all("Ball")[0] };
}

test("it has no warning, and under 80 nodes", () => {
  expect(analyse(graph, { files }).diagnostics).toEqual([]);
  const graphs = [graph, ...Object.values(graph.functions), ...Object.values(graph.objects)];
  expect(graphs.flatMap(({ nodes }) => Object.keys(nodes)).length).toBeLessThan(80);
});

test("in the recording each side scores a point, and Blue wins the match", async () => {
  const path = "graphs/pong/beat-the-computer.replay.json";
  expect((await runRecording(path)).failure).toBeUndefined();
  const { checkpoints } = JSON.parse(readFileSync(path, "utf8"));
  expect(checkpoints[0].variables).toEqual({ score: [0, 0], message: "" });
  expect(checkpoints.at(-1).variables).toEqual({ score: [5, 1], message: "Blue wins!" });
});

test("two players move their own paddles at full speed, as far as the walls", async () => {
  const pad = { frame: 2, type: "GamepadButtonPressed", gamepad: 1, button: "Down" };
  const { step, paddles } = await begin([press(2, "W"), press(2, "Left"), pad]);
  step(15);
  expect(paddles.map(({ y }) => Math.round(y))).toEqual([140, 400]);
  step(30);
  expect(paddles.map(({ y }) => Math.round(y))).toEqual([60, 480]);
});

test("the fastest ball stays out while the winner is named", async () => {
  const { game, step, ball } = await begin();
  step(70);
  game.variables.score = new Vector2(0, 4);
  ball().fields.velocity = new Vector2(-950, 0);
  ball().setPosition(0, 270);
  step(270);
  expect(game.variables.message).toBe("Pink wins!");
  expect(ball().fields.velocity.x).toBe(-950);
});

test("after a win, a new match begins", async () => {
  const { game, step, ball } = await begin();
  for (let point = 0; point < 5; point++) {
    ball().setPosition(-30, 270);
    step(45);
  }
  expect([game.variables.score.toJSON(), game.variables.message]).toEqual([[0, 5], "Pink wins!"]);
  step(240);
  expect([game.variables.score.toJSON(), game.variables.message, ball().x]).toEqual([[0, 0], "", 480]);
});
