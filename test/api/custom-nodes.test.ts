import { afterEach, expect, test } from "vitest";
import { checkGraph, loadGraph } from "../../api/index.ts";
import { folderWith } from "../support/cli.ts";
import { GraphBuilder } from "../support/graph-builder.ts";

const TRUST = { trust: true };
const HEAD = 'import { defineHandle, defineNode } from "tickwire";\n';
const node = (spec) => `defineNode({ type: "Mine", kind: "action", help: "", run() {}, ${spec} })`;
const only = (spec) => `export default ${node(spec)};`;

/** A project that runs Mine on every tick, and prints its output `out` if `prints`. */
function project(source, { inputs = {}, prints = false, build, files } = {}) {
  const graph = new GraphBuilder({ modules: ["lib\\Nodes.ts"] });
  if (build) build(graph);
  else {
    const mine = graph.add("Mine", { id: "mine", ...inputs });
    graph.on("OnTick", mine, ...(prints ? [graph.print(mine.out("out"))] : []));
  }
  return folderWith({ "game.graph.json": graph, "lib/nodes.ts": HEAD + source, ...files });
}

async function printsOf(folder, frames = 1) {
  const game = (await loadGraph(folder, TRUST)).createGame();
  game.step(frames);
  return game.prints;
}

afterEach(() => {
  delete globalThis.hasRun;
});

test("a module does not run until it is trusted", async () => {
  const folder = project(`globalThis.hasRun = true; ${only("")}`);
  expect(await checkGraph(folder)).toMatchObject([{ code: "untrusted" }]);
  await expect(loadGraph(folder)).rejects.toThrow("pass { trust: true }");
  expect(globalThis.hasRun).toBeUndefined();
  expect(await checkGraph(folder, TRUST)).toEqual([]);
  expect(globalThis.hasRun).toBe(true);
});

test.for([
  ["string", "é</script><!--", "value", "é</script><!--"],
  ["Vector2", [1, 2], "{ x: value.y, y: value.x }", "[2,1]"],
  ["Vector3", [1, 2, 3], "{ ...value, z: 9 }", "[1,2,9]"],
  ["Rect", [1, 2, 3, 4], "{ ...value, top: value.width }", "[1,3,3,4]"],
  ["Color", "#010203", "{ ...value, r: 999 }", "[255,2,3,255]"],
  ["Transform", [1, 2, 3, 4, 5, 6], "{ ...value, tx: value.ty }", "[1,2,6,4,5,6]"],
  ["List<Vector2>", [[1, 2]], "[...value, { x: 3, y: 4 }]", "[[1,2],[3,4]]"],
  ["Map<boolean>", { a: true }, 'new Map(value).set("b", false)', '{"a":true,"b":false}'],
  ["handle", null, "value", "none"],
])("a %s goes in and out as plain data", async ([type, value, result, printed]) => {
  const quoted = JSON.stringify(type);
  const pins = `inputs: { value: { type: ${quoted}, default: ${JSON.stringify(value)} } }, outputs: { out: ${quoted} }`;
  const folder = project(only(`${pins}, run: ({ value }) => ({ out: ${result as string} })`), {
    prints: true,
  });
  expect(await printsOf(folder)).toEqual([printed]);
});

test("each game has the modules' variables to itself, and a graph's names hide no global from them", async () => {
  const source = `import step from "./step.json"; let sum = 0;
    ${only('outputs: { out: "number" }, run: (_, { frame }) => ({ out: (sum += parseInt(step) + frame) })')}`;
  const build = (graph) => {
    graph.function("parseInt");
    const mine = graph.add("Mine");
    graph.on("OnTick", graph.add("Call", { of: "parseInt" }), mine, graph.print(mine.out("out")));
  };
  const graph = await loadGraph(project(source, { build, files: { "lib/step.json": '"10"' } }), TRUST);
  for (const game of [graph.createGame(), graph.createGame()]) {
    game.step(2);
    expect(game.prints).toEqual(["10", "21"]);
  }
});

const BOXES = `const Box = defineHandle("box");
  export const all = [
    ${node('type: "MakeBox", outputs: { box: Box }, run: () => ({ box: { size: 3 } })')},
    ${node('type: "OpenBox", kind: "pure", inputs: { box: Box }, outputs: { same: Box, size: "number" }, run: ({ box }) => ({ same: box, size: box.size })')},
  ];`;

test("a handle of its own kind keeps its identity", async () => {
  const build = (graph) => {
    const made = graph.add("MakeBox");
    const open = graph.add("OpenBox", { box: made.out("box") });
    const isSame = graph.add("Equal", { a: made.out("box"), b: open.out("same") }).out("result");
    graph.on(
      "OnStart",
      made,
      ...[open.out("size"), isSame, made.out("box")].map((value) => graph.print(value)),
    );
  };
  expect(await printsOf(project(BOXES, { build }))).toEqual(["3", "true", "<box>"]);
});

test("a handle of another kind, or none, never reaches the function", async () => {
  const opening = (wires) => (graph) => {
    const circle = graph.add("CreateCircle");
    const open = graph.add("OpenBox", wires ? { box: circle.out("shape") } : {});
    graph.on("OnStart", circle, graph.print(open.out("size")));
  };
  const folder = project(BOXES, { build: opening(true) });
  expect(await checkGraph(folder, TRUST)).toMatchObject([{ code: "wrong-handle" }]);
  await expect(printsOf(folder)).rejects.toThrow(/openBox1 \(OpenBox\).*needs a box, but got a circle/);
  await expect(printsOf(project(BOXES, { build: opening(false) }))).rejects.toThrow(
    /openBox1 \(OpenBox\).*box/,
  );
});

test.for([
  ['run() { throw "no"; }', "no"],
  ["run() { const dive = (n) => (n ? 1 + dive(n - 1) : null.x); dive(900); }", "TypeError: Cannot read"],
  ["run() { const dive = () => 1 + dive(); dive(); }", "RangeError"],
  ['async run() { throw new Error("late"); }', "its function is async"],
  ['outputs: { out: "number" }, run: () => 3', "its result must be {out}, but its function gave 3"],
  [
    'outputs: { out: "number" }, run: () => ({})',
    'its output "out" must be a number, but its function gave undefined',
  ],
  [
    'outputs: { out: "List<Vector2>" }, run: () => ({ out: [[1, 2]] })',
    'each item of its output "out" must be a Vector2, {x, y}',
  ],
])("a failure names the node: %s", async ([spec, message]) => {
  await expect(printsOf(project(only(spec)))).rejects.toThrow(`mine (Mine) failed in frame 0: ${message}`);
});

test.for([
  ["const = 1;", "lib/nodes.ts:2: "],
  ['import "node:fs";', 'Could not resolve "node:fs"'],
  ['throw new Error("oh");', "a module failed as it loaded: oh"],
  ["export const three = 3;", "export nothing that defineNode made"],
  [only('type: "Print"'), "has the type of a built-in node"],
  [`export default [${node("")}, ${node("")}];`, "has the type of another custom node"],
  [only('type: "a b"'), "its type must be a letter"],
  [only('kind: "event"'), '"kind" must be "pure" or "action"'],
  [only("run: 1"), '"run" must be a function'],
  [only('inputs: { a: "vector2" }'), 'the pin "a": there is no type "vector2". Did you mean "Vector2"'],
  [only("inputs: { a: null }"), 'the pin "a": "type" must be text'],
  [only('inputs: { a: { type: "number", default: "1" } }'), "is no number"],
  [only('outputs: { a: defineHandle("sprite") }'), "a built-in kind of handle"],
])("a wrong module is one problem: %s", async ([source, message]) => {
  expect(await checkGraph(project(source), TRUST)).toMatchObject([
    { code: "bad-module", message: expect.stringContaining(message) },
  ]);
});

test.for(["missing.js", "../outside.js"])("%s is no module of the project", async (path) => {
  const folder = folderWith({
    "outside.js": HEAD + only(""),
    "in/game.graph.json": new GraphBuilder({ modules: [path] }),
  });
  await expect(loadGraph(`${folder}/in`, TRUST)).rejects.toThrow(`there is no module "${path}"`);
});
