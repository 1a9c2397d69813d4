import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runRecording } from "../../cli/testing/test-recording.ts";
import { Graphics, Scenes, Vector2 } from "../../runtime/api.ts";
import { takeCheckpoint } from "../../runtime/recording/checkpoint.ts";
import { readExample } from "../support/example.ts";
import { analyse, start } from "../support/play.ts";
import { living, pickupsOf, zombieBot } from "../support/zombie-bot.ts";

const { graph, files } = readExample("zombie-arena");
const RECORDING = "graphs/zombie-arena/two-waves-and-a-fall.replay.json";

/** A game that has just entered its first wave. */
async function begin() {
  const { game, step } = await start(graph, { files, seed: 1 });
  const tap = (key) => {
    for (const type of ["KeyPressed", "KeyReleased"]) game.post({ type, key });
    step(2);
  };
  const until = (isDone, act = () => {}) => {
    for (let frames = 0; frames < 3000 && !isDone(); frames++) {
      act();
      step();
    }
    expect(isDone()).toBe(true);
  };
  step(2);
  tap("Enter");
  const pickup = (kind) => pickupsOf(game).find((each) => each.is(kind));
  return { game, step, tap, until, pickup, state: game.variables };
}

test("it has no warning", () => {
  expect(analyse(graph, { files }).diagnostics).toEqual([]);
});

test("in the recording a wave is cleared, upgrades are applied, a pickup is taken and the game ends", async () => {
  expect((await runRecording(RECORDING)).failure).toBeUndefined();
  const { checkpoints } = JSON.parse(readFileSync(RECORDING, "utf8"));
  const states = checkpoints.map(({ variables }) => variables);
  const [first, second] = [1, 2].map((wave) => states.find((state) => state.wave === wave));
  expect(second.arena[2], "the arena grows once a wave is cleared").toBeGreaterThan(first.arena[2]);
  expect(states.at(-1).levels, "upgrades are applied").toEqual({ "Scatter shot": 1, "Ammo crates": 1 });
  const gainsAmmo = (now, index) => now.wave === states[index].wave && now.spare > states[index].spare;
  expect(states.slice(1).some(gainsAmmo), "a pickup is taken").toBe(true);
  expect(states.at(-1), "the game is over").toMatchObject({ wave: 3, health: 0, best: states.at(-1).score });
  expect(checkpoints.at(-1).objects.GameOver).toHaveLength(1);
});

test("a shot spends a round, and reloading takes what there is to spare", async () => {
  const { step, tap, state } = await begin();
  for (const _ of [1, 2, 3]) {
    tap("Space");
    step(15);
  }
  state.spare = 2;
  tap("R");
  expect([state.clip, state.isReloading]).toEqual([9, true]);
  step(50);
  expect([state.clip, state.spare, state.isReloading]).toEqual([11, 0, false]);
});

test.each([
  ["health", 50, "health", 80],
  ["health", 90, "health", 100],
  ["ammo", 5, "spare", 35],
])("a pickup of %s turns %i %s into %i", async (kind, before, name, after) => {
  const { game, step, pickup, state } = await begin();
  state[name] = before;
  const item = pickup(kind);
  living(game, "Hero")[0].setPosition(item.x, item.y);
  step(2);
  expect([state[name], item.isSpawned]).toEqual([after, false]);
});

test.each([
  ["health", new Vector2(588, 370)],
  ["ammo", new Vector2(804, 370)],
])("a click on its card upgrades the %s pickup", async (kind, position) => {
  const { game, step, until, pickup } = await begin();
  until(() => game.use(Scenes).name === "upgrade", zombieBot(game));
  step(50);
  game.post({ type: "MouseButtonPressed", button: "Left", position });
  step(2);
  expect(pickup(kind)).toMatchObject({ value: 45, life: 10.5, wait: 6 });
});

test.each([
  [8, 8],
  [-60, -60],
  [200, -20],
  [2000, 150],
])("a zombie that is shoved into the wall, to %i, %i comes back", async (x, y) => {
  const { game, step, until, state } = await begin();
  until(() => living(game, "Zombie").length === 1);
  const [zombie] = living(game, "Zombie");
  step(40); // Until it has grown to full size.
  zombie.setPosition(x, y);
  step(10);
  const { width, height } = state.arena;
  expect(Math.min(zombie.x, zombie.y, width - zombie.x, height - zombie.y)).toBeGreaterThan(32);
});

test("nothing moves, fires or rises during a pause", async () => {
  const { game, step, tap, until, state } = await begin();
  until(() => living(game, "Zombie").length === 2);
  const snapshot = () => [state.clip, living(game, "Zombie").map(({ x, y }) => [x, y])];
  tap("Escape");
  const before = snapshot();
  tap("Space");
  step(200);
  expect(snapshot()).toEqual(before);
  tap("Escape");
  expect(snapshot()).not.toEqual(before);
});

test("a new game after a death keeps the high score and nothing else", async () => {
  const { game, step, tap, until, state } = await begin();
  state.score = 500;
  state.levels.set("Big clip", 2);
  until(() => game.use(Scenes).name === "game over");
  step(60);
  tap("Enter");
  expect(state).toMatchObject({ best: 500, score: 0, wave: 1, health: 100, clip: 12, spare: 48 });
});

test("it plays the same when drawing that nobody wants is left out", async () => {
  const play = async (isOptional) => {
    const { game, until, state } = await begin();
    const { list } = game.use(Graphics);
    list.isOptional = isOptional;
    until(() => state.score > 40, zombieBot(game));
    return { checkpoint: takeCheckpoint(game), quads: list.count };
  };
  const [full, lean] = [await play(false), await play(true)];
  expect(lean.checkpoint).toEqual(full.checkpoint);
  expect(lean.quads).toBeLessThan(full.quads / 10);
});
