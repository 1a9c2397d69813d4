import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, tickwire } from "../support/cli.ts";

test("a new project is free of warnings, and its keys move its square", async () => {
  const cwd = folderWith({ "right.json": { events: [{ frame: 0, type: "KeyPressed", key: "Right" }] } });
  const does = (words) => tickwire(words.split(" "), { cwd });
  expect((await does("new games/Zoë")).code).toBe(0);
  expect((await does("check games/Zoë --strict")).code).toBe(0);
  expect((await does("run games/Zoë --frames 9 --screenshot still.png")).lines).toEqual(["Hello, world!"]);
  await does("run games/Zoë --frames 9 --screenshot moved.png --input right.json");
  expect(readFileSync(join(cwd, "moved.png"))).not.toEqual(readFileSync(join(cwd, "still.png")));
});

test.for(["old.graph.json", "nodes.js"])("it leaves a folder with %s alone", async (name) => {
  const cwd = folderWith({ [name]: "mine" });
  const { code, stderr } = await tickwire(["new", ".", "--custom-node"], { cwd });
  expect([code, stderr]).toEqual([2, `${name}: error: it is there already. Choose another folder.\n`]);
  expect(readdirSync(cwd)).toEqual([name]);
});

test("every command that reads custom nodes asks for --trust", async () => {
  const cwd = folderWith({
    "a.replay.json": { graph: "game/game.graph.json", seed: 1, frames: 2, events: [] },
  });
  await tickwire(["new", "game", "--custom-node"], { cwd });
  for (const words of [
    "run game",
    "check game",
    "compile game",
    "export game -o a.html",
    "nodes Greet --graph game",
    "test --update",
  ]) {
    const { code, stdout, stderr } = await tickwire(words.split(" "), { cwd });
    expect([code > 0, stdout + stderr], words).toEqual([true, expect.stringContaining("add --trust")]);
    expect((await tickwire([...words.split(" "), "--trust"], { cwd })).code, words).toBe(0);
  }
});
