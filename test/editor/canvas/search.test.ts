import { expect, test } from "vitest";
import { nodeEntries } from "../../../editor/canvas/search/entries.ts";
import { nearEntries, rankEntries } from "../../../editor/canvas/search/rank.ts";
import { OTHER_NAMES } from "../../../editor/canvas/search/other-names.ts";
import { LIBRARY } from "../../../nodes/library/index.ts";
import { scopeOf } from "../../support/graph-editing.ts";

const project = { variables: { score: { type: "number" } }, functions: { Reload: { nodes: {} } } };
const entries = nodeEntries(scopeOf(project));
const titles = (query, count) =>
  rankEntries(entries, query)
    .slice(0, count)
    .map(({ title }) => title);

test.each([
  ["if", "Branch"],
  ["+", "Add"],
  ["*", "Multiply"],
  ["wait", "Delay"],
  ["crspr", "Create Sprite"],
  ["playsound", "Play Sound"],
  ["texture load", "Load Texture"],
  ["set camera", "Set View"],
  ["set colour", "Set Color"],
  ["set score", "Set score"],
  ["reload", "Call Reload"],
  ["print string", "Print"],
  ["destroy actor", "Destroy"],
  ["set actor location", "Set Position"],
  ["get actor rotation", "Get Rotation"],
  ["float * float", "Multiply"],
  ["open level", "Go To Scene"],
  ["set timer", "Every"],
  ["increment", "Add To score"],
])("%j finds %j first", (query, title) => expect(titles(query, 1)).toEqual([title]));

test.each([
  ["camera", "Create View"],
  ["camera", "Set View"],
  ["image", "Load Texture"],
  ["image", "Load Image"],
  ["sprite", "Create Sprite"],
  ["key", "On Key Pressed"],
  ["score", "Get score"],
])("%j has %j among its first", (query, title) => expect(titles(query, 8)).toContain(title));

test("every node is found first by its own title", () => {
  expect(entries.length).toBeGreaterThan(LIBRARY.size / 2);
  expect(entries.filter(({ title }) => titles(title, 1)[0] !== title)).toEqual([]);
});

test("nonsense finds nothing", () => expect(titles("qzxjv", 5)).toEqual([]));

test.each([
  ["move with keys", "Bind Action Axis"],
  ["keyboard movement", "Bind Action Axis"],
  ["arrow keys", "Bind Action Axis"],
  ["collide with rock", "On Overlap"],
])("%j names no node, but is near %j", (query, title) => {
  const inObject = nodeEntries(
    scopeOf({ objects: { Hero: { nodes: {} } } }, { kind: "object", name: "Hero" }),
  );
  expect(rankEntries(inObject, query)).toEqual([]);
  expect(
    nearEntries(inObject, query)
      .slice(0, 8)
      .map((entry) => entry.title),
  ).toContain(title);
});

test("nonsense is near nothing", () => expect(nearEntries(entries, "qzxjv with vjxzq")).toEqual([]));

test("a function is offered Return and no events", () => {
  const types = nodeEntries(scopeOf(project, { kind: "function", name: "Reload" })).map(
    ({ seed }) => seed.type,
  );
  expect([types.includes("Return"), types.includes("OnTick")]).toEqual([true, false]);
});

test("other tools' names are for nodes that exist", () => {
  expect(Object.keys(OTHER_NAMES).filter((type) => !LIBRARY.has(type))).toEqual([]);
});
