import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { INPUT_NODES } from "../../nodes/library/input/index.ts";
import { folderWith, tickwire } from "../support/cli.ts";
import { GraphBuilder } from "../support/graph-builder.ts";

const TESTER = "graphs/input-tester/input-tester.graph.json";

test("every input event can be scripted by its type alone", async () => {
  const types = INPUT_NODES.filter(({ trigger }) => trigger?.isInput).map(({ type }) => type.slice(2));
  const graph = new GraphBuilder();
  for (const type of types) graph.on(`On${type}`, graph.print(type));
  const events = types.map((type, frame) => ({ frame, type, ...(type.startsWith("Key") && { key: "A" }) }));
  const cwd = folderWith({ "a.graph.json": graph, "input.json": { events } });
  expect(types).toHaveLength(26);
  expect(await tickwire(["run", "a.graph.json", "--input", "input.json"], { cwd })).toMatchObject({
    code: 0,
    lines: types,
  });
});

test("the input tester logs events, takes text, and counts visits in a saved-data file", async () => {
  const events = [
    { frame: 1, type: "KeyPressed", key: "E" },
    { frame: 1, type: "TextEntered", text: "é" },
    { frame: 2, type: "MouseMoved", position: [5, 5] },
    { frame: 2, type: "GamepadButtonPressed", gamepad: 3, button: "B" },
  ];
  const folder = folderWith({ "input.json": { events }, "saved.json": { visits: 6 } });
  const [input, saved] = ["input.json", "saved.json"].map((name) => join(folder, name));
  const { stdout } = await tickwire([
    "run",
    TESTER,
    "--frames",
    "4",
    "--json",
    "--input",
    input,
    "--saved-data",
    saved,
  ]);
  expect(JSON.parse(stdout).variables).toMatchObject({
    log: ["KeyPressed E", "TextEntered é", "GamepadButtonPressed B"],
    typed: "é",
    pad: 3,
  });
  expect(JSON.parse(readFileSync(saved, "utf8"))).toEqual({ visits: 7 });
});
