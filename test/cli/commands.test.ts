import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { LIBRARY } from "../../nodes/library/index.ts";
import { folderWith, tickwire } from "../support/cli.ts";
import { chain, GraphBuilder } from "../support/graph-builder.ts";

function starting(make, top) {
  const graph = new GraphBuilder(top);
  graph.on("OnStart", ...make(graph));
  return graph;
}

const within = (files, ...args) => tickwire(args, { cwd: folderWith(files) });
const run = (graph, ...args) => within({ "a.graph.json": graph }, "run", "a.graph.json", ...args);

describe("run", () => {
  test("ends when nothing more can happen, and says so apart from the prints", async () => {
    const result = await run(starting((graph) => [graph.add("Delay", { seconds: 1 }), graph.print("late")]));
    expect(result).toMatchObject({
      code: 0,
      stdout: "late\n",
      stderr: "Stopped after 61 frames, since nothing more can happen.\n",
    });
  });

  test("ends after a minute of game time otherwise", async () => {
    const graph = new GraphBuilder({ window: { tickRate: 10 } });
    graph.on("OnTick", graph.print(1));
    const { lines, stderr } = await run(graph);
    expect(lines).toHaveLength(600);
    expect(stderr).toContain("one minute of game time");
  });

  test.for([
    [7, 7],
    [256, 1],
    [-1, 255],
  ])("Quit with %d exits with %d", async ([given, code]) => {
    expect((await run(starting((graph) => [graph.add("Quit", { code: given })]))).code).toBe(code);
  });

  test("takes its seed from the flag, or else the input file, or else 0", async () => {
    const graph = starting((each) => {
      const random = each.add("RandomNumber");
      return [random, each.print(random.out("value"))];
    });
    const files = { "a.graph.json": graph, "in.json": { seed: 5, events: [] } };
    const argsOf = [
      [],
      ["--seed", "0"],
      ["--seed", "5"],
      ["--input", "in.json"],
      ["--input", "in.json", "--seed", "0"],
    ];
    const [plain, zero, five, fromFile, overridden] = await Promise.all(
      argsOf.map(async (args) => (await within(files, "run", ".", ...args)).stdout),
    );
    expect([zero, overridden, fromFile]).toEqual([plain, plain, five]);
    expect(five).not.toBe(plain);
  });

  test("--json reports frames, prints, variables and the error", async () => {
    const variables = {
      at: { type: "Vector2", value: [1, 2] },
      thing: { type: "handle" },
      names: { type: "Map<string>", value: { a: "b" } },
    };
    const { code, stdout } = await run(
      starting((graph) => [graph.print("hi"), graph.add("Assert", { message: "no" })], { variables }),
      "--json",
    );
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      frames: 1,
      stopped: "error",
      error: { message: "no", frame: 0, node: { id: "assert1" } },
      prints: ["hi"],
      variables: { at: [1, 2], thing: null, names: { a: "b" } },
      sounds: [],
    });
  });

  test("reports every mistake in an input file", async () => {
    const events = [
      { frame: 1, type: "OnKeyPressed", key: "A" },
      { frame: 1, type: "KeyPressed", key: "right" },
      { frame: -1, type: "LostFocus" },
    ];
    const { code, stderr } = await within(
      { "a.graph.json": new GraphBuilder(), "in.json": { events } },
      "run",
      ".",
      "--input",
      "in.json",
    );
    expect(code).toBe(2);
    expect(stderr).toMatch(
      /event 1: .*Did you mean "KeyPressed".*\n.*event 2: .*Did you mean "Right".*\n.*event 3: "frame"/,
    );
  });

  test("does not follow a link out of the graph's folder", async () => {
    const graph = starting((each) => [each.print(each.add("LoadText", { path: "link.txt" }).out("text"))]);
    const folder = folderWith({ "game/a.graph.json": graph, "private.txt": "secret" });
    symlinkSync(join(folder, "private.txt"), join(folder, "game/link.txt"));
    expect(await tickwire(["run", join(folder, "game")])).toMatchObject({ code: 2, stdout: "" });
  });

  test("shows control characters in a message instead of obeying them", async () => {
    const { stderr } = await run(starting((graph) => [graph.add("Assert", { message: "\x1b[2Jgone" })]));
    expect(stderr).toContain("\\u001b[2Jgone");
  });
});

test.for([
  [["run"], /missing required argument/],
  [["run", "nowhere.graph.json"], /nowhere.graph.json: error: there is no such file/],
  [["run", "a.graph.json", "--frames", "ten"], /whole number from 0 up/],
  [["run", "a.graph.json", "--screenshot", "a.graph.json/out.png"], /cannot be written/],
  [["test", "."], /Found no tests/],
  [["nodes", "xyzzy"], /No node type/],
])("%j is refused in words", async ([args, message]) => {
  const { code, stderr } = await within({ "a.graph.json": new GraphBuilder() }, ...args);
  expect(code).toBe(2);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("check", () => {
  const loose = new GraphBuilder();
  chain(loose.print(1));
  const files = { "loose.graph.json": loose, "broken.graph.json": starting((graph) => [graph.add("Prnt")]) };

  test("passes on warnings, unless it is strict", async () => {
    expect(await within(files, "check", "loose.graph.json")).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("0 errors, 1 warning"),
    });
    expect((await within(files, "check", "loose.graph.json", "--strict")).code).toBe(2);
  });

  test("--json gives every file's findings", async () => {
    const { code, stdout } = await within(files, "check", ".", "--json");
    expect(code).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({
      errors: 1,
      warnings: 1,
      files: [
        { file: "broken.graph.json", diagnostics: [{ code: "unknown-node-type", node: "prnt1" }] },
        { diagnostics: [{ code: "unreachable" }] },
      ],
    });
  });
});

test("test runs every test graph under a folder, and writes JUnit XML", async () => {
  const folder = folderWith({
    "deep/good.test.graph.json": starting((graph) => [graph.add("Assert", { condition: true })]),
    "bad.test.graph.json": starting((graph) => [
      graph.print("<&>"),
      graph.add("Assert", { message: 'a "b"' }),
    ]),
    "invalid.test.graph.json": "{",
    "game.graph.json": starting((graph) => [graph.add("Assert")]),
  });
  const { code, lines } = await tickwire(["test", ".", "--junit", "out/results.xml"], { cwd: folder });
  expect(code).toBe(1);
  expect(lines.at(-1)).toBe("1 passed, 2 failed");
  const xml = readFileSync(join(folder, "out/results.xml"), "utf8");
  expect(xml).toContain('tests="3" failures="2"');
  expect(xml).toContain("<system-out>&#60;&#38;&#62;</system-out>");
  expect(xml).toContain("failed in frame 0: a &#34;b&#34;");
});

test("compile prints the program", async () => {
  const { stdout } = await within(
    { "a.graph.json": starting((graph) => [graph.print("hi")]) },
    "compile",
    "a.graph.json",
  );
  expect(stdout).toBe(
    'function program(game, runtime) {\n  function onStart() {\n    game.print("hi");\n  }\n  game.on("Start", onStart);\n}\n',
  );
});

test("nodes lists the whole library", async () => {
  expect(JSON.parse((await tickwire(["nodes", "--json"])).stdout).map(({ type }) => type)).toEqual([
    ...LIBRARY.keys(),
  ]);
  expect((await tickwire(["nodes"])).lines).toContain("flow   Branch(condition: boolean) exits true, false");
});

test("every command has help with an example, and there is a version", async () => {
  const commands = [...(await tickwire(["--help"])).stdout.matchAll(/^ {2}(?!help|tickwire)([a-z]+) /gm)].map(
    ([, name]) => name,
  );
  expect(commands.length).toBeGreaterThanOrEqual(7);
  for (const name of commands)
    expect((await tickwire([name, "--help"])).stdout).toContain(`Example:\n  tickwire ${name}`);
  expect((await tickwire(["--version"])).stdout).toBe(
    `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`,
  );
});
