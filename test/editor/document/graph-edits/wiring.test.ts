import { describe, expect, test } from "vitest";
import { addNode, addRow, addWired } from "../../../../editor/document/graph-edits/add.ts";
import { newId } from "../../../../editor/document/graph-edits/ids.ts";
import { overlaps } from "../../../../editor/document/graph-edits/layout/box.ts";
import { nodeBoxes } from "../../../../editor/document/graph-edits/layout/positions.ts";
import { promote } from "../../../../editor/document/graph-edits/promote.ts";
import { remove } from "../../../../editor/document/graph-edits/remove.ts";
import { reroute, splice } from "../../../../editor/document/graph-edits/splice.ts";
import {
  parseLiteral,
  parseNumber,
  showLiteral,
} from "../../../../editor/document/graph-edits/value-text.ts";
import { setValue } from "../../../../editor/document/graph-edits/values.ts";
import { connect, disconnect, removeStrays } from "../../../../editor/document/graph-edits/wiring.ts";
import {
  addedBy,
  entrance,
  exit,
  fileOf,
  input,
  output,
  printsOf,
  scopeAfter,
  scopeOf,
  selectionOf,
} from "../../../support/graph-editing.ts";

const scope = scopeOf({
  nodes: {
    start: { type: "OnStart", next: { then: "one" } },
    one: { type: "Print", values: { value: 1 }, next: { then: "two" } },
    two: { type: "Print", wires: { value: "floor.result" }, next: { then: "three" } },
    three: { type: "Print", values: { value: 3 } },
    sum: { type: "Add", values: { a: 2, b: 0.5 } },
    floor: { type: "Floor", wires: { value: "sum.result" } },
    loose: { type: "Print", values: { value: "loose" } },
    vector: { type: "MakeVector2" },
    scaled: { type: "Multiply", wires: { a: "vector.vector" } },
    moved: { type: "Add", wires: { a: "vector.vector" } },
    view: { type: "CreateView" },
    sprite: { type: "CreateSprite" },
    formula: { type: "Formula" },
    root: { type: "Sqrt" },
  },
});

describe("wiring", () => {
  test.each([
    [
      output("vector.vector"),
      input("root.value"),
      "Value takes number, not Vector2. Put a Split Vector2 between them.",
    ],
    [output("floor.result"), input("moved.b"), "B takes Vector2, not number"],
    [output("view.view"), input("sprite.texture"), /Texture takes a texture.*, not a view/],
    [output("floor.result"), input("sum.a"), "That would make a cycle. Keep the value in a variable"],
    [exit("three.then"), entrance("one"), "To repeat something, use a loop node."],
    [exit("three.then"), input("loose.value"), "Arrows say what runs next"],
    [input("sum.a"), input("floor.value"), "Both are inputs"],
    [output("sum.result"), input("sum.a"), "cannot be wired to itself"],
    [output("sum.result"), input("formula.expression"), "takes a typed value, not a wire"],
    [output("sum.gone"), input("floor.value"), "no longer has that output"],
  ])("refuses %j to %j, from either end", (a, b, reason) => {
    expect(() => connect(scope, a, b)).toThrow(reason);
    expect(() => connect(scope, b, a)).toThrow(reason);
  });

  test("lets a vector be multiplied by a number, and an open pin take either", () => {
    expect(fileOf(connect(scope, input("scaled.b"), output("floor.result"))).nodes.scaled.wires.b).toBe(
      "floor.result",
    );
    expect(fileOf(connect(scope, output("vector.vector"), input("sum.a"))).nodes.sum.wires.a).toBe(
      "vector.vector",
    );
  });

  test("joins many exits at one entrance, and takes them all off", () => {
    const joined = scopeAfter(scope, connect(scope, exit("loose.then"), entrance("three")));
    expect([fileOf(joined).nodes.two.next, fileOf(joined).nodes.loose.next]).toEqual([
      { then: "three" },
      { then: "three" },
    ]);
    const { nodes } = fileOf(disconnect(joined, entrance("three")));
    expect([nodes.two.next, nodes.loose.next]).toEqual([undefined, undefined]);
  });

  test("removes what is on pins that a node does not have", () => {
    const stray = scopeOf({
      nodes: { a: { type: "Print", values: { value: 1, old: 2 }, next: { other: "a" } } },
    });
    expect(fileOf(removeStrays(stray, "a")).nodes.a).toEqual({ type: "Print", values: { value: 1 } });
  });
});

describe("adding", () => {
  test("names a node by its type and a random suffix", () => {
    const ids = new Set(Array.from({ length: 50 }, () => newId("PlaySound", new Set())));
    expect(ids.size).toBeGreaterThan(48);
    for (const id of ids) expect(id).toMatch(/^playSound_[0-9a-z]{5}$/);
    expect(newId("my.pack/Thing", new Set())).not.toContain(".");
  });

  test("covers no other node, and leaves those that had no position where they were", () => {
    const change = addNode(scope, { type: "Branch" }, [0, 0]);
    const boxes = nodeBoxes(scopeAfter(scope, change));
    for (const [id, box] of nodeBoxes(scope)) {
      expect(boxes.get(id)).toEqual(box);
      expect(overlaps(box, boxes.get(addedBy(change)))).toBe(false);
    }
  });

  test("puts a node from a wired exit into the chain", async () => {
    const change = addWired(scope, { type: "Print", values: { value: "new" } }, exit("one.then"));
    expect(await printsOf(change)).toEqual(["1", "new", "2", "3"]);
  });

  test("runs an action after the one whose output it was added from", () => {
    const change = addWired(scope, { type: "Move" }, output("sprite.sprite"));
    const { nodes } = fileOf(change);
    expect([nodes[addedBy(change)].wires, nodes.sprite.next]).toEqual([
      { target: "sprite.sprite" },
      { then: addedBy(change) },
    ]);
  });

  test("wires a row", () => {
    const change = addRow(scope, [{ type: "LoadTexture" }, { type: "CreateSprite" }], [0, 0]);
    const [texture, sprite] = change.select.nodes;
    expect(fileOf(change).nodes[sprite].wires).toEqual({ texture: `${texture}.texture` });
  });

  test("refuses a node that belongs in another kind of graph", () => {
    expect(() => addNode(scope, { type: "Return" }, [0, 0])).toThrow("Return belongs inside a function.");
  });
});

describe("splicing and deleting", () => {
  const wire = { from: exit("one.then"), to: entrance("two") };

  test("a spliced node runs in its place, and what follows makes room", async () => {
    const { x, y, width } = nodeBoxes(scope).get("one");
    const after = scopeAfter(scope, splice(scope, wire, "loose", [x + width, y + 8]));
    expect(await printsOf(after)).toEqual(["1", "loose", "2", "3"]);
    const boxes = nodeBoxes(after);
    expect(boxes.get("loose").y).toBe(y);
    for (const id of ["one", "two", "sum", "floor"])
      expect(overlaps(boxes.get(id), boxes.get("loose")), id).toBe(false);
  });

  test("a node that is in a chain already, or has no pins for the wire, is refused", () => {
    expect(() => splice(scope, wire, "three", [0, 0])).toThrow("does not fit");
    expect(() => splice(scope, wire, "vector", [0, 0])).toThrow("does not fit");
  });

  test.each([wire, { from: output("sum.result"), to: input("floor.value") }])(
    "a reroute changes nothing, and nor does deleting it",
    async (bent) => {
      const change = reroute(scope, bent, [0, 0]);
      expect(await printsOf(change)).toEqual(["1", "2", "3"]);
      expect(fileOf(remove(scopeAfter(scope, change), selectionOf([addedBy(change)]))).nodes).toEqual(
        fileOf(scope).nodes,
      );
    },
  );

  test("deleting closes gaps in exits and in wires", async () => {
    expect(await printsOf(remove(scope, selectionOf(["one", "two"])))).toEqual(["3"]);
    expect(await printsOf(remove(scope, selectionOf(["floor"])))).toEqual(["1", "2.5", "3"]);
    expect(fileOf(remove(scope, selectionOf(["vector"]))).nodes.scaled).toEqual({ type: "Multiply" });
  });
});

describe("values", () => {
  test.each([
    ["1,5", 1.5],
    [" -.5 ", -0.5],
    ["2e3", 2000],
    ["", undefined],
    ["1,000,000", undefined],
    ["0x10", undefined],
    ["1e999", undefined],
  ])("%j reads as %j", (text, number) => expect(parseNumber(text)).toBe(number));

  test.each([[5], ["5"], ["hello"], [""], ["true"], [true], [[1, 2]], ["a\nb"], ['"quoted"'], [{ a: 1 }]])(
    "%j survives being shown and read",
    (value) => expect(parseLiteral(showLiteral(value), "any")).toEqual(value),
  );

  test("setting the value that a pin has is no edit", () => {
    expect(setValue(scope, "sum", "a", 2).document).toBe(scope.document);
  });

  test("a formula keeps its wires through a slip, and drops those of names that are gone", () => {
    const wired = scopeOf({
      nodes: {
        n: { type: "GetFrame" },
        f: { type: "Formula", values: { expression: "x + y" }, wires: { x: "n.frame", y: "n.frame" } },
      },
    });
    expect(Object.keys(fileOf(setValue(wired, "f", "expression", "x + (")).nodes.f.wires)).toEqual([
      "x",
      "y",
    ]);
    expect(Object.keys(fileOf(setValue(wired, "f", "expression", "x * 2")).nodes.f.wires)).toEqual(["x"]);
  });

  test("a promoted input hands its value to the variable", async () => {
    const once = scopeAfter(scope, promote(scope, input("one.value")));
    const twice = promote(once, input("three.value"));
    expect(fileOf(twice).variables).toEqual({
      value: { type: "number", value: 1 },
      value2: { type: "number", value: 3 },
    });
    expect(await printsOf(twice)).toEqual(["1", "2", "3"]);
  });

  test("a promoted output is stored straight after its action", () => {
    const change = promote(scope, output("view.view"));
    const { nodes, variables } = fileOf(change);
    expect(variables).toEqual({ view: { type: "handle" } });
    expect(nodes[nodes.view.next.then]).toEqual({
      type: "SetVariable",
      of: "view",
      wires: { value: "view.view" },
    });
  });
});

test("a list of plain words is typed with commas, and any other list of strings stays JSON", () => {
  expect(parseLiteral(" A,Left , ", "List<string>")).toEqual(["A", "Left"]);
  expect(showLiteral(["A", "Left"], "List<string>")).toBe("A, Left");
  for (const list of [[], ["5"], ["true"], [""], ["a, b"], [" a"], ["[x"]])
    expect(parseLiteral(showLiteral(list, "List<string>"), "List<string>")).toEqual(list);
});
