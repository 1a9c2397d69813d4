import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Mixer } from "../../runtime/audio/mixer.ts";
import { Vector2 } from "../../runtime/math/vector2.ts";
import { start } from "../support/play.ts";

const FOLDER = "graphs/sound-board";
const graph = JSON.parse(readFileSync(`${FOLDER}/sound-board.graph.json`, "utf8"));
const files = Object.fromEntries(
  readdirSync(`${FOLDER}/assets`).map((name) => [`assets/${name}`, readFileSync(`${FOLDER}/assets/${name}`)]),
);

test("the sound board answers keys and the mouse", async () => {
  const { game, step } = await start(graph, { files });
  const mixer = game.use(Mixer);
  const send = (...events) => {
    for (const event of events) game.post(event);
    step(2);
  };
  const key = (name) => send({ type: "KeyPressed", key: name }, { type: "KeyReleased", key: name });
  const press = (x, y) => send({ type: "MouseButtonPressed", button: "Left", position: new Vector2(x, y) });
  step();
  const [music, hum] = mixer.playing;
  const played = mixer.record();

  key("Num4");
  press(200, 100);
  expect(played.map(({ path }) => path)).toEqual(["assets/boom.wav", "assets/jump.wav"]);

  key("L");
  expect(mixer.playing.map(({ effects }) => effects.lowPass?.frequency)).toEqual([450, 450, 450, 450]);

  key("M");
  press(440, 400);
  expect([music.status, music.getPlayingOffset()]).toEqual(["paused", 3.2]);

  press(520, 200);
  expect(hum.hearing.pan).toBeGreaterThan(0.5);
  press(840, 200);
  expect(hum.hearing.pan).toBeLessThan(-0.5);
});
