import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encloses, overlaps } from "../../../../editor/document/graph-edits/layout/box.ts";
import { noteShape } from "../../../../editor/document/graph-edits/layout/note-shape.ts";
import { nodeBoxes, obstaclesOf } from "../../../../editor/document/graph-edits/layout/positions.ts";
import { align, distribute, moveBy } from "../../../../editor/document/graph-edits/move.ts";
import { addGroup, addNote } from "../../../../editor/document/graph-edits/notes.ts";
import { checkedGraphOf } from "../../../../editor/document/graph-edits/scope.ts";
import { tidy } from "../../../../editor/document/graph-edits/tidy.ts";
import { graphsOf } from "../../../../nodes/graph/document.ts";
import { chain, GraphBuilder } from "../../../support/graph-builder.ts";
import { fileOf, scopeAfter, scopeOf, selectionOf } from "../../../support/graph-editing.ts";
import { randomGraph } from "../../../support/random-graph.ts";

function expectNoOverlaps(scope, name = "") {
  const boxes = obstaclesOf(scope);
  expect(
    boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlaps(box, other))),
    name,
  ).toEqual([]);
}

/** To the right of it, or on a later row. */
const isAfter = (box, { x, y, width, height }) => box.x > x + width || box.y > y + height;

function expectLeftToRight(scope) {
  const boxes = nodeBoxes(scope);
  for (const { id, edges } of checkedGraphOf(scope).nodes.values())
    for (const { to } of edges) if (to) expect(isAfter(boxes.get(to.id), boxes.get(id))).toBe(true);
}

function simple() {
  const graph = new GraphBuilder();
  const sum = graph.add("Add", { a: graph.add("GetFrame").out("frame") });
  graph.on("OnStart", graph.print(1), graph.print(sum.out("result")), graph.print(3));
  graph.on("OnDraw", graph.print(4));
  return graph;
}

test("a chain is one straight line, with its pure inputs before and below", () => {
  const { onStart1, print1, print2, print3, add1, getFrame1, onDraw1 } = Object.fromEntries(
    nodeBoxes(scopeOf(simple())),
  );
  expect([print1.y, print2.y, print3.y]).toEqual([onStart1.y, onStart1.y, onStart1.y]);
  expect(add1.y).toBeGreaterThan(print2.y);
  expect(add1.x + add1.width).toBeLessThan(print2.x);
  expect(getFrame1.x + getFrame1.width).toBeLessThan(add1.x);
  expect([onDraw1.x, onDraw1.y > add1.y + add1.height]).toEqual([onStart1.x, true]);
});

test("any graph reads from left to right with nothing covered, and tidying it again changes nothing", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const scope = scopeOf(randomGraph(seed, 30));
    const tidied = scopeAfter(scope, tidy(scope));
    for (const each of [scope, tidied]) {
      expectNoOverlaps(each);
      expectLeftToRight(each);
    }
    expect(fileOf(tidy(tidied))).toEqual(fileOf(tidied));
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
});

test("every example opens with nothing covered", () => {
  const paths = readdirSync("graphs", { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".graph.json"),
  );
  expect(paths.length).toBeGreaterThan(50);
  for (const path of paths) {
    const scope = scopeOf(JSON.parse(readFileSync(`graphs/${path}`, "utf8")));
    for (const [graph, { layout }] of graphsOf(scope.document))
      if (layout.size === 0) expectNoOverlaps({ ...scope, graph }, path);
  }
});

test("cycles and unknown nodes are laid out too", () => {
  const scope = scopeOf({
    nodes: {
      a: { type: "Print", next: { then: "b" }, wires: { value: "x.result" } },
      b: { type: "Branch", next: { true: "a", false: "b" } },
      x: { type: "Floor", wires: { value: "y.result" } },
      y: { type: "Floor", wires: { value: "x.result" } },
      z: { type: "Floor", wires: { value: "z.result" } },
      odd: { type: "Future", wires: { in: "gone.out" }, next: { out: "a" } },
    },
  });
  expect(nodeBoxes(scope).size).toBe(6);
  expectNoOverlaps(scope);
});

test("a chain of 20,000 nodes wraps into full rows, and needs no deep stack", () => {
  const graph = new GraphBuilder();
  Array.from({ length: 20_000 }, () => graph.print(1)).reduce(
    (before, node) => (chain(before, node), node),
    graph.add("OnStart"),
  );
  const { layout } = tidy(
    scopeAfter(scopeOf(graph), moveBy(scopeOf(graph), selectionOf(["print7"]), [0, 80])),
  ).document;
  const places = Array.from({ length: 20_000 }, (_, index) => layout.get(`print${index + 1}`));
  expect(places).toEqual(places.toSorted(([ax, ay], [bx, by]) => ay - by || ax - bx));
  expect(Math.max(...places.map(([x]) => x))).toBeLessThan(1080);
  expect(new Set(places.map(([, y]) => y)).size).toBeLessThan(20_000 / 4);
});

/** The ids of a chain's nodes, row by row. */
function rowsOf(graph, nodes) {
  const boxes = nodeBoxes(scopeOf(graph));
  const rows = new Map();
  for (const { id } of nodes) rows.set(boxes.get(id).y, [...(rows.get(boxes.get(id).y) ?? []), id]);
  return [...rows.values()];
}

test("no chain leaves a short last row", () => {
  const counts = new Set();
  for (let length = 2; length <= 40; length++) {
    const graph = new GraphBuilder();
    const prints = Array.from({ length }, () => graph.print(1));
    graph.on("OnStart", ...prints);
    const lengths = rowsOf(graph, prints).map((row) => row.length);
    expect(lengths.at(-1), `of ${length}`).toBeGreaterThanOrEqual(Math.max(2, Math.max(...lengths) - 1));
    counts.add(lengths.length);
  }
  expect([...counts].slice(0, 4)).toEqual([1, 2, 3, 4]);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "a chain does not wrap between a value made at step %i and its readers",
  (at) => {
    const graph = new GraphBuilder();
    const prints = (length) => Array.from({ length }, () => graph.print(1));
    const roll = graph.add("RandomNumber");
    const bound = [roll, graph.print(roll.out("value")), graph.print(roll.out("value"))];
    const nodes = [...prints(at), ...bound, ...prints(10 - at)];
    graph.on("OnStart", ...nodes);
    const rows = rowsOf(graph, nodes);
    expect(rows.length).toBeGreaterThan(1);
    expect(rows.find((row) => row.includes(roll.id))).toEqual(
      expect.arrayContaining(bound.map(({ id }) => id)),
    );
  },
);

test("a chain wraps even if a value must cross every break", () => {
  const graph = new GraphBuilder();
  const roll = graph.add("RandomNumber");
  const prints = Array.from({ length: 60 }, () => graph.print(roll.out("value")));
  graph.on("OnStart", roll, ...prints);
  const rights = [...nodeBoxes(scopeOf(graph)).values()].map(({ x, width }) => x + width);
  expect(Math.max(...rights)).toBeLessThanOrEqual(1440);
});

test("a group keeps its members and its place in the chain, and a note stays by its chain", () => {
  let scope = scopeOf(simple());
  scope = scopeAfter(scope, moveBy(scope, selectionOf(["print2", "add1", "getFrame1"]), [-900, 700]));
  scope = scopeAfter(scope, addGroup(scope, selectionOf(["print2", "add1", "getFrame1"]), [0, 0]));
  const { x, y } = nodeBoxes(scope).get("onDraw1");
  scope = scopeAfter(scope, addNote(scope, [x, y + 60], "Draws"));
  scope = scopeAfter(scope, tidy(scope));
  const [group, note] = [...scope.document.notes.values()].map(noteShape);
  const boxes = nodeBoxes(scope);
  expect(
    [...boxes]
      .filter(([, box]) => overlaps(group, box))
      .map(([id]) => id)
      .sort(),
  ).toEqual(["add1", "getFrame1", "print2"]);
  expect(encloses(group, boxes.get("print2"))).toBe(true);
  expect(boxes.get("print2").y).toBe(boxes.get("print1").y);
  expect([note.x, note.y + note.height + 16]).toEqual([boxes.get("onDraw1").x, boxes.get("onDraw1").y]);
  expectNoOverlaps(scope);
  expectLeftToRight(scope);
});

test("tidying a selection moves nothing else, and covers nothing", () => {
  const graph = simple();
  const before = scopeOf(graph);
  const piled = scopeAfter(before, align(before, new Set(["print1", "print2", "print3"]), "x", 0));
  const after = scopeAfter(piled, tidy(piled, selectionOf(["print1", "print2", "print3"])));
  for (const id of ["onStart1", "add1", "onDraw1"])
    expect(nodeBoxes(after).get(id)).toEqual(nodeBoxes(before).get(id));
  expectNoOverlaps(after);
});

test("aligning and spacing", () => {
  const print = { type: "Print" };
  const scope = scopeOf({
    nodes: { a: print, b: print, c: print },
    layout: { a: [0, 0], b: [130, 50], c: [800, 100] },
  });
  const ids = new Set(["a", "b", "c"]);
  expect(fileOf(align(scope, ids, "y", 1)).layout).toEqual({ a: [0, 100], b: [130, 100], c: [800, 100] });
  expect(fileOf(distribute(scope, ids, "x")).layout.b).toEqual([400, 50]);
  expect(() => align(scope, new Set(["a"]), "x", 0)).toThrow("Select at least 2 nodes");
});
