import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tickwire } from "../support/cli.ts";
import { chain, GraphBuilder } from "../support/graph-builder.ts";

/** Space scores and spawns a crate, which drifts. Escape quits, and X fails. */
function game({ points = 10, drift = 1, color = "#ff0000", quitKey = "Escape", variables = {} } = {}) {
  const graph = new GraphBuilder({
    window: { width: 40, height: 30 },
    variables: { score: { type: "number" }, ...variables },
  });
  const crate = graph.object("Crate", {
    fields: { weight: { type: "number" } },
    parts: [{ kind: "rectangle", size: [8, 8], color }],
  });
  crate.on("OnTick", crate.add("Move", { offset: [drift / 10, 0] }));
  const weight = graph.add("RandomNumber");
  chain(
    graph.add("OnKeyPressed", { key: "Space" }),
    graph.set("score", graph.add("Add", { a: graph.get("score"), b: points }).out("result")),
    weight,
    graph.add("Spawn", { of: "Crate", position: [0, 15], weight: weight.out("value") }),
  );
  chain(graph.add("OnKeyPressed", { key: quitKey }), graph.add("Quit"));
  chain(graph.add("OnKeyPressed", { key: "X" }), graph.add("Assert", { message: "no X" }));
  graph.on("OnDraw", graph.add("DrawWorld"));
  return graph;
}

const press = (frame, key) => ({ frame, type: "KeyPressed", key });
const PLAY = {
  graph: "game.graph.json",
  seed: 3,
  frames: 150,
  events: [press(70, "Space"), press(130, "Q")],
};

async function recorded(play = {}) {
  const cwd = folderWith({ "game.graph.json": game(), "a.replay.json": { ...PLAY, ...play } });
  const run = (...flags) => tickwire(["test", ...flags], { cwd });
  expect((await run("--update")).stdout).toContain("a.replay.json (150 frames, updated)");
  return {
    cwd,
    run,
    text: () => readFileSync(join(cwd, "a.replay.json"), "utf8"),
    edit: (options) => writeFileSync(join(cwd, "game.graph.json"), JSON.stringify(game(options).json)),
  };
}

test("a recording passes until the game changes, and --update accepts the change", async () => {
  const { run, text, edit } = await recorded();
  const before = text();
  expect(JSON.parse(before).checkpoints.map(({ after }) => after)).toEqual([60, 120, 150]);
  edit({ variables: { added: { type: "string" } } });
  expect(await run("--update")).toMatchObject({ code: 0, stdout: expect.not.stringContaining("updated") });
  expect(text()).toBe(before);

  edit({ points: 15, drift: 0 });
  const { code, stdout } = await run();
  expect(code).toBe(1);
  expect(stdout).toContain("checkpoint 2, after 120 frames, is the first that differs");
  expect(stdout).toContain("variable score: recorded 10, now 15");
  expect(stdout).toMatch(/Crate 1 of 1: position: recorded \[4\.9\d+,15\], now \[0,15\]/);
  expect(text()).toBe(before);

  await run("--update");
  expect((await run()).code).toBe(0);
  expect(JSON.parse(text()).checkpoints[2].variables.score).toBe(15);
});

test("a changed picture fails, and is left beside the old one", async () => {
  const { cwd, run, edit } = await recorded({ picture: "a.replay.png" });
  expect((await run()).code).toBe(0);
  edit({ color: "#00ff00" });
  expect((await run()).stdout).toContain("64 of its pixels changed, the first at [4,11]");
  expect(existsSync(join(cwd, "a.replay.new.png"))).toBe(true);
  await run("--update");
  expect((await run()).code).toBe(0);
  expect(existsSync(join(cwd, "a.replay.new.png"))).toBe(false);
});

test("a game that quits early fails", async () => {
  const { run, edit } = await recorded();
  edit({ quitKey: "Q" });
  expect((await run()).stdout).toContain("the game quit after 131 frames of the recorded 150");
});

test("an error is replayed exactly, and --update does not accept it", async () => {
  const cwd = folderWith({
    "game.graph.json": game(),
    "a.replay.json": { ...PLAY, events: [press(9, "X")] },
  });
  const { code, stdout } = await tickwire(["test", "--update"], { cwd });
  expect(code).toBe(1);
  expect(stdout).toContain("failed in frame 9: no X");
});

test("run takes a recording as its input, with its seed and its length", async () => {
  const { cwd } = await recorded();
  const { stdout } = await tickwire(["run", "game.graph.json", "--input", "a.replay.json", "--json"], {
    cwd,
  });
  expect(JSON.parse(stdout)).toMatchObject({ frames: 150, seed: 3, variables: { score: 10 } });
});

test("each broken recording is named with its cause", async () => {
  const broken = [
    ["{", /0.replay.json:1: error/],
    [{ ...PLAY, version: 2 }, /has version 2/],
    [{ ...PLAY, graph: undefined }, /must name its "graph"/],
    [{ ...PLAY, graph: "gone.graph.json" }, /gone.graph.json: error/],
    [{ ...PLAY, frames: 1e12 }, /"frames" must be a whole number from 1 to 6000000, but is 1000000000000/],
    [{ ...PLAY, picture: "../up.png" }, /"picture" must be the name of a PNG file beside/],
    [{ ...PLAY, checkpoints: [{ after: 151 }] }, /checkpoint 1: "after" must be .* to 150, but is 151/],
    [{ ...PLAY, checkpoints: [{ after: 1, objects: { Crate: 1 } }] }, /a list for each object type/],
    [PLAY, /has no checkpoints yet/],
  ];
  const files = Object.fromEntries(broken.map(([content], index) => [`${index}.replay.json`, content]));
  const { stdout } = await tickwire(["test"], { cwd: folderWith({ ...files, "game.graph.json": game() }) });
  for (const [, message] of broken) expect(stdout).toMatch(message);
  expect(stdout).toContain(`0 passed, ${broken.length} failed`);
});
